/** Internal: graphs in JSON, as APOC, NetworkX, D3 and Cytoscape write them, and JSON values inside other formats. */
@NullMarked
package org.furql.internal.json;

import org.jspecify.annotations.NullMarked;
