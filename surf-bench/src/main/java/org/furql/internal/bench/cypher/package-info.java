/**
 * The differential test of FUDGE's crisp part: seeded property graphs and queries, run on Neo4j and on SURF. A
 * generated query has one right answer, whatever plan either system chooses. SURF is reached through its public API.
 */
@NullMarked
package org.furql.internal.bench.cypher;

import org.jspecify.annotations.NullMarked;
