package org.furql.internal.route;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.furql.internal.evaluate.Conditions;
import org.furql.internal.evaluate.Matcher;
import org.furql.internal.flat.FlatPattern;
import org.furql.internal.flat.FlatStatement;
import org.furql.internal.flat.FlattenMatches;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Variables;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.row.Terms;
import org.furql.internal.score.Degrees;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.scan.GraphRef;

/**
 * The SPARQL route, which is the papers' method: a SPARQL engine runs each match as a flat query, and its rows are
 * scored here.
 */
public final class SparqlMatcher implements Matcher {
    private final FlatEngine engine;
    private final Reifications reifications;
    private final DegreeRules rules;
    private final Terms terms;

    private final Map<List<Object>, Probe> probes = new HashMap<>();

    public SparqlMatcher(FlatEngine engine, Reifications reifications, DegreeRules rules, Terms terms) {
        this.engine = engine;
        this.reifications = reifications;
        this.rules = rules;
        this.terms = terms;
    }

    @Override
    public Step match(Plan.Match match, Scope scope, Conditions conditions, Step next) {
        return unfiltered(match, scope, conditions.filter(match.filters(), scope.after(match), next));
    }

    @Override
    public Edges edges(GraphRef graph, Optional<Node> predicate, Role role, boolean backward) {
        return new SparqlEdges(this, terms, graph, predicate, backward);
    }

    /** Of any filters, it applies only the supports. */
    @Override
    public Step unfiltered(Plan.Match match, Scope scope, Step next) {
        return unfiltered(match, scope, Optional.empty(), next);
    }

    /** The same for the edges of a search, which goes on from the values of a variable. */
    Step unfiltered(Plan.Match match, Scope scope, Optional<Var> onward, Step next) {
        Frame frame = scope.frame();
        FlattenMatches flatten = new FlattenMatches(frame.variables(), engine.supports());
        FlatPattern flat = flatten.flatten(
                match,
                engine.seesOuterRow() ? scope.certain() : Set.of(),
                predicate -> reifications.of(scope.graph(), predicate));
        FlatEngine.Prepared query = engine.prepare(
                new FlatEngine.Flat(flat.element(), List.of(flat), flat.columns(), scope.graph(), onward));
        Set<Var> inputs = Variables.mentioned(match);
        Solutions solutions = new Solutions(flat, frame, terms, rules, triple -> degreeOf(triple, scope.graph()));

        return degree -> {
            Step join = matched -> scope.floor().pass(frame.logic().and(degree, matched), next);
            return query.run(given(inputs, flatten, frame), solution -> {
                        if (solutions.endsBefore(solution) && !solutions.close(join)) {
                            return false;
                        }
                        solutions.add(solution);
                        return true;
                    })
                    && solutions.close(join);
        };
    }

    /** What the current row has for the variables, under their names in the flat query. */
    private Binding given(Set<Var> inputs, FlattenMatches flatten, Frame frame) {
        BindingBuilder given = Binding.builder();
        for (Var variable : inputs) {
            int id = frame.slots()[frame.slot(variable)];
            if (id != Frame.UNBOUND) {
                given.add(flatten.name(variable), terms.term(id));
            }
        }
        return given.build();
    }

    @Override
    public Optional<Step> matchBoth(
            Plan.Match b, Plan.Match a, Scope scope, Conditions conditions, StatementRows next) {
        Frame frame = scope.frame();
        FlattenMatches flatten = new FlattenMatches(frame.variables(), engine.supports());
        Set<Var> inputs = b.variables();
        FlatStatement flat = flatten.flatten(b, a, predicate -> reifications.of(scope.graph(), predicate));
        FlatEngine.Prepared query = engine.prepare(new FlatEngine.Flat(
                flat.element(), List.of(flat.b(), flat.a()), flat.columns(), scope.graph(), Optional.empty()));
        Solutions ofB = new Solutions(flat.b(), frame, terms, rules, triple -> degreeOf(triple, scope.graph()));
        Solutions ofA = new Solutions(flat.a(), frame, terms, rules, triple -> degreeOf(triple, scope.graph()));
        double[] bestA = new double[1];
        Step takeA = conditions.filter(a.filters(), scope.after(b).after(a), degree -> {
            bestA[0] = Degrees.or(bestA[0], degree);
            return true;
        });
        Step takeB = conditions.filter(b.filters(), scope.after(b), degree -> {
            next.accept(degree, bestA[0]);
            return true;
        });
        Runnable closeB = () -> {
            ofA.close(takeA);
            ofB.close(takeB);
            bestA[0] = 0;
        };
        return Optional.of(degree -> {
            query.run(given(inputs, flatten, frame), solution -> {
                if (ofB.endsBefore(solution)) {
                    closeB.run();
                }
                ofB.add(solution);
                if (solution.contains(flat.witness())) {
                    if (ofA.endsBefore(solution)) {
                        ofA.close(takeA);
                    }
                    ofA.add(solution);
                }
                return true;
            });
            closeB.run();
            return true;
        });
    }

    private double degreeOf(Triple triple, GraphRef graph) {
        double[] found = new double[1];
        probes.computeIfAbsent(
                        List.of(graph, triple.getPredicate()),
                        absent -> new Probe(this, terms, graph, triple.getPredicate(), Role.GRADED))
                .run(triple, (twin, degree) -> found[0] = degree);
        return found[0];
    }
}
