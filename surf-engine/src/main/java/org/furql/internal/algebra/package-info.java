/** The algebra over fuzzy sets of graphs. Its graphs are values in memory; FUDGE does its matching. */
@NullMarked
package org.furql.internal.algebra;

import org.jspecify.annotations.NullMarked;
