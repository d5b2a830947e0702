package org.furql.reference;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.FuzzyPath;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.parser.syntax.Pattern;

/**
 * Judges the paths that the product binds. Any best path is right, so each is checked on its own, and its columns stay
 * out of the comparison of rows.
 */
record BoundPaths(Context context) {
    /** Selects the path and all that reads it. */
    static final String COLUMNS =
            "?path (fz:hops(?path) AS ?hops) (fz:length(?path) AS ?length) (fz:strength(?path) AS ?strength) ";

    private static final Set<String> NAMES = Set.of("path", "hops", "length", "strength");

    static Row withoutPath(Row row) {
        return row.only(column -> !NAMES.contains(column.getName()));
    }

    /** What is wrong with the row's path, for a query that has PATH in its outermost group. */
    Optional<String> flaw(Row row) {
        return context.query().selection().where().elements().stream()
                .flatMap(element ->
                        element instanceof Pattern.NamedPath named ? flaw(named, row).stream() : Stream.empty())
                .findFirst();
    }

    private Optional<String> flaw(Pattern.NamedPath named, Row row) {
        Optional<FuzzyPath> bound =
                Optional.ofNullable(row.values().get(named.name().variable())).flatMap(FuzzyPath::of);
        if (bound.isEmpty()) {
            return Optional.of("no path");
        }
        List<Node> nodes = bound.get().nodes();
        List<FuzzyPath.Edge> edges = bound.get().edges();
        List<Node> ends = Stream.of(named.pattern().subject(), named.pattern().object())
                .map(end -> row.values().getOrDefault(end, end))
                .toList();
        if (!ends.equals(List.of(nodes.get(0), nodes.get(edges.size())))) {
            return Optional.of("a path between other nodes");
        } else if (!edges.stream()
                .allMatch(edge -> context.graph().degrees().getOrDefault(edge.triple(), -1.0) == edge.degree())) {
            return Optional.of("a path that is not in the graph");
        }
        PathExpression expression = named.pattern().path();
        Optional<Walk> match = context.walks().along(expression, nodes, edges);
        if (match.isEmpty()) {
            return Optional.of("a path that does not match");
        } else if (context.walks().best(expression, false).stream()
                .anyMatch(rival -> rival.ends().equals(ends)
                        && rival.degree() > match.get().degree() + Row.TOLERANCE)) {
            return Optional.of("a path that is not a best one");
        }
        return measuresAgree(match.get(), bound.get(), row) ? Optional.empty() : Optional.of("a path's measures");
    }

    private static boolean measuresAgree(Walk walk, FuzzyPath path, Row row) {
        return Math.abs(walk.length() - path.length()) < Row.TOLERANCE
                && path.edges().stream().allMatch(edge -> edge.degree() >= path.strength())
                && walk.functions().entrySet().stream()
                        .allMatch(function -> Row.resemble(
                                function.getValue(),
                                row.values().getOrDefault(Var.alloc(function.getKey()), Node.ANY)));
    }
}
