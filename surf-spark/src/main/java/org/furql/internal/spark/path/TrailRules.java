package org.furql.internal.spark.path;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.path.PathConstraint;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Degrees;
import org.furql.internal.spark.query.ReplicatedPlan;

/**
 * Cypher's repetition, which never uses one relationship twice. That rule defeats dominance, so a label's anchor is its
 * walk. Without a condition, that is only so up to the lower bound: from there on the shortest way is as good as any.
 */
final class TrailRules implements Rules {
    private final Plan.Path path;
    private final ReplicatedPlan replica;
    private final PathForm.Repeat repeat;
    private final Optional<PathConstraint> level;
    private final Predicate<SearchEdge> takes;

    TrailRules(Plan.Path path, PathForm form, ReplicatedPlan replica) {
        this.path = path;
        this.replica = replica;
        level = form instanceof PathForm.Conditioned part
                ? Optional.of(new PathConstraint(part, 0, replica.logic()))
                : Optional.empty();
        repeat = (PathForm.Repeat)
                level.map(condition -> condition.part().body()).orElse(form);
        takes = form.hops().map(SearchEdge::takenBy).reduce(Predicate::or).orElseThrow();
    }

    @Override
    public Label first(String origin) {
        double[] measures = new double[level.map(PathConstraint::width).orElse(0)];
        level.ifPresent(condition -> condition.open(measures, 0));
        return Label.at(origin, 1, measures);
    }

    @Override
    public void follow(Label label, String node, SearchEdge arrow, Consumer<Label> next) {
        if (label.hops() >= repeat.max() || repeat.min() > repeat.max() || !takes.test(arrow)) {
            return;
        }
        int uses = uses(label, node, arrow);
        if (uses < arrow.notes().size()) {
            double degree = Double.parseDouble(arrow.notes().get(uses));
            double[] measures = label.values().clone();
            level.ifPresent(condition -> condition.after(measures, degree));
            String leg = new SearchEdge(arrow.predicate(), arrow.backward(), arrow.target(), degree, List.of()).leg();
            Label longer = label.along(leg, 0, 1, measures);
            if (level.map(condition -> condition.best(measures) >= Degrees.TOLERANCE)
                    .orElse(true)) {
                next.accept(
                        level.isPresent() || longer.hops() <= repeat.min()
                                ? longer.anchored(List.of(longer.walk()))
                                : longer);
            }
        }
    }

    @Override
    public boolean dominates(Label first, Label second) {
        return first.hops() <= second.hops();
    }

    @Override
    public double rank(Label label) {
        double degree = level.map(condition -> condition.close(label.values(), Double.NaN))
                .orElse(1.0);
        return label.hops() >= repeat.min() && degree >= Degrees.TOLERANCE ? degree : NO_MATCH;
    }

    @Override
    public QueryError exceeded() {
        return replica.limits().trailsExceededAt(path.span());
    }

    /** How often the label has used the arrow's triple, in either direction. */
    private static int uses(Label label, String node, SearchEdge arrow) {
        List<String> ends = ends(node, arrow);
        int uses = 0;
        String at = label.origin();
        for (SearchEdge leg : SearchEdge.legs(label.walk())) {
            uses += leg.predicate().equals(arrow.predicate()) && ends(at, leg).equals(ends) ? 1 : 0;
            at = leg.target();
        }
        return uses;
    }

    private static List<String> ends(String from, SearchEdge arrow) {
        return arrow.backward() ? List.of(arrow.target(), from) : List.of(from, arrow.target());
    }
}
