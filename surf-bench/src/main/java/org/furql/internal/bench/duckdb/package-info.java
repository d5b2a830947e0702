/** Warm queries against DuckDB, in the same process. */
@NullMarked
package org.furql.internal.bench.duckdb;

import org.jspecify.annotations.NullMarked;
