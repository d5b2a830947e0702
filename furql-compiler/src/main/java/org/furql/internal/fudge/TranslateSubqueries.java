package org.furql.internal.fudge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprVar;
import org.furql.internal.formula.Formula;
import org.furql.internal.formula.FormulaAggregate;
import org.furql.internal.formula.Formulas;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Query;
import org.furql.internal.parser.source.Span;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.CorrelatedSelect;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;
import org.furql.internal.value.Aggregate;

/** Turns {@code COUNT { … }} and a pattern comprehension into a subquery that runs for each row, and has one value. */
final class TranslateSubqueries {
    private final Compilation compilation;
    private final Symbols symbols;
    private final Var result;

    TranslateSubqueries(Compilation compilation, Symbols outer) {
        this.compilation = compilation;
        this.symbols = outer.copy();
        this.result = compilation.fresh("result");
    }

    static boolean isScalar(Expression expression) {
        return expression instanceof Expression.PatternComprehension
                || (expression instanceof Expression.Subquery subquery
                        && subquery.kind().is("COUNT"));
    }

    Symbol scalar(Expression expression) {
        if (expression instanceof Expression.PatternComprehension comprehension) {
            return list(comprehension);
        }
        Query query = ((Expression.Subquery) expression).query();
        if (!query.unions().isEmpty()) {
            throw Compilation.refusal("UNION inside COUNT", expression.span(), "Add two counts.");
        }
        return Symbol.of(
                Symbol.Kind.DATA,
                value(rows(query.clauses()), new Aggregation.Count(result, Optional.empty(), Optional.empty())),
                true);
    }

    /** Each value is collected in a list of its own, since {@code collect} would pass over a null. */
    private Symbol list(Expression.PatternComprehension comprehension) {
        Span span = comprehension.span();
        Plan rows = rows(List.of(new Clause.Match(false, List.of(comprehension.path()), comprehension.where(), span)));
        Value each = new TranslateExpressions(compilation, symbols).value(comprehension.value());
        String text = compilation.text(comprehension.value().span());
        Formula arguments = Formulas.listOf(text, List.of(Formulas.listOf(text, List.of(each.expr()))));
        Aggregate collect = Aggregate.of(
                new Expression.Call(new Name("collect", span), false, List.of(comprehension.value()), span));
        Value lists = value(
                rows,
                new Aggregation.Computed(
                        result, new FormulaAggregate(collect, arguments), new Value(arguments, each.holes())));
        return Symbol.of(
                Symbol.Kind.DATA,
                new Value(Formulas.unwrapped(compilation.text(span), lists.expr()), lists.holes()),
                false);
    }

    private Plan rows(List<Clause> clauses) {
        return new TranslateClauses(compilation).correlated(clauses, symbols, true);
    }

    /** No two variables of a query have one name, so any that the row has is an argument. */
    private Value value(Plan rows, Aggregation aggregation) {
        Plan group = new Plan.Grouping(rows, List.of(), List.of(aggregation), List.of(), List.of());
        CorrelatedSelect query = new CorrelatedSelect(
                List.copyOf(Variables.mentioned(group)), new Plan.Select(group, List.of(result), Modifiers.NONE));
        Var hole = compilation.fresh("hole");
        return new Value(new ExprVar(hole), Map.of(hole, new Value.Scalar(query)));
    }
}
