/** The two ways to read a graph: on the degree index, or by flat SPARQL that Jena or another store runs. */
@NullMarked
package org.furql.internal.route;

import org.jspecify.annotations.NullMarked;
