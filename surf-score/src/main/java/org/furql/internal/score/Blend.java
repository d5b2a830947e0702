package org.furql.internal.score;

import java.util.Arrays;
import java.util.List;

/** A connective in which a good degree can make up for a poor one. */
public sealed interface Blend {
    /**
     * Its degree, where each operand is only known to lie between two. Give the low ends first for the least that it
     * can be, and the high ends first for the greatest. Where all are known, give them twice.
     */
    double extreme(double[] these, double[] others);

    /** WMEAN, WMIN or WMAX. Each rises with each operand. */
    record Weighted(Kind kind, List<Double> weights) implements Blend {
        /** What is made of the weighted degrees. */
        public enum Kind {
            WMEAN,
            WMIN,
            WMAX
        }

        public Weighted {
            weights = List.copyOf(weights);
            double most = kind == Kind.WMEAN ? Double.MAX_VALUE / weights.size() : 1;
            if (!weights.stream().allMatch(weight -> weight >= 0 && weight <= most)) {
                throw new IllegalArgumentException("the weights of " + kind
                        + (kind == Kind.WMEAN ? " cannot be negative" : " lie from 0 to 1") + ": " + weights);
            } else if (kind == Kind.WMEAN && weights.stream().allMatch(weight -> weight == 0)) {
                throw new IllegalArgumentException("the weights of WMEAN cannot all be 0");
            }
        }

        @Override
        public double extreme(double[] these, double[] others) {
            double result = kind == Kind.WMIN ? 1 : 0;
            double total = 0;
            for (int i = 0; i < these.length; i++) {
                double weight = weights.get(i);
                total += weight;
                result = switch (kind) {
                    case WMEAN -> result + weight * these[i];
                    case WMIN -> Math.min(result, Math.max(1 - weight, these[i]));
                    case WMAX -> Math.max(result, Math.min(weight, these[i]));
                };
            }
            return kind == Kind.WMEAN ? result / total : result;
        }
    }

    /** "Q of the conditions hold". The quantifier's rising edge gains with each operand, and its falling edge loses. */
    record Quantified(Quantifier quantifier, Interpretation interpretation) implements Blend {
        @Override
        public double extreme(double[] these, double[] others) {
            Trapezoid shape = quantifier.shape();
            double enough = shape.rises() ? truth(Trapezoid.rising(shape.a(), shape.b()), these) : 1;
            return Math.min(enough, shape.falls() ? truth(Trapezoid.falling(shape.c(), shape.d()), others) : 1);
        }

        private double truth(Trapezoid edge, double[] degrees) {
            double[] ones = new double[degrees.length];
            Arrays.fill(ones, 1);
            return interpretation.truth(
                    new Quantifier(edge, quantifier.relative()), new Group(ones, degrees), Logic.GOEDEL);
        }
    }
}
