package org.furql.internal.parser.cypher.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The expressions right under an expression. Those inside a pattern or a subquery are not among them. */
public final class Operands {
    private Operands() {}

    public static List<Expression> of(Expression expression) {
        if (expression instanceof Expression.ListOf list) {
            return list.elements();
        } else if (expression instanceof Expression.MapOf map) {
            return values(map.entries());
        } else if (expression instanceof Expression.MapProjection map) {
            return values(map.entries());
        } else if (expression instanceof Expression.Property property) {
            return List.of(property.owner());
        } else if (expression instanceof Expression.Index index) {
            return List.of(index.owner(), index.index());
        } else if (expression instanceof Expression.Slice slice) {
            return joined(Stream.of(slice.list()), slice.from().stream(), slice.to());
        } else if (expression instanceof Expression.HasLabels test) {
            return List.of(test.node());
        } else if (expression instanceof Expression.Unary unary) {
            return List.of(unary.operand());
        } else if (expression instanceof Expression.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expression instanceof Expression.Comparison chain) {
            return joined(
                    Stream.of(chain.first()), chain.links().stream().map(Expression.Link::operand), Optional.empty());
        } else if (expression instanceof Expression.Call call) {
            return call.arguments();
        } else if (expression instanceof Expression.Case choice) {
            return joined(
                    choice.subject().stream(),
                    choice.branches().stream().flatMap(branch -> Stream.of(branch.test(), branch.value())),
                    choice.otherwise());
        } else if (expression instanceof Expression.Among among) {
            return among.conditions();
        } else if (expression instanceof Expression.Is is) {
            return List.of(is.value());
        }
        return loop(expression)
                .map(loop -> joined(loop.before().stream(), loop.within().stream(), Optional.empty()))
                .orElse(List.of());
    }

    /**
     * An expression that has variables of its own.
     *
     * @param before the operands that do not see them
     * @param within those that do
     */
    public record Loop(List<Name> variables, List<Expression> before, List<Expression> within) {}

    public static Optional<Loop> loop(Expression expression) {
        if (expression instanceof Expression.Comprehension each) {
            return Optional.of(over(each.filter(), each.value()));
        } else if (expression instanceof Expression.Quantified each) {
            return Optional.of(over(each.filter(), Optional.empty()));
        } else if (expression instanceof Expression.Reduce each) {
            return Optional.of(new Loop(
                    List.of(each.total(), each.filter().variable()),
                    List.of(each.first(), each.filter().list()),
                    List.of(each.step())));
        }
        return Optional.empty();
    }

    /** The operands of a chain such as a OR b OR c, whose length takes no stack. In a OR (b OR c) there are two. */
    public static List<Expression> chained(Expression.Binary last) {
        Deque<Expression> operands = new ArrayDeque<>();
        Expression rest = last;
        while (rest instanceof Expression.Binary link && link.operator() == last.operator()) {
            operands.addFirst(link.right());
            rest = link.left();
        }
        operands.addFirst(rest);
        return List.copyOf(operands);
    }

    /** The parts of a condition that must all hold, whatever their brackets. */
    public static Stream<Expression> conjuncts(Expression condition) {
        return condition instanceof Expression.Binary and && and.operator() == Operator.AND
                ? chained(and).stream().flatMap(Operands::conjuncts)
                : Stream.of(condition);
    }

    /** The expression and all that are under it. */
    public static Stream<Expression> throughout(Expression expression) {
        List<Expression> all = new ArrayList<>(List.of(expression));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(of(all.get(i)));
        }
        return all.stream();
    }

    private static Loop over(Expression.Filter filter, Optional<Expression> value) {
        return new Loop(
                List.of(filter.variable()),
                List.of(filter.list()),
                joined(Stream.of(), filter.where().stream(), value));
    }

    private static List<Expression> values(List<Expression.Entry> entries) {
        return entries.stream().map(Expression.Entry::value).toList();
    }

    private static List<Expression> joined(
            Stream<Expression> first, Stream<Expression> middle, Optional<Expression> last) {
        return Stream.concat(first, Stream.concat(middle, last.stream())).toList();
    }
}
