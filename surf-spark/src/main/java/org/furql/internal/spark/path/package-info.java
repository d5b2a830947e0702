/**
 * Internal: path search in rounds. Each partition keeps the best labels of its own nodes, and only improved labels
 * travel.
 */
@NullMarked
package org.furql.internal.spark.path;

import org.jspecify.annotations.NullMarked;
