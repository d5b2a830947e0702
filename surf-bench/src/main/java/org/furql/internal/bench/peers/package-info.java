/**
 * SURF against hand-written SPARQL, Cypher and loops. Each graph has a class of contests, which holds its queries, and
 * one of loops. The peers' formulas are written here from the language's definition, and share no code with the engine.
 */
@NullMarked
package org.furql.internal.bench.peers;

import org.jspecify.annotations.NullMarked;
