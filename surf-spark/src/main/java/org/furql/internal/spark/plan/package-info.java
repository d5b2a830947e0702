/**
 * Internal: a physical plan as Spark operations. Each takes all the rows so far, where an operator on one machine takes
 * a batch.
 */
@NullMarked
package org.furql.internal.spark.plan;

import org.jspecify.annotations.NullMarked;
