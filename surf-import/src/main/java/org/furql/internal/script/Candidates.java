package org.furql.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operands;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.value.Values;

/** Finds the fewest nodes among which a node pattern's matches must be: by its variable, a key or a label. */
record Candidates(ScriptGraph graph, Expressions expressions, List<Equality> equalities) {
    /** {@code variable.key = value}, as a part of WHERE that must hold. */
    record Equality(String variable, String key, Expression value) {}

    static List<Equality> equalitiesOf(Optional<Expression> where) {
        List<Equality> equalities = new ArrayList<>();
        where.stream().flatMap(Operands::conjuncts).forEach(condition -> collect(condition, equalities));
        return equalities;
    }

    private static void collect(Expression condition, List<Equality> equalities) {
        if (condition instanceof Expression.Comparison comparison
                && comparison.links().get(0).operator() == Operator.EQUAL) {
            Expression second = comparison.links().get(0).operand();
            equate(comparison.first(), second, equalities);
            equate(second, comparison.first(), equalities);
        }
    }

    private static void equate(Expression side, Expression other, List<Equality> equalities) {
        if (side instanceof Expression.Property property && property.owner() instanceof Expression.Variable owner) {
            equalities.add(new Equality(owner.name().text(), property.key().text(), other));
        }
    }

    Set<ScriptNode> of(Pattern.Node pattern, Row row) {
        Optional<String> variable = pattern.variable().map(Name::text);
        Object bound = variable.isPresent() ? row.get(variable.get()) : null;
        if (bound != null) {
            return Values.isNull(bound)
                    ? Set.of()
                    : Set.of(Values.as(ScriptNode.class, bound, "a node", pattern.span()));
        }
        Set<ScriptNode> fewest = graph.nodes();
        for (Name label : pattern.labels()) {
            fewest = smaller(fewest, graph.withLabel(label.text()));
        }
        if (pattern.properties().isPresent() && isKnown(pattern.properties().get(), row)) {
            for (Map.Entry<String, Object> stated :
                    expressions.properties(pattern.properties(), row).entrySet()) {
                fewest = narrowed(fewest, stated.getKey(), stated.getValue());
            }
        }
        for (Equality equality : equalities) {
            if (variable.equals(Optional.of(equality.variable())) && isKnown(equality.value(), row)) {
                fewest = narrowed(fewest, equality.key(), expressions.value(equality.value(), row));
            }
        }
        return fewest;
    }

    /** Once one key has found the node, no other needs an index. */
    private Set<ScriptNode> narrowed(Set<ScriptNode> nodes, String key, Object value) {
        return nodes.size() <= 1 ? nodes : smaller(nodes, graph.withProperty(key, value));
    }

    private static Set<ScriptNode> smaller(Set<ScriptNode> first, Set<ScriptNode> second) {
        return second.size() < first.size() ? second : first;
    }

    /** Whether the row surely has all that the expression needs. */
    private static boolean isKnown(Expression expression, Row row) {
        if (expression instanceof Expression.Variable variable) {
            return row.get(variable.name().text()) != null;
        } else if (expression instanceof Expression.Property property) {
            return isKnown(property.owner(), row);
        } else if (expression instanceof Expression.MapOf map) {
            return map.entries().stream().allMatch(entry -> isKnown(entry.value(), row));
        } else if (expression instanceof Expression.ListOf list) {
            return list.elements().stream().allMatch(element -> isKnown(element, row));
        } else if (expression instanceof Expression.Call call) {
            return call.arguments().stream().allMatch(argument -> isKnown(argument, row));
        } else if (expression instanceof Expression.Index index) {
            return isKnown(index.owner(), row) && isKnown(index.index(), row);
        } else if (expression instanceof Expression.Binary binary) {
            return isKnown(binary.left(), row) && isKnown(binary.right(), row);
        } else if (expression instanceof Expression.Unary unary) {
            return isKnown(unary.operand(), row);
        }
        return expression instanceof Expression.Text
                || expression instanceof Expression.Whole
                || expression instanceof Expression.Real
                || expression instanceof Expression.Truth
                || expression instanceof Expression.Parameter;
    }
}
