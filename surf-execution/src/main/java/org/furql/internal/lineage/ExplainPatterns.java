package org.furql.internal.lineage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.formula.Mapping;
import org.furql.internal.match.DirectedSearch;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.path.Finder;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.score.Degrees;
import org.furql.internal.walk.Walk;
import org.furql.internal.why.Captions;
import org.furql.internal.why.Part;

/** The triples that a row has matched, with their degrees, which it looks up again. */
record ExplainPatterns(OperatorScope scope, RowSnapshot row) {
    Part.Source of(Operation operation) {
        return () -> operation instanceof PathSearch search
                ? List.of(path(search.path()))
                : operation.matched().stream().flatMap(this::edge).toList();
    }

    private Captions captions() {
        return scope.query().captions().orElseThrow();
    }

    /** Searches again between the row's ends. The path is given a name, so that its walks are kept. */
    private Part path(Plan.Path path) {
        Plan.Path named = new Plan.Path(
                path.subject(), path.form(), path.object(), Optional.of(Var.alloc("path")), path.rules(), path.span());
        Finder finder = new DirectedSearch(named, false, scope.independent(0)).finder();
        int end = row.id(path.object(), scope);
        finder.degree(row.id(path.subject(), scope), end, Degrees.TOLERANCE);
        Walk walk = finder.walk(end);
        List<Part> parts = new ArrayList<>();
        List<Triple> triples = walk.triples();
        for (int i = 0; i < triples.size(); i++) {
            parts.add(triple(
                    triples.get(i),
                    walk.legs().get(i).degree(),
                    path.rules().graded() && path.rules().pricing().isEmpty()));
        }
        finder.verdicts(end)
                .forEach(verdict -> parts.add(Part.condition(captions().written(verdict.span()), verdict.degree())));
        return Part.of(
                Part.Kind.PATH,
                captions().path(walk)
                        + walk.cost()
                                .map(cost -> String.format(Locale.ROOT, ", the cheapest at %.3f", cost.index()))
                                .orElse(""),
                parts.stream().mapToDouble(Part::degree).reduce(1, scope.query().logic()::and),
                parts);
    }

    private Stream<Part> edge(Edge edge) {
        QueryContext query = scope.query();
        Triple pattern = edge.triple();
        Triple triple =
                Triple.create(term(pattern.getSubject()), term(pattern.getPredicate()), term(pattern.getObject()));
        if (!(edge.role() instanceof Role.Relationship role)) {
            return Stream.of(triple(
                    triple,
                    query.access().degree(scope.graph(), triple),
                    edge.role().equals(Role.GRADED)));
        }
        Node reifier = term(role.twin());
        double own = query.view().twins(triple).stream()
                .filter(twin ->
                        reifier.equals(Mapping.NOTHING) || twin.reifier().equals(reifier))
                .findFirst()
                .orElseThrow()
                .degree();
        return Stream.concat(
                Stream.of(triple(triple, own, false)),
                role.test().stream()
                        .map(test -> Part.condition(
                                captions().written(test.span()),
                                EdgeTests.of(role, query.logic()).applyAsDouble(own))));
    }

    private Part triple(Triple triple, double own, boolean graded) {
        String aside = graded || own == 1 ? "" : ", of degree " + Captions.number(own);
        return Part.triple(captions().triple(triple) + aside, graded ? own : 1, triple, own);
    }

    private Node term(Node node) {
        return scope.query().terms().term(row.id(node, scope));
    }
}
