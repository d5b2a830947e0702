/** Answers in the W3C's result formats, for the command and the endpoint alike. Internal. */
@NullMarked
package org.furql.internal.results;

import org.jspecify.annotations.NullMarked;
