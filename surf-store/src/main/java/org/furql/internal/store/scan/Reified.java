package org.furql.internal.store.scan;

import org.apache.jena.graph.Triple;

/**
 * The triple that a triple term names, spelled as the storage spells its triples.
 *
 * @param respelled whether the term is filed under another spelling, so that a lookup by this triple misses it
 */
public record Reified(Triple triple, boolean respelled) {}
