package org.furql.internal.fudge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operands;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.Plan;

/**
 * What a search must know of a pattern's conditions: a repetition's property map, and what WHERE asks of a shortest
 * path. A test that holds for a path where it holds for each of its relationships is made on each, as the search comes
 * to it.
 *
 * <pre>all(r IN relationships(p) WHERE r.open)  →  follow r only where r.open</pre>
 */
final class PathTests {
    private final Compilation compilation;
    private final Symbols symbols;
    private final Optional<Name> path;
    private final Optional<Name> repetition;
    private final Symbol.Arc step;
    private final List<Condition> ofSteps = new ArrayList<>();
    private final List<Condition> ofPaths = new ArrayList<>();

    PathTests(Compilation compilation, Symbols symbols, Optional<Name> path, Optional<Name> repetition) {
        this.compilation = compilation;
        this.symbols = symbols;
        this.path = path;
        this.repetition = repetition;
        step = new Symbol.Arc(
                Triple.create(compilation.fresh("start"), compilation.fresh("type"), compilation.fresh("end")),
                compilation.fresh("twin"));
    }

    /** Whether the expression reads one of the variables, outside all patterns. */
    static boolean reads(Expression expression, Optional<Name> path, Optional<Name> repetition) {
        return Operands.throughout(expression).anyMatch(part -> is(part, path) || is(part, repetition));
    }

    private static boolean is(Expression expression, Optional<Name> name) {
        return expression instanceof Expression.Variable variable
                && name.filter(own -> own.text().equals(variable.name().text())).isPresent();
    }

    /** Adds a condition on each relationship, which it calls by the name. */
    void addOfSteps(Name relationship, Expression condition) {
        ofSteps.add(with(relationship, Symbol.relationship(relationship.text(), step), condition));
    }

    /** Adds a conjunct of WHERE, if it is about this path. */
    void addOfPaths(Expression conjunct) {
        if (reads(conjunct, path, repetition)
                && !(conjunct instanceof Expression.Quantified each && addForEachStep(each))) {
            ofPaths.add(new TranslateExpressions(compilation, symbols).condition(conjunct));
        }
    }

    private boolean addForEachStep(Expression.Quantified each) {
        Expression list = each.filter().list();
        Optional<Expression> test =
                each.filter().where().filter(where -> each.kind().is("all", "none") && !reads(where, path, repetition));
        List<Symbol> elements = List.of();
        if (is(list, repetition) || isCallOnPath(list, "relationships")) {
            elements = List.of(Symbol.relationship(each.filter().variable().text(), step));
        } else if (isCallOnPath(list, "nodes")) {
            elements = List.of(Symbol.node(part(0)), Symbol.node(part(2)));
        }
        if (test.isEmpty()) {
            return false;
        }
        elements.stream()
                .map(element -> with(each.filter().variable(), element, test.get()))
                .forEach(holds -> ofSteps.add(each.kind().is("all") ? holds : new Condition.Not(holds)));
        return !elements.isEmpty();
    }

    private boolean isCallOnPath(Expression expression, String function) {
        return expression instanceof Expression.Call call
                && call.name().is(function)
                && call.arguments().size() == 1
                && is(call.arguments().get(0), path);
    }

    private Condition with(Name name, Symbol element, Expression condition) {
        Symbols inner = new Symbols();
        inner.variables().putAll(symbols.variables());
        inner.variables().put(name.text(), element);
        return new TranslateExpressions(compilation, inner).condition(condition);
    }

    private Var part(int position) {
        return Var.alloc(step.parts().get(position));
    }

    /** Whether the tests of its relationships read the variable, which must then be bound before the search. */
    boolean needs(Var variable) {
        return Dependencies.of(ofSteps).variables().contains(variable);
    }

    /** A best path is a shortest one, so it will do where no test is about the whole of it. */
    PathChoice addedTo(PathChoice choice) {
        return new PathChoice(
                choice.kind() == PathChoice.Kind.BEST && !ofPaths.isEmpty()
                        ? PathChoice.Kind.ONE_SHORTEST
                        : choice.kind(),
                choice.count(),
                pattern(ofSteps).map(test -> new PathChoice.StepTest(part(0), part(1), part(2), step.twin(), test)),
                pattern(ofPaths));
    }

    private static Optional<Plan> pattern(List<Condition> conditions) {
        return conditions.isEmpty()
                ? Optional.empty()
                : Optional.of(new Plan.Filter(Plan.Table.UNIT, List.copyOf(conditions)));
    }
}
