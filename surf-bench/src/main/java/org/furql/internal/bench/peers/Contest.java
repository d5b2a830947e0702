package org.furql.internal.bench.peers;

import java.util.function.Function;

/**
 * One question, as each contestant puts it.
 *
 * @param surf in FURQL or FUDGE
 * @param scoring for the rows of both the SPARQL and the Cypher
 */
record Contest(
        String name, String surf, String sparql, String cypher, Scoring scoring, Function<ArrayGraph, Ranking> loop) {}
