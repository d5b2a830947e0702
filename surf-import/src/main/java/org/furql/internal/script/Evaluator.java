package org.furql.internal.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.furql.internal.parser.Wording;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.cypher.syntax.Step;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Spelling;

/** Computes the value of an expression in a row. */
final class Evaluator {
    private static final Map<String, Object> CONSTANTS =
            Map.of("NaN", Double.NaN, "Inf", Double.POSITIVE_INFINITY, "Infinity", Double.POSITIVE_INFINITY);

    private final Map<String, Object> parameters = new HashMap<>();
    private final PatternMatcher matcher;

    Evaluator(ScriptGraph graph) {
        this.matcher = new PatternMatcher(graph, this);
    }

    PatternMatcher matcher() {
        return matcher;
    }

    void define(Step.Parameter parameter) {
        parameters.put(parameter.name().text(), value(parameter.value(), new Row()));
    }

    /** A missing condition holds, and one that is null does not. */
    boolean holds(Optional<Expression> condition, Row row) {
        return condition.isEmpty() || truth(condition.get(), row).equals(true);
    }

    /** The properties that a pattern states. */
    Map<String, Object> properties(Optional<Expression> map, Row row) {
        return map.isEmpty()
                ? Map.of()
                : Values.entries(value(map.get(), row), map.get().span());
    }

    Object value(Expression expression, Row row) {
        if (expression instanceof Expression.Text text) {
            return text.value();
        } else if (expression instanceof Expression.Whole whole) {
            return whole.value();
        } else if (expression instanceof Expression.Real real) {
            return real.value();
        } else if (expression instanceof Expression.Truth truth) {
            return truth.value();
        } else if (expression instanceof Expression.Null) {
            return Values.NULL;
        } else if (expression instanceof Expression.Variable variable) {
            return variable(variable.name(), row);
        } else if (expression instanceof Expression.Property property) {
            return property(
                    value(property.owner(), row),
                    property.key().text(),
                    property.owner().span());
        } else if (expression instanceof Expression.MapOf map) {
            return with(new LinkedHashMap<>(), map.entries(), row);
        } else if (expression instanceof Expression.ListOf list) {
            return values(list.elements(), row);
        } else if (expression instanceof Expression.Parameter parameter) {
            return parameter(parameter);
        }
        return computed(expression, row);
    }

    private Object computed(Expression expression, Row row) {
        if (expression instanceof Expression.Binary binary) {
            return binary(binary, row);
        } else if (expression instanceof Expression.Comparison comparison) {
            return compare(comparison, row);
        } else if (expression instanceof Expression.Unary unary) {
            return unary(unary, row);
        } else if (expression instanceof Expression.Call call) {
            return call(call, row);
        } else if (expression instanceof Expression.Index index) {
            return index(index, row);
        } else if (expression instanceof Expression.Slice slice) {
            return slice(slice, row);
        } else if (expression instanceof Expression.Case choice) {
            return choose(choice, row);
        } else if (expression instanceof Expression.HasLabels test) {
            Object node = value(test.node(), row);
            return Values.isNull(node)
                    ? node
                    : PatternMatcher.hasLabels(Values.as(ScriptNode.class, node, "a node", test.span()), test.labels());
        } else if (expression instanceof Expression.Comprehension comprehension) {
            return comprehend(comprehension, row);
        } else if (expression instanceof Expression.MapProjection map) {
            Object owner = variable(map.owner(), row);
            return Values.isNull(owner)
                    ? owner
                    : with(map.all() ? Values.entries(owner, map.span()) : new LinkedHashMap<>(), map.entries(), row);
        } else if (expression instanceof Expression.Matches test) {
            return !matcher.match(List.of(test.path()), Optional.empty(), row).isEmpty();
        } else if (expression instanceof Expression.Quantified quantified) {
            return quantify(quantified, row);
        }
        throw Refusal.of(name(expression), expression.span());
    }

    private static String name(Expression refused) {
        if (refused instanceof Expression.Subquery) {
            return "a subquery";
        } else if (refused instanceof Expression.CountAll) {
            return "an aggregate inside an expression";
        }
        return refused instanceof Expression.Reduce ? "reduce" : "a pattern comprehension";
    }

    private Object truth(Expression condition, Row row) {
        return Operators.truth(value(condition, row), condition.span());
    }

