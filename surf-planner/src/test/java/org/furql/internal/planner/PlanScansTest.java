package org.furql.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.HashJoin;
import org.furql.internal.physical.Intersect;
import org.furql.internal.physical.PhysicalPlan;
import org.junit.jupiter.api.Test;

class PlanScansTest {
    private static List<HashJoin> joins(String pattern) {
        return Planned.operations(plan(pattern), HashJoin.class);
    }

    private static PhysicalPlan plan(String pattern) {
        return Planned.plan("SELECT * { " + pattern + " }", PlanningOptions.Strategy.SCANS, false);
    }

    private static boolean filtersItsScan(HashJoin join) {
        return join.build().stages().stream().anyMatch(stage -> stage.operation() instanceof Filter);
    }

    @Test
    void filterOfOnePatternRunsBeforeItsJoin() {
        assertThat(joins("?a :p ?b . ?b :q ?y FILTER (?y > 2000)"))
                .hasSize(2)
                .filteredOn(PlanScansTest::filtersItsScan)
                .hasSize(1);
    }

    @Test
    void filterOfTwoPatternsWaitsForTheirJoin() {
        assertThat(joins("?a :p ?b . ?b :q ?y FILTER (?y > ?a)")).hasSize(2).noneMatch(PlanScansTest::filtersItsScan);
    }

    @Test
    void cycleIsClosedByAJoinOnBothEnds() {
        String triangle = "?a :p ?b . ?b :p ?c . ?c :p ?a";

        assertThat(joins(triangle)).extracting(join -> join.keys().size()).containsExactly(0, 1, 2);
        assertThat(Planned.operations(plan(triangle), Intersect.class)).isEmpty();
    }
}
