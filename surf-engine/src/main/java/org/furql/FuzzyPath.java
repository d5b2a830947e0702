package org.furql;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;
import org.jspecify.annotations.Nullable;

/** A path that {@code PATH ?p { … }} has bound. */
public final class FuzzyPath {
    private final Walk walk;

    /**
     * One edge of a path.
     *
     * @param triple as the graph has it
     * @param backward whether the path goes from the triple's object to its subject
     */
    public record Edge(Triple triple, double degree, boolean backward) {}

    private FuzzyPath(Walk walk) {
        this.walk = walk;
    }

    /** The path that the term stands for, if it is a literal of the type {@code fz:path}. */
    public static Optional<FuzzyPath> of(Node term) {
        return WalkLiterals.read(term).map(FuzzyPath::new);
    }

    /** From the path's subject to its object. There is one more of them than there are edges. */
    public List<Node> nodes() {
        return Stream.concat(Stream.of(walk.start()), walk.legs().stream().map(Walk.Leg::end))
                .toList();
    }

    /** In the order in which the path takes them. */
    public List<Edge> edges() {
        List<Triple> triples = walk.triples();
        return IntStream.range(0, triples.size())
                .mapToObj(i -> new Edge(
                        triples.get(i),
                        walk.legs().get(i).degree(),
                        walk.legs().get(i).backward()))
                .toList();
    }

    /** The sum of 1/degree over the edges. */
    public double length() {
        return walk.length();
    }

    /** The weakest edge's degree whatever the query's LOGIC, and 1 where there is no edge. */
    public double strength() {
        return walk.strength(Logic.GOEDEL);
    }

    /** That of a cheapest path, as {@code fz:cost} gives it. Any other path has none. */
    public OptionalDouble cost() {
        return walk.cost().stream().mapToDouble(Trapezoid::index).findFirst();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FuzzyPath path && walk.equals(path.walk);
    }

    @Override
    public int hashCode() {
        return walk.hashCode();
    }

    @Override
    public String toString() {
        return WalkLiterals.of(walk).getLiteralLexicalForm();
    }
}
