/**
 * Internal: conditions and values for one row, on an executor. Whatever they need of the graph has been joined to the
 * row before.
 */
@NullMarked
package org.furql.internal.spark.expression;

import org.jspecify.annotations.NullMarked;
