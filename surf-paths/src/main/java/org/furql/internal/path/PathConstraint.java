package org.furql.internal.path;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathTest;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Term;

/** One conditioned part of a path: the resources that it adds to a label, and its condition over them. */
public final class PathConstraint {
    private static final double ROUNDING = 1e-12;

    private final PathForm.Conditioned part;
    private final int offset;
    private final Logic logic;
    private final List<PathResource> resources = new ArrayList<>();
    private final Map<PathCondition.Measure, Integer> places = new EnumMap<>(PathCondition.Measure.class);
    private final Bound bound;
    private double distance = Double.NaN;
    private boolean closing;

    /** The greatest or the least degree that a condition can still have, for the values at a place in an array. */
    @FunctionalInterface
    private interface Bound {
        double of(double[] values, boolean greatest);
    }

    /** Its resources come after the {@code offset} resources of the parts around it. */
    public PathConstraint(PathForm.Conditioned part, int offset, Logic logic) {
        this.logic = logic;
        this.part = part;
        this.offset = offset;
        this.bound = bound(part.test(), false);
    }

    public PathForm.Conditioned part() {
        return part;
    }

    /** How many values it adds to a path. */
    public int width() {
        return resources.size();
    }

    List<PathResource> resources() {
        return resources;
    }

    public boolean readsDistance() {
        return places.containsKey(PathCondition.Measure.DISTANCE);
    }

    /** The node at which the part began. Only for a part that reads DISTANCE. */
    int origin(double[] values) {
        return (int) values[offset + placeOf(PathCondition.Measure.DISTANCE)];
    }

    /** The distance beyond which all are alike to the condition. */
    public double horizon() {
        return resources.get(placeOf(PathCondition.Measure.DISTANCE)).saturation();
    }

    /** Sets the resources for a part that begins at the node. */
    public void open(double[] values, int node) {
        for (int i = 0; i < resources.size(); i++) {
            values[offset + i] = resources.get(i).initial(node);
        }
    }

    /** Changes the resources for one more edge, and gives the same array. */
    public double[] after(double[] values, double edgeDegree) {
        for (int i = 0; i < resources.size(); i++) {
            values[offset + i] = resources.get(i).after(values[offset + i], edgeDegree);
        }
        return values;
    }

    /** The best degree that the condition can have, however the part goes on. */
    public double best(double[] values) {
        return bound.of(values, true);
    }

    /** The condition's degree for a part that ends here. */
    public double close(double[] values, double itsDistance) {
        closing = true;
        distance = itsDistance;
        double degree = bound.of(values, true);
        closing = false;
        return degree;
    }

    private int placeOf(PathCondition.Measure measure) {
        return places.computeIfAbsent(measure, absent -> {
            resources.add(new PathResource(measure, logic));
            return resources.size() - 1;
        });
    }

    private Bound bound(PathTest test, boolean negated) {
        if (test instanceof PathTest.Not not) {
            Bound operand = bound(not.operand(), !negated);
            return (values, greatest) -> Degrees.not(operand.of(values, !greatest));
        } else if (test instanceof PathTest.And and) {
            return combined(and.operands(), negated, logic::and);
        } else if (test instanceof PathTest.Or or) {
            return combined(or.operands(), negated, logic::or);
        }
        PathTest.Is is = (PathTest.Is) test;
        int place = placeOf(is.measure());
        resources.get(place).note(is.term().shape(), negated);
        return atom(is.measure(), is.term(), offset + place);
    }

    private Bound combined(List<PathTest> tests, boolean negated, DoubleBinaryOperator connective) {
        Bound[] operands = tests.stream().map(test -> bound(test, negated)).toArray(Bound[]::new);
        return (values, greatest) -> {
            double degree = operands[0].of(values, greatest);
            for (int i = 1; i < operands.length; i++) {
                degree = connective.applyAsDouble(degree, operands[i].of(values, greatest));
            }
            return degree;
        };
    }

    /** Length and hops can only grow, strength can only shrink, and a distance is unknown until the part ends. */
    private Bound atom(PathCondition.Measure measure, Term term, int place) {
        boolean isDistance = measure == PathCondition.Measure.DISTANCE;
        boolean grows = measure == PathCondition.Measure.LENGTH || measure == PathCondition.Measure.HOPS;
        double core = term.shape().b();
        return (values, greatest) -> {
            if (closing) {
                double value = isDistance ? distance : values[place];
                // The root that SOMEWHAT takes would turn a sum's rounding error into a row.
                return term.shape().degree(value) < ROUNDING ? 0 : term.degree(value);
            }
            double low = grows ? values[place] : 0;
            double high = grows || isDistance ? Double.POSITIVE_INFINITY : values[place];
            return greatest
                    ? term.degree(core < low ? low : Math.min(core, high))
                    : Math.min(term.degree(low), term.degree(high));
        };
    }
}
