/**
 * Rows as the engine holds them: a term is an int, and a batch has a column of them for each variable. The loops here
 * are hot, and use primitive arrays.
 */
@NullMarked
package org.furql.internal.batch;

import org.jspecify.annotations.NullMarked;
