/** Internal: counts of what a store holds, for a first look at unknown data. It only reads. */
@NullMarked
package org.furql.internal.store.census;

import org.jspecify.annotations.NullMarked;
