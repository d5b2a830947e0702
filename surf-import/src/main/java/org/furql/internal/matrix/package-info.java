/** Internal: reads adjacency matrices, in the formats of Matrix Market and of KONECT, as tables of edges. */
@NullMarked
package org.furql.internal.matrix;

import org.jspecify.annotations.NullMarked;
