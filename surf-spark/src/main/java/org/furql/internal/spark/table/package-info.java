/**
 * Internal: the table of triples with their degrees and quantities: how statements are resolved into it, what is known
 * of it, and its saved form.
 */
@NullMarked
package org.furql.internal.spark.table;

import org.jspecify.annotations.NullMarked;
