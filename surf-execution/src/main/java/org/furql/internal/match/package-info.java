/** The operators that read a graph: triple patterns on the index, flat SPARQL queries, and paths. */
@NullMarked
package org.furql.internal.match;

import org.jspecify.annotations.NullMarked;
