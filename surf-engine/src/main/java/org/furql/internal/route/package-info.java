/** The two ways to answer a match: on the degree index, or as flat SPARQL that Jena runs. */
@NullMarked
package org.furql.internal.route;

import org.jspecify.annotations.NullMarked;
