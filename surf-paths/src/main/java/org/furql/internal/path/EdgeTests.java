package org.furql.internal.path;

import java.util.function.DoubleUnaryOperator;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathTest;
import org.furql.internal.plan.Role;
import org.furql.internal.score.Logic;

/** What an edge's role makes of a degree above 0. A condition judges the edge as a path of one hop. */
public final class EdgeTests {
    private EdgeTests() {}

    public static DoubleUnaryOperator of(Role role, Logic logic) {
        if (!(role instanceof Role.Relationship relationship)
                || relationship.test().isEmpty()) {
            return role.equals(Role.GRADED) ? DoubleUnaryOperator.identity() : any -> 1;
        }
        PathForm.Conditioned part = relationship.test().get();
        if (part.test() instanceof PathTest.Is is && is.measure() == PathCondition.Measure.STRENGTH) {
            return is.term()::degree;
        }
        PathConstraint level = new PathConstraint(part, 0, logic);
        double[] values = new double[level.resources().size()];
        return degree -> {
            level.open(values, 0);
            return level.close(level.after(values, degree), Double.NaN);
        };
    }
}
