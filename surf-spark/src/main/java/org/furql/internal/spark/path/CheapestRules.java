package org.furql.internal.spark.path;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.path.Automaton;
import org.furql.internal.path.StepCosts;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.term.TermText;

/**
 * The cheapest paths. A label's score is the negated sum of its steps' indexes, and its values are the number of its
 * counted steps and the corners of its cost. Under MEAN that number is also its anchor.
 */
final class CheapestRules implements Rules {
    private record Step(Predicate<SearchEdge> takes, Optional<StepCosts> costs) {}

    private final Plan.Path path;
    private final Pricing pricing;
    private final ReplicatedPlan replica;
    private final List<Automaton.State> states;
    private final Map<PathForm.Hop, Step> steps = new HashMap<>();

    CheapestRules(Plan.Path path, PathForm form, ReplicatedPlan replica) {
        this.path = path;
        this.pricing = path.rules().pricing().orElseThrow();
        this.replica = replica;
        states = new Automaton(form, replica.logic()).states();
    }

    @Override
    public Label first(String origin) {
        return Label.at(origin, 0, values(0, Trapezoid.at(0)));
    }

    @Override
    public void follow(Label label, String node, SearchEdge arrow, Consumer<Label> next) {
        if (label.hops() >= pricing.maxHops().orElse(Integer.MAX_VALUE)) {
            return;
        }
        for (Automaton.Move move : states.get(label.state()).moves()) {
            Step step = steps.computeIfAbsent(((Automaton.Follow) move).hop(), this::step);
            if (step.takes().test(arrow)) {
                Trapezoid cost =
                        step.costs().map(costs -> cost(costs, node, arrow)).orElse(Trapezoid.at(0));
                int counted = counted(label) + (step.costs().isPresent() ? 1 : 0);
                Label longer = label.along(
                        arrow.leg(),
                        move.target().number(),
                        label.score() - cost.index(),
                        values(counted, sum(label).plus(cost)));
                next.accept(
                        pricing.mean() && counted > 0 ? longer.anchored(List.of(Integer.toString(counted))) : longer);
            }
        }
    }

    @Override
    public boolean dominates(Label first, Label second) {
        return first.score() >= second.score() && (pricing.maxHops().isEmpty() || first.hops() <= second.hops());
    }

    @Override
    public double rank(Label label) {
        return states.get(label.state()).accepts() ? label.score() / pricing.divisor(counted(label)) : NO_MATCH;
    }

    @Override
    public double degree(Label label) {
        return 1;
    }

    @Override
    public Optional<Trapezoid> cost(Label label) {
        return Optional.of(sum(label).dividedBy(pricing.divisor(counted(label))));
    }

    @Override
    public QueryError exceeded() {
        return replica.limits().cheapestExceededAt(path.span());
    }

    private Step step(PathForm.Hop hop) {
        return new Step(
                SearchEdge.takenBy(hop),
                Optional.of(hop).filter(pricing::counts).map(same -> new StepCosts(pricing, hop)));
    }

    private static Trapezoid cost(StepCosts costs, String node, SearchEdge arrow) {
        List<String> quantities = arrow.notes();
        Supplier<Triple> edge = () -> arrow.triple(node);
        return costs.least(quantities.size(), i -> costs.of(TermText.read(quantities.get(i)), edge), edge);
    }

    private static double[] values(int counted, Trapezoid sum) {
        return new double[] {counted, sum.a(), sum.b(), sum.c(), sum.d()};
    }

    private static int counted(Label label) {
        return (int) label.values()[0];
    }

    private static Trapezoid sum(Label label) {
        double[] values = label.values();
        return new Trapezoid(values[1], values[2], values[3], values[4]);
    }
}
