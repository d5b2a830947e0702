/** What the operators of a running query share, and the parts from which they are put together. */
@NullMarked
package org.furql.internal.context;

import org.jspecify.annotations.NullMarked;
