/** Internal: runs Cypher scripts on a graph in memory, and gives that graph to the property-graph sink. */
@NullMarked
package org.furql.internal.script;

import org.jspecify.annotations.NullMarked;
