package org.furql.internal.path;

import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Trapezoid;

/**
 * One measure that a label carries for one condition, and which of two values is as good as the other however the path
 * goes on. That depends on where the condition's degree rises and falls with the measure.
 */
final class PathResource {
    private final PathCondition.Measure measure;
    private final Logic logic;
    private double firstRise = Double.POSITIVE_INFINITY;
    private double lastRise = Double.NEGATIVE_INFINITY;
    private double firstFall = Double.POSITIVE_INFINITY;
    private double lastFall = Double.NEGATIVE_INFINITY;

    /** For DISTANCE, the value carried is the node at which the condition's part began. */
    PathResource(PathCondition.Measure measure, Logic logic) {
        this.logic = logic;
        this.measure = measure;
    }

    /** Takes note of a term on this measure. Under a negation its edges swap their roles. */
    void note(Trapezoid shape, boolean negated) {
        if (shape.rises()) {
            noteEdge(shape.a(), shape.b(), !negated);
        }
        if (shape.falls()) {
            noteEdge(shape.c(), shape.d(), negated);
        }
    }

    /** A step may take place just outside its point, so an edge is taken to be that much wider. */
    private void noteEdge(double from, double to, boolean rising) {
        if (rising) {
            firstRise = Math.min(firstRise, Math.nextDown(from));
            lastRise = Math.max(lastRise, Math.nextUp(to));
        } else {
            firstFall = Math.min(firstFall, Math.nextDown(from));
            lastFall = Math.max(lastFall, Math.nextUp(to));
        }
    }

    /** From here on, the condition tells no two values apart. */
    double saturation() {
        return Math.max(lastRise, lastFall);
    }

    double initial(int node) {
        return switch (measure) {
            case LENGTH, HOPS -> 0;
            case STRENGTH -> 1;
            case DISTANCE -> node;
        };
    }

    double after(double value, double edgeDegree) {
        return switch (measure) {
            case LENGTH -> value + 1 / edgeDegree;
            case HOPS -> value + 1;
            case STRENGTH -> logic.and(value, edgeDegree);
            case DISTANCE -> value;
        };
    }

    /** Whether a path with the first value does at least as well as one with the second, however both go on. */
    boolean isAsGood(double first, double second) {
        if (first == second) {
            return true;
        }
        return switch (measure) {
            case LENGTH, HOPS -> first < second ? first >= lastRise : second >= lastFall;
            // Under min, two strengths above an edge stay above it or become equal. Other norms can part them on it.
            case STRENGTH ->
                first < second
                        ? (logic == Logic.GOEDEL && first >= lastRise) || second <= firstRise
                        : (logic == Logic.GOEDEL && second >= lastFall) || first <= firstFall;
            case DISTANCE -> false;
        };
    }
}
