package org.furql.internal.store.census;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.TermTable;

/** The degrees of one graph's triples, each the best that its reifiers give. */
final class TripleDegrees {
    private final Columns columns;
    private final TermTable terms;
    private final int graph;

    /** By predicate, and then by the triple's position among that predicate's. A crisp triple has -1. */
    private final Int2ObjectOpenHashMap<double[]> best = new Int2ObjectOpenHashMap<>();

    /** By the id of a value. */
    private final Int2DoubleOpenHashMap known = new Int2DoubleOpenHashMap();

    TripleDegrees(Columns columns, int graph) {
        this.columns = columns;
        this.terms = columns.terms();
        this.graph = graph;
        Adjacency values = triplesOf(Fz.DEGREE);
        List<Adjacency> links = Stream.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object, RDF.Nodes.reifies)
                .map(this::triplesOf)
                .toList();
        for (int row = 0; row < values.rows(); row++) {
            int reifier = values.key(row);
            int[] degrees = objects(values, reifier);
            for (int subject : objects(links.get(0), reifier)) {
                for (int predicate : objects(links.get(1), reifier)) {
                    for (int object : objects(links.get(2), reifier)) {
                        note(subject, predicate, object, degrees);
                    }
                }
            }
            for (int term : objects(links.get(3), reifier)) {
                if (terms.isTripleTerm(term)) {
                    note(terms.part(term, 0), terms.part(term, 1), terms.part(term, 2), degrees);
                }
            }
        }
    }

    /** Those of the predicate's triples that have one. */
    DoubleStream of(int predicate) {
        return Arrays.stream(best.getOrDefault(predicate, new double[0])).filter(degree -> degree >= 0);
    }

    private Adjacency triplesOf(Node predicate) {
        return columns.pairs(graph, columns.id(predicate)).forward();
    }

    private static int[] objects(Adjacency triples, int subject) {
        int row = triples.row(subject);
        int[] objects = new int[row == Adjacency.NONE ? 0 : triples.end(row) - triples.start(row)];
        for (int i = 0; i < objects.length; i++) {
            objects[i] = triples.target(triples.start(row) + i);
        }
        return objects;
    }

    private void note(int subject, int predicate, int object, int[] values) {
        Adjacency triples = columns.pairs(graph, predicate).forward();
        int position = triples.position(subject, object);
        for (int value : values) {
            double degree = known.computeIfAbsent(
                    value,
                    absent -> DegreeRule.STANDARD.degree(
                            terms.term(value),
                            Triple.create(terms.term(subject), terms.term(predicate), terms.term(object))));
            if (position != Adjacency.NONE) {
                double[] degrees = best.computeIfAbsent(
                        predicate,
                        (int absent) -> DoubleStream.generate(() -> -1)
                                .limit(triples.size())
                                .toArray());
                degrees[position] = Math.max(degrees[position], degree);
            }
        }
    }
}
