package org.furql.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.parser.syntax.Pattern;

/** Gives a path pattern its rows: SPARQL's duplicates outside repetitions and conditions, one row per pair inside. */
record PathPatterns(Context context) {
    private static final int MOST_WALKS = 5_000;

    List<Row> rows(Pattern.PathPattern pattern) {
        return walks(pattern).stream().flatMap(walk -> row(pattern, walk)).toList();
    }

    /** One row per pair, or several under TOP. The variable holds a best walk, and another may be as right. */
    List<Row> rows(Pattern.NamedPath named) {
        Pattern.PathPattern pattern = named.pattern();
        List<Walk> walks = named.top().isPresent()
                ? context.walks().top(pattern.path(), named.top().getAsInt())
                : onePerPair(pattern.path(), false, constant(pattern.subject()), constant(pattern.object()));
        return walks.stream()
                .flatMap(walk -> row(named.pattern(), walk)
                        .map(row -> row.with(named.name().variable(), Optional.of(new Walk.Value(walk)))))
                .toList();
    }

    private Stream<Row> row(Pattern.PathPattern pattern, Walk walk) {
        return Patterns.bind(
                        new Row(Map.of(), walk.degree()),
                        stored(pattern.subject()),
                        walk.from().node())
                .flatMap(row ->
                        Patterns.bind(row, stored(pattern.object()), walk.to().node()));
    }

    private Node stored(Node end) {
        return context.dataset().spelling().apply(end);
    }

    private List<Walk> walks(Pattern.PathPattern pattern) {
        return walks(pattern.path(), false, constant(pattern.subject()), constant(pattern.object()));
    }

    private Node constant(Node end) {
        return context.constants().getOrDefault(end, stored(end));
    }

    /** The empty path stands on the graph's nodes, and on an end that is a constant. */
    private List<Walk> walks(PathExpression path, boolean backward, Node from, Node to) {
        if (path instanceof PathExpression.Inverse inverse) {
            return walks(inverse.path(), !backward, from, to);
        } else if (path instanceof PathExpression.Alternative alternative) {
            return few(alternative.choices().stream().flatMap(choice -> walks(choice, backward, from, to).stream()));
        } else if (path instanceof PathExpression.Sequence sequence) {
            // As in SPARQL, the steps meet at variables.
            List<PathExpression> steps = Walks.inOrder(sequence, backward);
            return IntStream.range(0, steps.size())
                    .mapToObj(i -> walks(
                            steps.get(i), backward, i == 0 ? from : Node.ANY, i == steps.size() - 1 ? to : Node.ANY))
                    .reduce((firsts, seconds) ->
                            few(Walks.concatenations(firsts, seconds, context.norm(), context.norm())))
                    .orElseThrow();
        } else if (path instanceof PathExpression.Link || path instanceof PathExpression.NegatedSet) {
            return context.walks().edges(path, backward);
        }
        return onePerPair(path, backward, from, to);
    }

    private List<Walk> onePerPair(PathExpression path, boolean backward, Node from, Node to) {
        Stream<Walk> outside = Stream.of(from, to)
                .distinct()
                .filter(end -> end.isConcrete() && !context.walks().has(end))
                .flatMap(end -> context.walks().along(path, List.of(end), List.of()).stream());
        return few(Stream.concat(context.walks().best(path, backward).stream(), outside));
    }

    private static List<Walk> few(Stream<Walk> candidates) {
        List<Walk> walks = candidates.limit(MOST_WALKS + 1).toList();
        if (walks.size() > MOST_WALKS) {
            throw new NoVerdict("too many rows");
        }
        return walks;
    }
}
