package org.furql.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;

/**
 * Which of the paths between two nodes are rows.
 *
 * @param count how many, for {@link Kind#TOP}
 * @param stepTest what each relationship on them must pass
 * @param pathTest has a match for the paths that count when the shortest are chosen. It reads the path's name and ends.
 */
public record PathChoice(Kind kind, int count, Optional<StepTest> stepTest, Optional<Plan> pathTest) {
    public static final PathChoice BEST = new PathChoice(Kind.BEST, 1, Optional.empty(), Optional.empty());

    /** The last three are Cypher's, and their paths use no relationship twice. */
    public enum Kind {
        /** A best one. */
        BEST,
        /** The best few that visit no node twice. */
        TOP,
        ALL,
        /** One with the fewest relationships. */
        ONE_SHORTEST,
        ALL_SHORTEST
    }

    /** A pattern that has a match where the variables hold a relationship that may be taken. */
    public record StepTest(Var subject, Var predicate, Var object, Var twin, Plan pattern) {
        public List<Var> variables() {
            return List.of(subject, predicate, object, twin);
        }
    }

    public static PathChoice top(int count) {
        return new PathChoice(Kind.TOP, count, Optional.empty(), Optional.empty());
    }

    List<Condition> tests() {
        return Stream.concat(stepTest.map(StepTest::pattern).stream(), pathTest.stream())
                .<Condition>map(Condition.Exists::new)
                .toList();
    }
}
