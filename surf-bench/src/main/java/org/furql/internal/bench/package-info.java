/**
 * The benchmarks. Each runs SURF and its peers in one process on the same data, compares their answers, and prints a
 * table.
 */
@NullMarked
package org.furql.internal.bench;

import org.jspecify.annotations.NullMarked;
