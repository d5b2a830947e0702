/**
 * Internal: every change to a store. A write is all or nothing, the degrees that it brings are checked, and a triple
 * and its degrees come and go together.
 */
@NullMarked
package org.furql.internal.store.write;

import org.jspecify.annotations.NullMarked;
