package org.furql.internal.spark.path;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.path.Goal;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.spark.query.ReplicatedPlan;

/** What one kind of search makes of labels. One task uses an instance. */
interface Rules {
    /** What {@link #rank} gives for a path that does not match. */
    double NO_MATCH = Double.NEGATIVE_INFINITY;

    Label first(String origin);

    /** Gives the labels that an edge out of the node leads to. */
    void follow(Label label, String node, SearchEdge arrow, Consumer<Label> next);

    /** Gives the labels that the node has besides, by moves that follow no edge. */
    default void move(Label label, String node, Consumer<Label> next) {}

    /** Whether the first does at least as well as the second, however both go on. They share all that is no measure. */
    boolean dominates(Label first, Label second);

    /** The higher, the better as a path that ends here. */
    double rank(Label label);

    /** The degree of a path that matches. */
    default double degree(Label label) {
        return rank(label);
    }

    default Optional<Trapezoid> cost(Label label) {
        return Optional.empty();
    }

    /** The conditioned part that the label cannot leave until its DISTANCE is known, by its number. */
    default OptionalInt awaited(Label label) {
        return OptionalInt.empty();
    }

    /** The error for a search that has outgrown its budget. */
    QueryError exceeded();

    static Rules of(Plan.Path path, boolean reversed, double threshold, ReplicatedPlan replica) {
        PathForm form = reversed ? path.form().reversed() : path.form();
        if (path.rules().pricing().isPresent()) {
            return new CheapestRules(path, form, replica);
        }
        return path.rules().trails()
                ? new TrailRules(path, form, replica)
                : new FuzzyRules(path, form, Goal.STRONGEST, threshold, replica);
    }
}
