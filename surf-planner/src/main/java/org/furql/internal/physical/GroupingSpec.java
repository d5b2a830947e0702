package org.furql.internal.physical;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Variables;

/**
 * What an {@link Aggregate} computes for each group.
 *
 * @param subplans for the patterns of the statements, and those in the aggregates' arguments
 * @param degreeOfA where a {@link FlatOptional} has matched the one statement's A, the variable with its degree
 * @param partial whether each thread of a parallel input may group its own rows, to be merged at the end
 */
public record GroupingSpec(
        List<Var> keys,
        List<Aggregation> aggregations,
        List<Statement> statements,
        List<Subplan> subplans,
        Optional<Var> degreeOfA,
        boolean partial) {
    /** In HAVING it holds the number of the group, and no term. */
    public static final Var GROUP = Var.alloc(ARQConstants.allocVarMarker + "group number");

    /** Whether a group has the degree of its best row. With a statement in HAVING, it has that of its HAVING alone. */
    public boolean ranksByBestRow() {
        return statements.stream().allMatch(statement -> statement.value().isPresent());
    }

    Set<Var> reads() {
        Set<Var> reads = Variables.plus(keys, degreeOfA.stream().toList());
        aggregations.forEach(aggregation -> reads.addAll(aggregation.reads()));
        statements.forEach(statement -> reads.addAll(statement.over()));
        return reads;
    }

    GroupingSpec map(UnaryOperator<Pipeline> change) {
        return new GroupingSpec(keys, aggregations, statements, Subplan.mapAll(subplans, change), degreeOfA, partial);
    }
}
