package org.furql.internal.lineage;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Variables;
import org.furql.internal.why.Part;

/** Adds to each row's lineage what an operation has matched or tested. */
public final class LineageOperators {
    private LineageOperators() {}

    /** The operator that the factory makes, with whatever the query's reasons and quality scores need around it. */
    public static Operator around(Operation operation, Wiring wiring, Function<Wiring, Operator> factory) {
        OperatorScope scope = wiring.scope();
        boolean traced = scope.query().captions().isPresent();
        Operator next = wiring.next();
        if (scope.marking() && scope.query().quality().isPresent()) {
            for (Edge edge : operation.matched()) {
                next = new MarkEdge(edge, scope, wiring.outputs(), next);
            }
        }
        if (traced
                && ((operation instanceof PathSearch search && search.isRepeatable())
                        || !operation.matched().isEmpty())) {
            next = noting(
                    scope,
                    wiring.outputs(),
                    operation.reads(),
                    row -> new ExplainPatterns(scope, row).of(operation),
                    next);
        }
        Operator operator = factory.apply(new Wiring(scope, wiring.inputs(), wiring.outputs(), next));
        if (traced && operation instanceof Filter filter) {
            Set<Var> read = Variables.plus(filter.reads(), List.of(GroupingSpec.GROUP));
            filter.children().forEach(child -> read.addAll(child.arguments()));
            return noting(scope, wiring.inputs(), read, row -> new ExplainConditions(scope, row, filter), operator);
        }
        return operator;
    }

    private static Operator noting(
            OperatorScope scope,
            Set<Var> present,
            Set<Var> read,
            Function<RowSnapshot, Part.Source> reason,
            Operator next) {
        Set<Var> variables = new LinkedHashSet<>(read);
        variables.retainAll(present);
        int[] slots = scope.slots(variables);
        return rows -> {
            for (int row = 0; row < rows.size(); row++) {
                rows.setLineage(row, rows.lineage(row).with(reason.apply(RowSnapshot.of(rows, row, variables, slots))));
            }
            return next.push(rows);
        };
    }
}
