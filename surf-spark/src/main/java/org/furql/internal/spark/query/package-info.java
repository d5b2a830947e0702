/**
 * Internal: how a query reaches the executors. A plan holds ARQ's expressions, which cannot be serialized, so each
 * executor compiles the text again.
 */
@NullMarked
package org.furql.internal.spark.query;

import org.jspecify.annotations.NullMarked;
