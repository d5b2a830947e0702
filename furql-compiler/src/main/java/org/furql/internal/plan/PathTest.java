package org.furql.internal.plan;

import java.util.List;
import java.util.stream.Stream;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.score.Term;

/** A condition on a path's measures. A comparison is a term whose edges are steps. */
public sealed interface PathTest {
    /** Every test of one measure in it. */
    default Stream<Is> leaves() {
        if (this instanceof And and) {
            return and.operands().stream().flatMap(PathTest::leaves);
        } else if (this instanceof Or or) {
            return or.operands().stream().flatMap(PathTest::leaves);
        }
        return this instanceof Not not ? not.operand().leaves() : Stream.of((Is) this);
    }

    default boolean readsStrength() {
        return leaves().anyMatch(is -> is.measure() == PathCondition.Measure.STRENGTH);
    }

    /** The term's degree at the measure. */
    record Is(PathCondition.Measure measure, Term term) implements PathTest {}

    /** The least of the degrees. */
    record And(List<PathTest> operands) implements PathTest {}

    /** The greatest of the degrees. */
    record Or(List<PathTest> operands) implements PathTest {}

    /** 1 less the degree. */
    record Not(PathTest operand) implements PathTest {}
}
