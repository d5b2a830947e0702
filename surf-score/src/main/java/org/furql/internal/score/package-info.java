/** Internal: the mathematics of fuzzy queries, on plain numbers. It depends on nothing. */
@NullMarked
package org.furql.internal.score;

import org.jspecify.annotations.NullMarked;
