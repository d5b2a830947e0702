package org.furql.internal.summary.feature;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.furql.internal.batch.Terms;
import org.furql.internal.spelling.QueryNames;
import org.furql.internal.store.Fz;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.index.Relation;
import org.furql.internal.store.index.TermKind;

/**
 * One graph as the degree index holds it.
 *
 * @param relations by predicate, the most frequent first
 */
public record IndexedGraph(Map<Node, Relation> relations, Terms terms) {
    private static final int MOST_PREDICATES = 200;

    /** These tell classes, reifiers and names. */
    private static final List<Node> STRUCTURAL =
            List.of(RDF.Nodes.type, RDF.Nodes.subject, RDF.Nodes.reifies, RDFS.Nodes.label);

    /** Of the predicates with these counts of triples, those that a summary reads, the most frequent first. */
    public static List<Node> predicatesToRead(Map<Node, Long> counts) {
        Stream<Node> data = counts.keySet().stream()
                .filter(IndexedGraph::isData)
                .sorted(Comparator.<Node, Long>comparing(counts::get).reversed().thenComparing(Node::getURI))
                .limit(MOST_PREDICATES);
        return Stream.concat(data, STRUCTURAL.stream().filter(counts::containsKey))
                .toList();
    }

    /** Whether a statement may be about the predicate or the class. Those of a schema and of reifiers are no data. */
    public static boolean isData(Node iri) {
        return QueryNames.isWritable(iri)
                && (iri.equals(Fz.DEGREE)
                        || iri.equals(Fz.QUANTITY)
                        || Stream.of(RDF.uri, RDFS.uri, OWL.NS, Fz.NAMESPACE).noneMatch(iri.getURI()::startsWith));
    }

    /** A predicate's triples by their subjects, or else by their objects. */
    public Adjacency edges(Node predicate, boolean backward) {
        Relation relation = relations.get(predicate);
        return relation == null ? Adjacency.EMPTY : backward ? relation.backward() : relation.forward();
    }

    /** From the position of each of a predicate's edges to its reifiers. */
    Adjacency reifiers(Node predicate) {
        return requireNonNull(relations.get(predicate)).reifiers();
    }

    boolean isReifier(int id) {
        return edges(RDF.Nodes.subject, false).row(id) != Adjacency.NONE
                || edges(RDF.Nodes.reifies, false).row(id) != Adjacency.NONE;
    }

    boolean isResource(int id) {
        return terms.kind(id) == TermKind.RESOURCE;
    }

    /** The objects that a subject has for a predicate. */
    public IntStream objects(int subject, Node predicate) {
        Adjacency edges = edges(predicate, false);
        int row = edges.row(subject);
        return row == Adjacency.NONE
                ? IntStream.empty()
                : IntStream.range(edges.start(row), edges.end(row)).map(edges::target);
    }

    /** Up to so many numbers below a count, in ascending order. They are drawn at random, but the same each time. */
    public static int[] sample(int count, int most) {
        if (count <= most) {
            return IntStream.range(0, count).toArray();
        }
        // One from each of so many equal stretches, so that no period in the data can line up with the sample.
        SplittableRandom random = new SplittableRandom(count);
        return IntStream.range(0, most)
                .map(at -> (int) random.nextLong((long) at * count / most, (at + 1L) * count / most))
                .toArray();
    }
}
