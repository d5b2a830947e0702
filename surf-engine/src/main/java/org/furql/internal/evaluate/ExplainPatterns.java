package org.furql.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.formula.Mapping;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.row.Scope;
import org.furql.internal.why.Captions;
import org.furql.internal.why.Part;

/** The triples that the current row has matched, with their degrees, which it looks up again. */
final class ExplainPatterns {
    private final Run run;
    private final Captions captions;
    private final Moment moment;

    ExplainPatterns(Run run, Scope scope) {
        this.run = run;
        this.captions = run.trace().captions();
        this.moment = Moment.of(scope);
    }

    Part.Source match(Plan.Match match) {
        return () -> {
            Scope scope = moment.restore();
            return match.edges().stream().flatMap(edge -> edge(edge, scope)).toList();
        };
    }

    Part.Source path(Plan.Path path) {
        return () -> {
            Plan.Path named = new Plan.Path(
                    path.subject(),
                    path.form(),
                    path.object(),
                    Optional.of(Var.alloc("path")),
                    path.rules(),
                    path.span());
            PathStep.Account account = new PathStep(named, moment.restore(), run, degree -> true).account();
            List<Part> parts = new ArrayList<>();
            List<Triple> triples = account.walk().triples();
            for (int i = 0; i < triples.size(); i++) {
                parts.add(triple(
                        triples.get(i),
                        account.walk().legs().get(i).degree(),
                        path.rules().graded() && path.rules().pricing().isEmpty()));
            }
            account.verdicts()
                    .forEach(verdict -> parts.add(Part.condition(captions.written(verdict.span()), verdict.degree())));
            return List.of(Part.of(
                    Part.Kind.PATH,
                    captions.path(account.walk())
                            + account.walk()
                                    .cost()
                                    .map(cost -> String.format(Locale.ROOT, ", the cheapest at %.3f", cost.index()))
                                    .orElse(""),
                    parts.stream().mapToDouble(Part::degree).reduce(1, run.logic()::and),
                    parts));
        };
    }

    private Stream<Part> edge(Edge edge, Scope scope) {
        Triple pattern = edge.triple();
        Triple triple = Triple.create(
                term(pattern.getSubject(), scope),
                term(pattern.getPredicate(), scope),
                term(pattern.getObject(), scope));
        if (!(edge.role() instanceof Role.Relationship role)) {
            return Stream.of(triple(
                    triple,
                    degreeOf(pattern, triple.getPredicate(), scope),
                    edge.role().equals(Role.GRADED)));
        }
        Node reifier = term(role.twin(), scope);
        double own = run.view().twins(triple).stream()
                .filter(twin ->
                        reifier.equals(Mapping.NOTHING) || twin.reifier().equals(reifier))
                .findFirst()
                .orElseThrow()
                .degree();
        return Stream.concat(
                Stream.of(triple(triple, own, false)),
                role.test().stream()
                        .map(test -> Part.condition(
                                captions.written(test.span()),
                                EdgeTests.of(role, run.logic()).applyAsDouble(own))));
    }

    private Part triple(Triple triple, double own, boolean graded) {
        String aside = graded || own == 1 ? "" : ", of degree " + Captions.number(own);
        return Part.triple(captions.triple(triple) + aside, graded ? own : 1, triple, own);
    }

    private double degreeOf(Triple pattern, Node predicate, Scope scope) {
        double[] found = new double[1];
        Plan.Match lookup =
                new Plan.Match(List.of(Edge.of(pattern.getSubject(), predicate, pattern.getObject())), List.of());
        run.matcher()
                .unfiltered(lookup, scope, degree -> {
                    found[0] = degree;
                    return false;
                })
                .accept(1);
        return found[0];
    }

    private Node term(Node node, Scope scope) {
        return run.terms().term(scope.frame().read(scope.frame().reference(node)));
    }
}
