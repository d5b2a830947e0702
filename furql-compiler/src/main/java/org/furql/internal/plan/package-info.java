/**
 * The plan that both routes run: patterns whose rows have degrees, and conditions that give degrees. Plans are
 * immutable, and know nothing of a store.
 */
@NullMarked
package org.furql.internal.plan;

import org.jspecify.annotations.NullMarked;