    private List<Object> values(List<Expression> expressions, Row row) {
        List<Object> values = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            values.add(value(expression, row));
        }
        return values;
    }

    private Map<String, Object> with(Map<String, Object> map, List<Expression.Entry> entries, Row row) {
        for (Expression.Entry entry : entries) {
            map.put(entry.key().text(), value(entry.value(), row));
        }
        return map;
    }

    private static Object variable(Name name, Row row) {
        Object value = row.get(name.text());
        value = value == null ? CONSTANTS.get(name.text()) : value;
        if (value == null) {
            throw new CypherError(
                    name.span(),
                    "unknown variable " + Wording.quote(name.text()),
                    Spelling.didYouMean(name.text(), row.variables().keySet())
                            + "Text goes in quotes, and a variable lasts until the next ';' or WITH.");
        }
        return value;
    }

    private Object parameter(Expression.Parameter parameter) {
        Object value = parameters.get(parameter.name());
        if (value == null) {
            throw new CypherError(
                    parameter.span(),
                    "this parameter has no value",
                    "Give it one on a line above:  :param " + parameter.name() + " => value");
        }
        return value;
    }

    private static Object property(Object owner, String key, Span span) {
        if (owner instanceof Element element) {
            return element.get(key);
        }
        return Values.isNull(owner)
                ? owner
                : Values.property(Values.as(Map.class, owner, "a node, a relationship or a map", span), key);
    }

    private Object binary(Expression.Binary binary, Row row) {
        Object left = value(binary.left(), row);
        boolean settled = (binary.operator() == Operator.AND && left.equals(false))
                || (binary.operator() == Operator.OR && left.equals(true));
        return settled ? left : Operators.apply(left, binary.operator(), value(binary.right(), row), binary.span());
    }

    private Object compare(Expression.Comparison comparison, Row row) {
        Object all = true;
        Object left = value(comparison.first(), row);
        for (Expression.Link link : comparison.links()) {
            Object right = value(link.operand(), row);
            all = Values.and(all, Operators.apply(left, link.operator(), right, comparison.span()));
            left = right;
        }
        return all;
    }

    private Object unary(Expression.Unary unary, Row row) {
        Object operand = value(unary.operand(), row);
        return switch (unary.kind()) {
            case NOT -> Values.not(Operators.truth(operand, unary.operand().span()));
            case PLUS -> Operators.apply(1L, Operator.MULTIPLY, operand, unary.span());
            case MINUS -> Operators.apply(-1L, Operator.MULTIPLY, operand, unary.span());
            case IS_NULL -> Values.isNull(operand);
            case IS_NOT_NULL -> !Values.isNull(operand);
        };
    }

    private Object call(Expression.Call call, Row row) {
        if (Projector.isAggregate(call)) {
            throw Refusal.of("an aggregate inside an expression", call.span());
        }
        List<Object> arguments = values(call.arguments(), row);
        if (call.name().is("exists") && arguments.size() == 1) {
            return call.arguments().get(0) instanceof Expression.Matches
                    ? arguments.get(0)
                    : !Values.isNull(arguments.get(0));
        }
        return Functions.apply(new Arguments(call, arguments));
    }

    private Object index(Expression.Index access, Row row) {
        Object owner = value(access.owner(), row);
        Object index = value(access.index(), row);
        if (Values.isNull(owner) || Values.isNull(index)) {
            return Values.NULL;
        }
        if (owner instanceof List<?> list) {
            long position = position(index, list, access.index().span());
            return position >= 0 && position < list.size() ? list.get((int) position) : Values.NULL;
        }
        return property(
                owner,
                Values.as(String.class, index, "a key", access.index().span()),
                access.owner().span());
    }

    private Object slice(Expression.Slice slice, Row row) {
        Object owner = value(slice.list(), row);
        Object from = slice.from().map(bound -> value(bound, row)).orElse(0L);
        Object to = slice.to().map(bound -> value(bound, row)).orElse(Long.MAX_VALUE);
        if (Stream.of(owner, from, to).anyMatch(Values::isNull)) {
            return Values.NULL;
        }
        List<?> list = Values.as(List.class, owner, "a list", slice.list().span());
        return list.stream()
                .limit(Math.max(0, position(to, list, slice.span())))
                .skip(Math.max(0, position(from, list, slice.span())))
                .toList();
    }

    /** A negative index counts from the end. */
    private static long position(Object index, List<?> list, Span span) {
        long position = Values.as(Long.class, index, "an integer", span);
        return position < 0 ? position + list.size() : position;
    }

    private Object choose(Expression.Case choice, Row row) {
        Optional<Object> subject = choice.subject().map(expression -> value(expression, row));
        for (Expression.When branch : choice.branches()) {
            Object fits = subject.isPresent()
                    ? Values.equal(subject.get(), value(branch.test(), row))
                    : truth(branch.test(), row);
            if (fits.equals(true)) {
                return value(branch.value(), row);
            }
        }
        return choice.otherwise().map(otherwise -> value(otherwise, row)).orElse(Values.NULL);
    }

    private Object comprehend(Expression.Comprehension comprehension, Row row) {
        Expression.Filter filter = comprehension.filter();
        Object list = value(filter.list(), row);
        Expression result = comprehension.value().orElse(new Expression.Variable(filter.variable()));
        return Values.isNull(list)
                ? list
                : rows(filter, list, row)
                        .filter(each -> holds(filter.where(), each))
                        .map(each -> value(result, each))
                        .toList();
    }

    private Object quantify(Expression.Quantified quantified, Row row) {
        Expression.Filter filter = quantified.filter();
        Expression condition =
                filter.where().orElseThrow(() -> new CypherError(quantified.span(), "this needs a WHERE", ""));
        Object list = value(filter.list(), row);
        if (Values.isNull(list)) {
            return list;
        }
        List<Object> truths =
                rows(filter, list, row).map(each -> truth(condition, each)).toList();
        if (quantified.kind().is("single")) {
            int holding = Collections.frequency(truths, true);
            return holding <= 1 && truths.contains(Values.NULL) ? Values.NULL : holding == 1;
        }
        if (quantified.kind().is("all")) {
            return truths.stream().reduce(true, Values::and);
        }
        Object any = truths.stream().reduce(false, Values::or);
        return quantified.kind().is("any") ? any : Values.not(any);
    }

    private static Stream<Row> rows(Expression.Filter filter, Object list, Row row) {
        return Values.elements(list).stream()
                .map(element -> row.with(filter.variable().text(), element));
    }
}
