package org.furql.internal.compiler;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.Selection;

/** Knows the groups around the place that is being translated, to tell whose object a variable is. */
final class ObjectsInScope {
    private final Deque<Pattern> around = new ArrayDeque<>();

    <T> T within(Pattern group, Supplier<T> translation) {
        around.push(group);
        T result = translation.get();
        around.pop();
        return result;
    }

    /** The one predicate that has the variable as its object, in the nearest group that binds the variable. */
    Optional<Node> predicateOf(Var variable) {
        List<Node> predicates = around.stream()
                .filter(group -> InScope.of(group).contains(variable))
                .limit(1)
                .flatMap(group -> predicates(group, variable))
                .distinct()
                .toList();
        return predicates.size() == 1 ? Optional.of(predicates.get(0)) : Optional.empty();
    }

    /** {@link Node#ANY} stands for a value that is computed, or that ends a path of several predicates. */
    private static Stream<Node> predicates(Pattern pattern, Var variable) {
        if (pattern instanceof Pattern.TriplePattern edge) {
            return Stream.of(edge.triple().getPredicate())
                    .filter(any -> variable.equals(edge.triple().getObject()));
        } else if (pattern instanceof Pattern.Reified edge) {
            return Stream.of(edge.triple().getPredicate())
                    .filter(any -> variable.equals(edge.triple().getObject()));
        } else if (pattern instanceof Pattern.PathPattern path) {
            return Stream.concat(
                    variable.equals(path.object()) ? outermost(path.path(), true) : Stream.empty(),
                    variable.equals(path.subject()) ? outermost(path.path(), false) : Stream.empty());
        } else if (pattern instanceof Pattern.Bind bind) {
            return Stream.of(Node.ANY)
                    .filter(any -> variable.equals(bind.variable().variable()));
        } else if (pattern instanceof Selection selection) {
            boolean computed = selection.columns().stream()
                    .anyMatch(column -> column.expression().isPresent()
                            && variable.equals(column.name().variable()));
            return computed
                    ? Stream.of(Node.ANY)
                    : InScope.of(selection).contains(variable)
                            ? predicates(selection.where(), variable)
                            : Stream.empty();
        }
        return InScope.parts(pattern).stream().flatMap(part -> predicates(part, variable));
    }

    /** The predicates that have the path's last node, or else its first, as their object. */
    private static Stream<Node> outermost(PathExpression path, boolean last) {
        if (path instanceof PathExpression.Link link) {
            return last ? Stream.of(link.predicate()) : Stream.empty();
        } else if (path instanceof PathExpression.Inverse inverse) {
            return outermost(inverse.path(), !last);
        } else if (path instanceof PathExpression.Sequence sequence) {
            return outermost(sequence.steps().get(last ? sequence.steps().size() - 1 : 0), last);
        }
        return last ? Stream.of(Node.ANY) : Stream.empty();
    }
}
