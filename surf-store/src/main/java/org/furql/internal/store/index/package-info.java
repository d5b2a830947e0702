/**
 * The degree index: for each graph and predicate, adjacency arrays over dense ids, with degrees beside them. It is a
 * cache of one version of the data, immutable once built, and its loops work on primitive arrays.
 */
@NullMarked
package org.furql.internal.store.index;

import org.jspecify.annotations.NullMarked;
