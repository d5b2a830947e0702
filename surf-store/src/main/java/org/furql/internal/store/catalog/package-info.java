/**
 * What a query needs to know of a graph before it runs: counts, and how degrees are held. It reads through a storage,
 * and remembers the costly answers for one version of the data.
 */
@NullMarked
package org.furql.internal.store.catalog;

import org.jspecify.annotations.NullMarked;
