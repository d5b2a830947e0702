/** Neo4j as a peer, inside the benchmark's own process. */
@NullMarked
package org.furql.internal.bench.neo4j;

import org.jspecify.annotations.NullMarked;
