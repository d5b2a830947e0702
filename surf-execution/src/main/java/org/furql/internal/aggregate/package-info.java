/** Merges rows: GROUP BY with its aggregates and quantified statements, and DISTINCT. */
@NullMarked
package org.furql.internal.aggregate;

import org.jspecify.annotations.NullMarked;
