/** Ranks rows, on disk where they do not fit in memory, and cuts the slice that a query asks for. */
@NullMarked
package org.furql.internal.sort;

import org.jspecify.annotations.NullMarked;
