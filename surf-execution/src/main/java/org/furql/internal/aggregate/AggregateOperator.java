package org.furql.internal.aggregate;

import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Output;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.StatementTruths;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Aggregate;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.physical.Parallel;
import org.furql.internal.physical.Stage;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** GROUP BY. It reads all that its input makes of a batch, and then passes the groups through HAVING. */
public final class AggregateOperator implements Operator {
    private final Aggregate aggregate;
    private final GroupingSpec grouping;

    /** A cut on the groups says nothing about single rows, so these have a threshold of their own. */
    private final OperatorScope ofRows;

    private final GroupTable table;
    private final GroupOverflow overflow;
    private final Output output;
    private final int[] keySlots;
    private final int[] resultSlots;
    private final int[] truthSlots;
    private final List<IntUnaryOperator> resultIds;
    private final int numberSlot;
    private @Nullable Operator input;
    private StatementTruths truths = StatementTruths.NONE;

    public AggregateOperator(Aggregate aggregate, Wiring wiring) {
        this.aggregate = aggregate;
        grouping = aggregate.grouping();
        ofRows = wiring.scope().independent(0);
        Set<Var> columns = aggregate.input().results();
        table = new GroupTable(grouping, ofRows, columns);
        overflow = new GroupOverflow(ofRows, ofRows.slots(columns), table.groups(), table::bytes, table);
        Operator having = wiring.scope().with(() -> truths).compile(aggregate.having(), wiring.next());
        Wiring groups = new Wiring(wiring.scope(), Set.of(), aggregate.having().arguments(), having);
        output = groups.newOutput();
        keySlots = grouping.keys().stream().mapToInt(groups::outputSlot).toArray();
        resultSlots = grouping.aggregations().stream()
                .map(Aggregation::variable)
                .mapToInt(groups::outputSlot)
                .toArray();
        resultIds = grouping.aggregations().stream()
                .map(Aggregation::variable)
                .map(wiring.query()::idsFor)
                .toList();
        truthSlots = grouping.statements().stream()
                .mapToInt(statement -> statement.value().map(groups::outputSlot).orElse(Wiring.UNREAD))
                .toArray();
        numberSlot = groups.outputSlot(GroupingSpec.GROUP);
    }

    @Override
    public boolean push(Batch arguments) {
        if (!groupInParallel(arguments)) {
            input = input == null ? ofRows.compile(aggregate.input(), overflow) : input;
            input.push(arguments);
        }
        // Without keys, aggregates have a result even for no rows. A statement speaks only of groups that B matches.
        if (table.groups().size() == 0
                && grouping.keys().isEmpty()
                && grouping.statements().isEmpty()) {
            table.groups().addEmpty();
        }
        boolean more;
        do {
            more = giveGroups();
            table.clear();
        } while (more && overflow.nextPass());
        overflow.discard();
        return more;
    }

    private boolean groupInParallel(Batch arguments) {
        List<Stage> stages = aggregate.input().stages();
        return grouping.partial()
                && ofRows.query().helpers().threads() > 1
                && stages.size() == 1
                && stages.get(0).operation() instanceof Parallel parallel
                && new PartialAggregation(grouping, parallel)
                        .fill(
                                table,
                                ofRows,
                                arguments.copy(
                                        0,
                                        arguments.size(),
                                        ofRows.slots(aggregate.input().arguments())));
    }

    private boolean giveGroups() {
        truths = table.truths();
        boolean more = true;
        for (int first = 0; more && first < table.groups().size(); first += ofRows.batchRows()) {
            fill(
                    output.rows(),
                    first,
                    Math.min(ofRows.batchRows(), table.groups().size() - first));
            more = output.flush();
        }
        return more;
    }

    /** Makes rows of a range of groups. */
    private void fill(Batch rows, int first, int count) {
        Groups groups = table.groups();
        boolean byBestRow = grouping.ranksByBestRow();
        for (int group = first; group < first + count; group++) {
            int row = rows.addRow(
                    byBestRow ? groups.degree(group) : 1,
                    rows.hasLineage() ? groups.lineage(group, byBestRow) : Lineage.NONE);
            output.set(row, numberSlot, group);
        }
        for (int statement = 0; statement < truthSlots.length; statement++) {
            if (truthSlots[statement] != Wiring.UNREAD) {
                fillTruths(rows, statement, first);
            }
        }
        for (int key = 0; key < keySlots.length; key++) {
            if (keySlots[key] != Wiring.UNREAD) {
                groups.keys(key, first, count, rows.column(keySlots[key]));
            }
        }
        for (int i = 0; i < resultSlots.length; i++) {
            if (resultSlots[i] != Wiring.UNREAD) {
                table.results(i, first, count, resultIds.get(i), rows.column(resultSlots[i]));
            }
        }
    }

    /** For a statement that is a value. */
    private void fillTruths(Batch rows, int statement, int first) {
        QueryContext query = ofRows.query();
        IntUnaryOperator ids =
                query.idsFor(grouping.statements().get(statement).value().orElseThrow());
        for (int row = 0; row < rows.size(); row++) {
            rows.column(truthSlots[statement])[row] = ids.applyAsInt(
                    query.terms().looseNumber(TermKind.DOUBLE, truths.truths().get(statement)[first + row]));
            if (query.captions().isPresent()) {
                Part.Source reason = truths.reasons().get(statement).apply(first + row);
                rows.setLineage(
                        row,
                        rows.lineage(row)
                                .with(() -> List.of(Part.of(Part.Kind.VALUE, "as a value", 1, reason.parts()))));
            }
        }
    }
}
