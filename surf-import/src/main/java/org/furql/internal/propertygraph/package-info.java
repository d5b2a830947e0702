/** Internal: property graphs and their mapping to fuzzy RDF. Each format's reader feeds the one sink here. */
@NullMarked
package org.furql.internal.propertygraph;

import org.jspecify.annotations.NullMarked;
