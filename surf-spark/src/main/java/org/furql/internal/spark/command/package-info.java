/**
 * Internal: the {@code furql-spark} command: its options, and where its answers go.
 */
@NullMarked
package org.furql.internal.spark.command;

import org.jspecify.annotations.NullMarked;
