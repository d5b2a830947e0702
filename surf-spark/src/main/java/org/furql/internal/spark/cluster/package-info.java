/**
 * Internal: the Spark session with its settings and scratch space, and the shapes in which tasks stream rows. It knows
 * nothing of graphs.
 */
@NullMarked
package org.furql.internal.spark.cluster;

import org.jspecify.annotations.NullMarked;
