/** What a degree is made of: the evidence that rows carry on request, and its words. It runs nothing itself. */
@NullMarked
package org.furql.internal.why;

import org.jspecify.annotations.NullMarked;
