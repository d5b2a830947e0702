package org.furql.internal.fudge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggregatorFactory;
import org.furql.internal.compiler.Translation;
import org.furql.internal.formula.Formula;
import org.furql.internal.formula.FormulaAggregate;
import org.furql.internal.formula.Formulas;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operands;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Quantifier;
import org.furql.internal.value.Aggregate;

/** Collects the keys, the aggregates and the quantified statements of one projection, as they are translated. */
final class GroupingBuilder {
    private final Compilation compilation;
    private final PlanSoFar pipeline;
    private final Symbols rows;
    private final Set<Var> keys = new LinkedHashSet<>();
    private final List<Aggregation> aggregations = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();

    /** The symbols are those of the rows that are grouped. */
    GroupingBuilder(Compilation compilation, PlanSoFar pipeline, Symbols rows) {
        this.compilation = compilation;
        this.pipeline = pipeline;
        this.rows = rows;
    }

    /** Whether it has an aggregate or a statement. */
    static boolean hasAggregate(Expression expression) {
        return Operands.throughout(expression)
                .anyMatch(part -> Aggregate.isCalledBy(part) || part instanceof Expression.Statement);
    }

    /** Whether the rows have this variable, which their groups may lack. */
    boolean hides(String name) {
        return rows.named(name).isPresent();
    }

    /** Adds a key that is held in a variable, and gives what stands for it in a group. */
    Symbol key(Symbol key, String name) {
        keys.add(exactly(key, name));
        if (key.exact()) {
            return key;
        }
        Var first = compilation.variable(name);
        aggregations.add(new Aggregation.Computed(
                first, AggregatorFactory.createSample(false, key.value().expr()), key.value()));
        return key.in(first);
    }

    /** A variable that is the same term for all equivalent values. */
    private Var exactly(Symbol symbol, String name) {
        Symbol held = pipeline.held(symbol, name);
        if (held.exact()) {
            return held.variable();
        }
        Var key = compilation.fresh("key");
        pipeline.assign(key, Value.of(Formulas.key(name, held.value().expr())));
        return key;
    }

    /** Adds an aggregate, and gives what stands for its result. */
    Symbol aggregate(Expression expression) {
        compilation.size().addParts(1);
        if (!(expression instanceof Expression.Call call)) {
            return count(Optional.empty(), Optional.empty());
        }
        Aggregate aggregate = Aggregate.of(call);
        List<Symbol> arguments = call.arguments().stream()
                .map(new TranslateExpressions(compilation, rows)::symbol)
                .toList();
        Symbol first = arguments.get(0);
        if (call.name().is("count")
                && first.exact()
                && (first.arc().isPresent() || first.value().asVariable().isPresent())) {
            Var required = first.holder().orElseGet(first::variable);
            List<Var> identity = first.arc()
                    .map(arc -> List.copyOf(Variables.among(arc.parts().toArray(Node[]::new))))
                    .orElse(List.of(required));
            return count(Optional.of(required), call.distinct() ? Optional.of(identity) : Optional.empty());
        }
        Map<Var, Value.Hole> holes = new LinkedHashMap<>();
        arguments.forEach(argument -> holes.putAll(argument.value().holes()));
        Formula list = Formulas.listOf(
                compilation.text(call.arguments().get(0).span()),
                arguments.stream().map(argument -> argument.value().expr()).toList());
        Var result = compilation.fresh(call.name().text().toLowerCase(Locale.ROOT));
        aggregations.add(
                new Aggregation.Computed(result, new FormulaAggregate(aggregate, list), new Value(list, holes)));
        return Symbol.of(
                Symbol.Kind.ANY, Value.of(new ExprVar(result)), call.name().is("count"));
    }

    private Symbol count(Optional<Var> required, Optional<List<Var>> distinct) {
        Var result = compilation.fresh("count");
        aggregations.add(new Aggregation.Count(result, required, distinct));
        return Symbol.of(Symbol.Kind.DATA, Value.of(new ExprVar(result)), true);
    }

    /** Adds a statement, and gives the condition that reads its truth. Outside HAVING that is a value. */
    Condition statement(Expression.Statement statement, boolean inHaving) {
        Optional<Var> value = inHaving ? Optional.empty() : Optional.of(compilation.fresh("truth"));
        Translation translation = compilation.translation();
        Quantifier quantifier =
                translation.vocabulary().quantifier(statement.quantifier().declared());
        List<Var> over = statement.over().stream().map(this::member).toList();
        Clause a = new Clause.Match(false, statement.paths(), statement.where(), statement.span());
        statements.add(new Statement(
                statement.quantifier().text(),
                quantifier,
                translation.interpretation(statement.using().map(Name::declared)),
                over,
                new TranslateClauses(compilation).correlated(List.of(a), rows),
                value));
        return value.<Condition>map(truth -> new Condition.Chosen(
                        Value.of(new ExprVar(truth)).writtenAs(compilation.text(statement.span()))))
                .orElse(new Condition.Truth(statements.size() - 1));
    }

    private Var member(Name name) {
        return exactly(new TranslateExpressions(compilation, rows).symbol(new Expression.Variable(name)), name.text());
    }

    void close(List<Condition> having) {
        pipeline.then(input -> new Plan.Grouping(
                input, List.copyOf(keys), List.copyOf(aggregations), List.copyOf(statements), having));
    }
}
