/** Internal: tables of edges and of nodes, plain or in a graph database's dialect, as people save them. */
@NullMarked
package org.furql.internal.table;

import org.jspecify.annotations.NullMarked;
