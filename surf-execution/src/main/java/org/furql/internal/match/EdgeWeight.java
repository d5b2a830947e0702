package org.furql.internal.match;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.plan.Role;
import org.furql.internal.score.Logic;
import org.furql.internal.store.column.Adjacency;

/**
 * What an edge's role makes of the degree of a triple that it matches.
 *
 * @param counts false where each triple counts as 1
 * @param test turns the triple's degree into the row's, unless they are the same
 */
record EdgeWeight(Logic logic, boolean counts, Optional<DoubleUnaryOperator> test) {
    static EdgeWeight of(Role role, Logic logic) {
        boolean tested = role instanceof Role.Relationship relationship
                && relationship.test().isPresent();
        return new EdgeWeight(
                logic,
                tested || role.equals(Role.GRADED),
                tested ? Optional.of(EdgeTests.of(role, logic)) : Optional.empty());
    }

    double join(double degree, double ofTriple) {
        return counts ? logic.and(degree, test.isPresent() ? test.get().applyAsDouble(ofTriple) : ofTriple) : degree;
    }

    /** Joins some degrees, from an offset on, with those of the edges at some positions. */
    void join(double[] degrees, int at, Adjacency edges, int[] positions, int count, double[] scratch) {
        if (!lowers(edges)) {
            return;
        }
        if (edges.isCrisp()) {
            Arrays.fill(scratch, 0, count, 1);
        } else {
            edges.gatherDegrees(positions, count, scratch);
        }
        if (test.isPresent()) {
            DoubleUnaryOperator function = test.get();
            for (int i = 0; i < count; i++) {
                scratch[i] = function.applyAsDouble(scratch[i]);
            }
        }
        logic.and(degrees, at, scratch, count);
    }

    /** Whether two degrees above 0 may give 0. */
    boolean mayComeToZero() {
        return counts && (test.isPresent() || logic != Logic.GOEDEL);
    }

    /** Whether some of these edges may lower a degree. */
    boolean lowers(Adjacency edges) {
        return counts && (!edges.isCrisp() || test.isPresent());
    }
}
