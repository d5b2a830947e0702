package org.furql.internal.join;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.EdgeReasons;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Output;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.Wiring;
import org.furql.internal.formula.Mapping;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.physical.Apply;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Role;
import org.furql.internal.why.Evidence;
import org.jspecify.annotations.Nullable;

/** Runs a pipeline for each row by itself, and joins the row with what that gives. */
public final class ApplyOperator implements Operator {
    private final OperatorScope scope;
    private final Optional<DefinedEdge> edge;
    private final Transfer[] arguments;
    private final Transfer[] results;
    /** For each result, what the row has for its variable already. */
    private final ColumnReader[] given;
    /** Whether the two ends of a defined relation are one variable. */
    private final boolean loop;

    private final ColumnReader[] ends;
    private final int twinSlot;
    private final DoubleUnaryOperator weight;
    private final int rowSlot;
    private final @Nullable ColumnReader rowNumbers;
    private final Batch argumentRows;
    private final Operator inner;
    private final Output output;
    private Batch outer;
    private int row;
    private boolean wanted;

    /** How a value gets from a variable on one side to the slot of one on the other. */
    private record Transfer(ColumnReader from, IntUnaryOperator ids, int slot) {
        int id(Batch rows, int row) {
            return ids.applyAsInt(from.of(rows)[row]);
        }
    }

    public ApplyOperator(Apply apply, Wiring wiring) {
        scope = wiring.scope();
        edge = apply.edge();
        QueryContext query = scope.query();
        Set<Var> columns = apply.inner().results();
        arguments = apply.arguments().entrySet().stream()
                .filter(argument -> apply.inner().arguments().contains(argument.getKey()))
                .map(argument -> new Transfer(
                        wiring.reader(argument.getValue()),
                        query.idsFor(argument.getKey()),
                        scope.slot(argument.getKey())))
                .toArray(Transfer[]::new);
        results = apply.results().entrySet().stream()
                .map(result -> new Transfer(
                        scope.reader(result.getKey(), columns),
                        query.idsFor(result.getValue()),
                        wiring.outputSlot(result.getValue())))
                .toArray(Transfer[]::new);
        given = apply.results().values().stream().map(wiring::reader).toArray(ColumnReader[]::new);
        loop = Set.copyOf(apply.results().values()).size() < results.length;
        ends = edge.stream()
                .flatMap(defined -> defined.relation().pairs().columns().stream())
                .map(end -> scope.reader(end, columns))
                .toArray(ColumnReader[]::new);
        Role role = edge.map(DefinedEdge::role).orElse(Role.GRADED);
        twinSlot =
                role instanceof Role.Relationship relationship ? wiring.outputSlot(relationship.twin()) : Wiring.UNREAD;
        weight = EdgeTests.of(role, query.logic());
        rowSlot = apply.row().map(scope::slot).orElse(Wiring.UNREAD);
        rowNumbers = apply.row().map(number -> scope.reader(number, columns)).orElse(null);
        argumentRows = scope.newBatch(rowNumbers == null ? 1 : scope.batchRows());
        outer = argumentRows;
        output = wiring.newOutput();
        inner = scope.independent(0).compile(apply.inner(), this::join);
    }

    @Override
    public boolean push(Batch rows) {
        outer = rows;
        wanted = true;
        int atOnce = rowNumbers == null ? 1 : scope.batchRows();
        for (int first = 0; wanted && first < rows.size(); first += atOnce) {
            argumentRows.setSize(0);
            for (row = first; row < Math.min(rows.size(), first + atOnce); row++) {
                if (isRowWanted()) {
                    addArguments();
                }
            }
            row = first;
            if (argumentRows.size() > 0) {
                output.restartPace();
                inner.push(argumentRows);
            }
        }
        return wanted && output.flush();
    }

    private void addArguments() {
        int added = argumentRows.addRow(1, Lineage.NONE);
        for (Transfer argument : arguments) {
            argumentRows.column(argument.slot())[added] = argument.id(outer, row);
        }
        if (rowNumbers != null) {
            argumentRows.column(rowSlot)[added] = row;
        }
    }

    private boolean isRowWanted() {
        return wanted && outer.degrees()[row] >= scope.threshold().level(outer, row);
    }

    private boolean join(Batch found) {
        for (int match = 0; wanted && match < found.size(); match++) {
            row = rowNumbers == null ? row : rowNumbers.of(found)[match];
            if (!loop || results[0].id(found, match) == results[1].id(found, match)) {
                add(found, match);
                wanted = output.flushAtPace();
            }
        }
        return rowNumbers == null ? isRowWanted() : wanted;
    }

    private void add(Batch found, int match) {
        double own = found.degrees()[match];
        int added =
                output.extend(outer, row, scope.query().logic().and(outer.degrees()[row], weight.applyAsDouble(own)));
        for (int i = 0; i < results.length; i++) {
            int id = results[i].id(found, match);
            int before = given[i].of(outer)[row];
            output.set(added, results[i].slot(), id == Batch.UNBOUND ? before : id);
            if (id != before && id != Batch.UNBOUND && before != Batch.UNBOUND) {
                output.rows().degrees()[added] = 0;
            }
        }
        if (twinSlot != Wiring.UNREAD) {
            output.set(added, twinSlot, scope.query().terms().id(Mapping.definedTwin(own)));
        }
        if (found.hasLineage()) {
            output.rows().setLineage(added, outer.lineage(row).and(lineage(found, match)));
        }
    }

    private Lineage lineage(Batch found, int match) {
        Lineage own = found.lineage(match);
        if (edge.isEmpty() || scope.query().captions().isEmpty()) {
            return own;
        }
        Terms terms = scope.query().terms();
        Triple pair = Triple.create(
                terms.term(ends[0].of(found)[match]),
                edge.get().relation().predicate(),
                terms.term(ends[1].of(found)[match]));
        double degree = found.degrees()[match];
        return new Lineage(
                Evidence.NONE.and(() -> new EdgeReasons(scope.query())
                        .ofRole(pair, degree, edge.get().role(), Optional.of(own.evidence()))),
                own.marks());
    }
}
