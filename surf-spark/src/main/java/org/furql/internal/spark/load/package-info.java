/**
 * Internal: from the paths that a user names to a table of triples. Executors read the formats that have a statement or
 * a row on each line, with the same readers as one machine.
 */
@NullMarked
package org.furql.internal.spark.load;

import org.jspecify.annotations.NullMarked;
