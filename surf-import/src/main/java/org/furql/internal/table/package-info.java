/** Internal: tables of edges and of nodes, as people save and publish them, in text or with stored types. */
@NullMarked
package org.furql.internal.table;

import org.jspecify.annotations.NullMarked;
