package org.furql.internal.spark.path;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A partial path, which is kept at the node where it ends.
 *
 * @param origin the node where it starts
 * @param score the higher the better; it never rises along a path
 * @param values what its {@link Rules} carry along besides
 * @param anchors text that two labels must share to be compared
 * @param walk its {@link SearchEdge#leg}s, where those are wanted
 * @param round when it was first kept
 */
record Label(
        String origin, int state, double score, double[] values, List<String> anchors, String walk, int hops, int round)
        implements Serializable {

    /** Decides between labels that are equally good, so that a round which Spark runs again keeps the same. */
    static final Comparator<Label> PREFERENCE = Comparator.comparingDouble(Label::score)
            .reversed()
            .thenComparingInt(Label::hops)
            .thenComparing(Label::values, Arrays::compare)
            .thenComparing(Label::walk);

    /** The empty path. */
    static Label at(String origin, double score, double[] values) {
        return new Label(origin, 0, score, values, List.of(), "", 0, 0);
    }

    /** After one more edge. */
    Label along(String leg, int newState, double newScore, double[] newValues) {
        return new Label(origin, newState, newScore, newValues, anchors, walk + leg, hops + 1, round);
    }

    /** After a move that follows no edge. */
    Label moved(int newState, double newScore, double[] newValues) {
        return new Label(origin, newState, newScore, newValues, anchors, walk, hops, round);
    }

    Label anchored(List<String> newAnchors) {
        return new Label(origin, state, score, values, newAnchors, walk, hops, round);
    }

    Label keptIn(int newRound) {
        return new Label(origin, state, score, values, anchors, walk, hops, newRound);
    }
}
