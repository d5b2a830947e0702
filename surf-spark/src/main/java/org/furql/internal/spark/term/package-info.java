/**
 * Internal: RDF terms and Cypher's values as the text that Spark's columns hold.
 */
@NullMarked
package org.furql.internal.spark.term;

import org.jspecify.annotations.NullMarked;
