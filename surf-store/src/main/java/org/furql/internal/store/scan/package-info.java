/**
 * Reads triples as 64-bit keys, so that counting and indexing decode no terms. It only reads, in the caller's
 * transaction.
 */
@NullMarked
package org.furql.internal.store.scan;

import org.jspecify.annotations.NullMarked;
