/**
 * Internal: a plan as Spark operations. Each step takes the rows so far and joins them with its own, as the steps on
 * one machine do for one row.
 */
@NullMarked
package org.furql.internal.spark.plan;

import org.jspecify.annotations.NullMarked;
