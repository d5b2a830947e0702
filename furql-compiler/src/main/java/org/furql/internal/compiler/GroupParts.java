package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.aggregate.AggregatorFactory;
import org.furql.internal.function.NumberAggregate;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Quantifier;

/** Collects the aggregates and the quantified statements of one selection, as its expressions are translated. */
final class GroupParts {
    private final Translation translation;
    private final List<Var> rowVariables;
    private final List<Aggregation> aggregations = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();

    /** An aggregate of SELECT that HAVING reads by its name is computed once. */
    private final IdentityHashMap<Expression.Aggregate, Var> results = new IdentityHashMap<>();

    private final IdentityHashMap<Expression.Statement, Integer> positions = new IdentityHashMap<>();

    GroupParts(Translation translation, List<Var> rowVariables) {
        this.translation = translation;
        this.rowVariables = rowVariables;
    }

    boolean isEmpty() {
        return aggregations.isEmpty() && statements.isEmpty();
    }

    List<Aggregation> aggregations() {
        return List.copyOf(aggregations);
    }

    List<Statement> statements() {
        return List.copyOf(statements);
    }

    /** Adds the aggregate, and gives the variable that will hold its result. */
    Var add(Expression.Aggregate aggregate) {
        return results.computeIfAbsent(aggregate, this::addNew);
    }

    private Var addNew(Expression.Aggregate aggregate) {
        translation.size().addParts(1);
        Var result = translation.fresh(aggregate.kind().name().toLowerCase(Locale.ROOT));
        Optional<Value> argument = aggregate.argument().map(TranslateExpressions.overRows(translation)::value);
        Optional<Var> variable = argument.flatMap(Value::asVariable);
        if (aggregate.kind() == Expression.Aggregate.Kind.COUNT && (argument.isEmpty() || variable.isPresent())) {
            List<Var> counted = variable.map(List::of).orElse(rowVariables);
            aggregations.add(new Aggregation.Count(
                    result, variable, aggregate.distinct() ? Optional.of(counted) : Optional.empty()));
        } else {
            Value value = argument.orElseThrow();
            aggregations.add(new Aggregation.Computed(result, aggregator(aggregate, value.expr()), value));
        }
        return result;
    }

    /** Adds the statement, and gives its position. Outside HAVING it is a value, which a variable holds. */
    int add(Expression.Statement statement, boolean inHaving) {
        return positions.computeIfAbsent(statement, absent -> {
            Quantifier quantifier = translation.vocabulary().quantifier(statement.quantifier());
            List<Var> over = statement.over().stream().map(this::quantified).toList();
            statements.add(new Statement(
                    statement.quantifier().text(),
                    quantifier,
                    translation.interpretation(statement.using()),
                    over,
                    new TranslatePatterns(translation).correlated(statement.pattern()),
                    inHaving ? Optional.empty() : Optional.of(translation.fresh("truth"))));
            return statements.size() - 1;
        });
    }

    private Var quantified(Expression.Variable name) {
        if (!rowVariables.contains(name.variable())) {
            List<String> known = rowVariables.stream().map(Var::toString).toList();
            throw translation.error(
                    name.span(),
                    "the WHERE clause does not bind " + name.variable(),
                    Spelling.didYouMean(name.variable().toString(), known)
                            + "A quantifier ranges over values that WHERE finds.");
        }
        return translation.assigned(name);
    }

    private double share(Expression written) {
        return Optional.of(TranslateExpressions.overRows(translation)
                        .value(written)
                        .expr())
                .filter(Expr::isConstant)
                .map(Expr::getConstant)
                .filter(NodeValue::isNumber)
                .map(NodeValue::getDouble)
                .filter(share -> share >= 0 && share <= 1)
                .orElseThrow(() -> translation.error(
                        written.span(),
                        "PERCENTILE takes a number from 0 to 1",
                        "For the 90th percentile, write PERCENTILE(?x, 0.9)."));
    }

    private Aggregator aggregator(Expression.Aggregate aggregate, Expr argument) {
        boolean distinct = aggregate.distinct();
        return switch (aggregate.kind()) {
            case COUNT -> AggregatorFactory.createCountExpr(distinct, argument);
            case SUM -> AggregatorFactory.createSum(distinct, argument);
            case MIN -> AggregatorFactory.createMin(distinct, argument);
            case MAX -> AggregatorFactory.createMax(distinct, argument);
            case AVG -> AggregatorFactory.createAvg(distinct, argument);
            case NOISY_OR -> new NumberAggregate(OptionalDouble.empty(), distinct, argument);
            case MEDIAN, PERCENTILE ->
                new NumberAggregate(
                        OptionalDouble.of(aggregate.share().map(this::share).orElse(0.5)), distinct, argument);
            case SAMPLE -> AggregatorFactory.createSample(distinct, argument);
            case GROUP_CONCAT ->
                AggregatorFactory.createGroupConcat(
                        distinct, argument, aggregate.separator().orElse(" "), null);
        };
    }
}
