package org.furql.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** Finds patterns in the graph. Each path is walked outwards from the node that is cheapest to start at. */
final class PatternMatcher {
    private final ScriptGraph graph;
    private final Expressions expressions;

    /** A match so far, with the node where its current path was entered and the one that it has reached. */
    private record Walk(Row row, @Nullable Used used, ScriptNode anchor, ScriptNode at) {}

    /** A match of the paths so far. */
    private record Partial(Row row, @Nullable Used used) {}

    /** The relationships of a match, none of which it may take again. */
    private record Used(ScriptEdge edge, @Nullable Used earlier) {}

    PatternMatcher(ScriptGraph graph, Expressions expressions) {
        this.graph = graph;
        this.expressions = expressions;
    }

    /** A branch of the row for each match. */
    List<Row> match(List<Pattern> paths, Optional<Expression> where, Row row) {
        Candidates candidates = new Candidates(graph, expressions, Candidates.equalitiesOf(where));
        List<Partial> partials = List.of(new Partial(row, null));
        for (int i = 0; i < paths.size(); i++) {
            Optional<Expression> condition = i == paths.size() - 1 ? where : Optional.empty();
            requireFixedLength(paths.get(i));
            List<Partial> longer = new ArrayList<>();
            for (Partial partial : partials) {
                walk(paths.get(i), partial, candidates).stream()
                        .filter(walk -> expressions.holds(condition, walk.row()))
                        .forEach(walk -> longer.add(new Partial(walk.row(), walk.used())));
                HeapAllowance.checkRows(longer.size(), paths.get(i).span());
            }
            partials = longer;
        }
        return partials.stream().map(partial -> partial.row().branch()).toList();
    }

    static void requireFixedLength(Pattern path) {
        path.search().ifPresent(search -> {
            throw Refusal.of(search.text(), search.span());
        });
        for (Pattern.Relationship relationship : path.relationships()) {
            if (relationship.range().isPresent()) {
                throw Refusal.of("a relationship of variable length", relationship.span());
            }
        }
    }

    static boolean hasLabels(ScriptNode node, List<Name> labels) {
        return labels.stream().allMatch(label -> node.labels().contains(label.text()));
    }

    private List<Walk> walk(Pattern path, Partial partial, Candidates candidates) {
        List<Set<ScriptNode>> choices = path.nodes().stream()
                .map(node -> candidates.of(node, partial.row()))
                .toList();
        int anchor = 0;
        for (int i = 1; i < choices.size(); i++) {
            anchor = cost(choices.get(i)) < cost(choices.get(anchor)) ? i : anchor;
        }
        List<Walk> walks = new ArrayList<>();
        for (ScriptNode node : choices.get(anchor)) {
            enter(path.nodes().get(anchor), node, partial.row())
                    .ifPresent(row -> walks.add(new Walk(row, partial.used(), node, node)));
        }
        List<Walk> reached = walks;
        for (int i = anchor; i < path.relationships().size(); i++) {
            reached = step(
                    reached,
                    path.relationships().get(i),
                    Pattern.Direction.RIGHT,
                    path.nodes().get(i + 1));
        }
        reached = reached.stream()
                .map(walk -> new Walk(walk.row(), walk.used(), walk.anchor(), walk.anchor()))
                .toList();
        for (int i = anchor - 1; i >= 0; i--) {
            reached = step(
                    reached,
                    path.relationships().get(i),
                    Pattern.Direction.LEFT,
                    path.nodes().get(i));
        }
        return reached;
    }

    /** About how many relationships must be looked at. A hub is a poor start, though it is only one node. */
    private static long cost(Set<ScriptNode> nodes) {
        return nodes.size() == 1 ? nodes.iterator().next().edges().size() : 4L * nodes.size();
    }

    private List<Walk> step(
            List<Walk> walks, Pattern.Relationship pattern, Pattern.Direction heading, Pattern.Node next) {
        List<Walk> longer = new ArrayList<>();
        for (Walk walk : walks) {
            HeapAllowance.checkRows(longer.size(), pattern.span());
            for (ScriptEdge edge : walk.at().edges()) {
                boolean leaves = edge.start().equals(walk.at());
                boolean aligned = pattern.direction() == Pattern.Direction.EITHER
                        || (pattern.direction() == heading ? leaves : edge.end().equals(walk.at()));
                ScriptNode other = leaves ? edge.end() : edge.start();
                if (aligned && hasType(edge, pattern.types()) && !isUsed(edge, walk.used())) {
                    bind(pattern.variable(), pattern.properties(), edge, walk.row())
                            .flatMap(row -> enter(next, other, row))
                            .ifPresent(row ->
                                    longer.add(new Walk(row, new Used(edge, walk.used()), walk.anchor(), other)));
                }
            }
        }
        return longer;
    }

    private static boolean hasType(ScriptEdge edge, List<Name> types) {
        for (Name type : types) {
            if (type.text().equals(edge.type())) {
                return true;
            }
        }
        return types.isEmpty();
    }

    private static boolean isUsed(ScriptEdge edge, @Nullable Used used) {
        for (Used each = used; each != null; each = each.earlier()) {
            if (each.edge().equals(edge)) {
                return true;
            }
        }
        return false;
    }

    private Optional<Row> enter(Pattern.Node pattern, ScriptNode node, Row row) {
        return bind(pattern.variable(), pattern.properties(), node, row)
                .filter(bound -> hasLabels(node, pattern.labels()));
    }

    private Optional<Row> bind(Optional<Name> variable, Optional<Expression> properties, Element element, Row row) {
        Object bound = variable.isPresent() ? row.get(variable.get().text()) : element;
        if (element.isDeleted() || (bound != null && !bound.equals(element))) {
            return Optional.empty();
        }
        for (Map.Entry<String, Object> stated :
                expressions.properties(properties, row).entrySet()) {
            if (!Values.equal(element.get(stated.getKey()), stated.getValue()).equals(true)) {
                return Optional.empty();
            }
        }
        return Optional.of(bound == null ? row.with(variable.orElseThrow().text(), element) : row);
    }
}
