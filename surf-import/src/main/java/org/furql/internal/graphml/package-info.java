/**
 * Internal: reads GraphML, in the dialects of TinkerPop, NetworkX, Gephi, yEd and APOC. It opens nothing but its file.
 */
@NullMarked
package org.furql.internal.graphml;

import org.jspecify.annotations.NullMarked;
