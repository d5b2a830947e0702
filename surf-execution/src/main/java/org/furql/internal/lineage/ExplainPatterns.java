package org.furql.internal.lineage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.context.EdgeReasons;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.formula.Mapping;
import org.furql.internal.match.DirectedSearch;
import org.furql.internal.path.Finder;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.PathLookups;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.score.Degrees;
import org.furql.internal.why.Part;

/** The triples that a row has matched, with their degrees, which it looks up again. */
record ExplainPatterns(OperatorScope scope, RowSnapshot row) {
    Part.Source of(Operation operation) {
        return () -> operation instanceof PathSearch search
                ? List.of(path(search.path()))
                : operation.matched().stream().flatMap(this::edge).toList();
    }

    /** Searches again between the row's ends. The path is given a name, so that its walks are kept. */
    private Part path(Plan.Path path) {
        Plan.Path named = new Plan.Path(
                path.subject(), path.form(), path.object(), Optional.of(Var.alloc("path")), path.rules(), path.span());
        Finder finder =
                new DirectedSearch(named, PathLookups.NONE, Optional.empty(), false, scope.independent(0)).finder();
        int end = row.id(path.object(), scope);
        finder.degree(row.id(path.subject(), scope), end, Degrees.TOLERANCE);
        return new EdgeReasons(scope.query())
                .ofPath(finder.walk(end), finder.verdicts(end), path, stored -> Optional.empty());
    }

    private Stream<Part> edge(Edge edge) {
        QueryContext query = scope.query();
        Triple pattern = edge.triple();
        Triple triple =
                Triple.create(term(pattern.getSubject()), term(pattern.getPredicate()), term(pattern.getObject()));
        double own = edge.role() instanceof Role.Relationship role
                ? degreeOf(triple, term(role.twin()))
                : query.access().degree(scope.graph(), triple);
        return new EdgeReasons(query).ofRole(triple, own, edge.role(), Optional.empty()).stream();
    }

    private double degreeOf(Triple triple, Node reifier) {
        return scope.query().view().twins(triple).stream()
                .filter(twin ->
                        reifier.equals(Mapping.NOTHING) || twin.reifier().equals(reifier))
                .findFirst()
                .orElseThrow()
                .degree();
    }

    private Node term(Node node) {
        return scope.query().terms().term(row.id(node, scope));
    }
}
