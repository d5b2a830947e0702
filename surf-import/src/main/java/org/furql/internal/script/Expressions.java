package org.furql.internal.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Step;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.value.Aggregate;
import org.furql.internal.value.Environment;
import org.furql.internal.value.Evaluator;
import org.furql.internal.value.Functions;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** Evaluates a script's expressions. Each gives the same on every run, so that a second load changes nothing. */
final class Expressions {
    private final Map<String, Object> parameters = new HashMap<>();
    private final PatternMatcher matcher;

    Expressions(ScriptGraph graph) {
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
        return Evaluator.holds(condition, new InRow(row));
    }

    /** The properties that a pattern states. */
    Map<String, Object> properties(Optional<Expression> map, Row row) {
        return map.isEmpty()
                ? Map.of()
                : Values.entries(value(map.get(), row), map.get().span());
    }

    Object value(Expression expression, Row row) {
        return Evaluator.value(expression, new InRow(row));
    }

    private final class InRow implements Environment {
        private final Row row;

        InRow(Row row) {
            this.row = row;
        }

        @Override
        public Object variable(Name name) {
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

        @Override
        public Environment with(String variable, Object value) {
            return new InRow(row.with(variable, value));
        }

        @Override
        public @Nullable Object known(Expression expression) {
            if (expression instanceof Expression.Parameter parameter) {
                return parameter(parameter);
            } else if (expression instanceof Expression.Matches test) {
                return !matcher.match(List.of(test.path()), Optional.empty(), row)
                        .isEmpty();
            } else if (expression instanceof Expression.Subquery) {
                throw Refusal.of("a subquery", expression.span());
            } else if (expression instanceof Expression.PatternComprehension) {
                throw Refusal.of("a pattern comprehension", expression.span());
            } else if (Aggregate.isCalledBy(expression)) {
                throw Refusal.of("an aggregate inside an expression", expression.span());
            }
            return expression instanceof Expression.Call call ? called(call) : null;
        }

        private @Nullable Object called(Expression.Call call) {
            if (Functions.isChanging(call) || call.name().is("apoc.create.uuid")) {
                throw new CypherError(
                        call.span(),
                        call.name().text() + "() would give another graph on each load",
                        "Write a value in its place.");
            } else if (call.name().is("id", "elementId")) {
                throw new CypherError(
                        call.name().span(),
                        "the function " + call.name().text() + " is not supported in a script",
                        "Find nodes by a property: the ids are those of another database.");
            }
            return call.name().is("point") && call.arguments().size() == 1
                    ? point(call.arguments().get(0))
                    : null;
        }

        /** RDF has no type for a point, so it is kept as text. */
        private Object point(Expression coordinates) {
            Object map = value(coordinates, row);
            return Values.isNull(map)
                    ? map
                    : new TreeMap<>(Values.entries(map, coordinates.span()))
                            .entrySet().stream()
                                    .map(entry -> entry.getKey() + ":" + Values.text(entry.getValue()))
                                    .collect(Collectors.joining(", ", "{", "}"));
        }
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
}
