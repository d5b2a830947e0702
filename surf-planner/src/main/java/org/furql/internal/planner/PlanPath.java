package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Domain;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.estimate.Estimator;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.physical.PathLookups;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.physical.PathStarts;
import org.furql.internal.physical.Subplan;
import org.furql.internal.plan.DefinedRelation;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/** Adds a search for paths, after a scan of its starts where neither end is bound. */
final class PlanPath {
    private PlanPath() {}

    static void add(PipelineBuilder rows, Plan.Path path) {
        rows.noteRead(path, Optional.empty());
        List<PathLookups.Pairs> relations = new ArrayList<>();
        Map<Node, GraphStatistics.Counts> counts = new HashMap<>();
        for (DefinedRelation relation : path.definitions()) {
            PipelineBuilder all = rows.independent();
            relations.add(PlanApply.pairs(all, relation));
            Estimate pairs = all.estimate();
            counts.put(
                    relation.predicate(),
                    new GraphStatistics.Counts(
                            pairs.rows(),
                            pairs.domain(relation.subject()).distinct(),
                            pairs.domain(relation.object()).distinct()));
            rows.charge(pairs.cost());
        }
        Estimator estimator = rows.estimator().with(counts);
        Set<Var> ends = Variables.among(path.subject(), path.object());
        if (path.subject().isVariable()
                && path.object().isVariable()
                && rows.presentAmong(ends).isEmpty()) {
            double starts = estimator.starts(path);
            Estimate before = rows.estimate();
            Set<Var> subject = Variables.among(path.subject());
            rows.append(
                    new PathStarts(path, new PathLookups(relations, List.of())),
                    subject,
                    before.then(before.rows() * starts, before.rows() * starts)
                            .binding(subject, variable -> Domain.of(starts)));
        }
        // A search serves all the rows that have its start, so it starts from the end with fewer values.
        Estimate known = rows.estimate();
        boolean fromObject = path.subject().isVariable()
                && (!path.object().isVariable()
                        || known.distinct(Variables.among(path.object()))
                                < known.distinct(Variables.among(path.subject())));
        rows.append(
                new PathSearch(
                        path, fromObject, rows.substitutedAmong(ends), new PathLookups(relations, tests(rows, path))),
                path.outputs(),
                estimator.after(rows.estimate(), path));
    }

    /** They see the row, the path with its ends, and the relationship that is tried. */
    private static List<Subplan> tests(PipelineBuilder rows, Plan.Path path) {
        Set<Var> own = path.outputs();
        path.rules().choice().stepTest().ifPresent(test -> own.addAll(test.variables()));
        PipelineBuilder tried = rows.continued();
        tried.seed(own, rows.estimate().binding(own, rows.estimate()::domain));
        return new PlanSubplans(tried, Dependencies.of(path)).all();
    }
}
