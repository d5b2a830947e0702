package org.furql.internal.sort;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Sort;

/**
 * Ranks the rows of its input. Once LIMIT is full, its weakest row is a threshold, and at degree 1 there is nothing
 * left to find.
 */
public final class SortOperator implements Operator {
    private final ExternalSorter sorter;
    private final Operator input;
    private final Operator next;

    public SortOperator(Sort sort, Wiring wiring) {
        next = wiring.next();
        OperatorScope scope = wiring.scope();
        Set<Var> columns = sort.input().results();
        List<RowOrder> criteria = new ArrayList<>();
        sort.keys()
                .forEach(key -> criteria.add(TermOrder.of(key, scope.reader(key.variable(), columns), scope.query())));
        criteria.add(LongOrder.BY_DEGREE);
        sort.tieBreakers()
                .forEach(variable ->
                        criteria.add(TermOrder.ofSpellings(scope.reader(variable, columns), scope.query())));
        sorter = new ExternalSorter(scope, scope.slots(columns), criteria, sort.wanted());
        DegreeThreshold threshold = scope.threshold();
        Operator sink = rows -> {
            sorter.push(rows);
            if (sort.raisesThreshold()) {
                sorter.lastDegree()
                        .ifPresent(weakest ->
                                threshold.raise(sort.tieBreakers().isEmpty() ? Math.nextUp(weakest) : weakest));
            }
            return threshold.level() <= 1;
        };
        input = scope.compile(sort.input(), sink);
    }

    @Override
    public boolean push(Batch arguments) {
        input.push(arguments);
        return sorter.drain(next);
    }
}
