/** Internal: RDF files of every syntax as a stream of quads, each with its place in the file. It fetches nothing. */
@NullMarked
package org.furql.internal.rdf;

import org.jspecify.annotations.NullMarked;
