package org.furql.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.row.Floor;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Row;
import org.furql.internal.row.RowsByDegree;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Ranking;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.why.Evidence;

/** Evaluates a query or a subquery: its pattern, then CUT, DISTINCT, the ranking, OFFSET and LIMIT. */
public final class SelectRows {
    private final Plan.Select select;
    private final Modifiers modifiers;
    private final Run run;
    private final Set<Var> sortedBy;
    private final Scope scope;
    private final Steps steps;
    private final RowOrder order;
    private final int[] columns;
    private final Consumer<int[]> scoring;

    private SelectRows(Plan.Select select, GraphRef graph, Run run) {
        this.select = select;
        this.modifiers = select.modifiers();
        this.run = run;
        sortedBy = Inputs.ofValues(
                        modifiers.order().stream().map(Modifiers.SortKey::value).toList())
                .variables();
        Set<Var> variables = Variables.plus(Variables.mentioned(select.input()), select.columns());
        Frame frame = new Frame(Variables.plus(variables, sortedBy), run.terms(), run.logic());
        scope = Scope.root(frame, graph, new Floor(Degrees.floorOf(modifiers.cut())));
        steps = new Steps(run, frame);
        order = new RowOrder(
                modifiers.order(),
                scope.after(select.input()),
                run,
                steps.conditions().values());
        columns = frame.slotsOf(select.columns());
        scoring = run.quality().scoring(select.input(), Variables.plus(select.columns(), sortedBy), frame);
    }

    /** The rows, with a cell for each of the selection's columns. */
    public static List<Row> of(Plan.Select select, GraphRef graph, Run run) {
        Modifiers modifiers = select.modifiers();
        if (modifiers.limit() == 0) {
            return List.of();
        }
        SelectRows selection = new SelectRows(select, graph, run);
        List<Row> rows;
        if (modifiers.distinct()) {
            rows = selection.distinct();
        } else if (!modifiers.ranked()) {
            rows = selection.unranked();
        } else {
            rows = selection.wantsAllByDegree() ? selection.allByDegree() : selection.ranked();
        }
        return rows.subList((int) Math.min(modifiers.offset(), rows.size()), rows.size());
    }

    /** The usual case, which needs no object for each row. */
    private boolean wantsAllByDegree() {
        return modifiers.order().isEmpty()
                && !run.tiesByTerm()
                && !run.trace().isOn()
                && modifiers.end() == Long.MAX_VALUE;
    }

    private List<Row> unranked() {
        List<Row> rows = new ArrayList<>();
        feed(degree -> {
            run.memory().take(Row.bytes(columns.length));
            rows.add(current(degree));
            return rows.size() < modifiers.end();
        });
        return rows;
    }

    private List<Row> allByDegree() {
        RowsByDegree rows = new RowsByDegree(scope.frame(), columns, run.memory());
        feed(degree -> {
            scoring.accept(run.quality().current());
            rows.add(degree, run.quality().current());
            return true;
        });
        return rows.ranked();
    }

    /** Once LIMIT is full, its weakest row is a floor, and at degree 1 there is nothing left to find. */
    private List<Row> ranked() {
        Ranking<RowOrder.Keyed> ranking = new Ranking<>(modifiers.end(), order);
        boolean byDegree = modifiers.order().isEmpty();
        feed(degree -> {
            run.memory().take(ranking.last().isEmpty() ? order.bytes(columns.length) : 0);
            ranking.offer(order.key(current(degree)));
            Optional<RowOrder.Keyed> last = ranking.last();
            if (byDegree && last.isPresent()) {
                double weakest = last.get().row().degree();
                scope.floor().set(run.tiesByTerm() ? weakest : Math.nextUp(weakest));
            }
            return scope.floor().level() <= 1;
        });
        return ranking.ranked().stream().map(RowOrder.Keyed::row).toList();
    }

    private List<Row> distinct() {
        DistinctRows rows = new DistinctRows(select.columns(), sortedBy, scope.frame(), run);
        boolean mayStop = modifiers.order().isEmpty()
                && !run.tiesByTerm()
                && !run.quality().isOn();
        feed(degree -> {
            rows.add(degree, run.trace().current(), run.quality().current());
            return !mayStop || rows.complete() < modifiers.end();
        });
        return wantsAllByDegree() ? rows.byDegree(scoring) : rows.ranked(order, modifiers.end(), scoring);
    }

    private void feed(Step sink) {
        Evidence outer = run.trace().swap(Evidence.NONE);
        int[] outerMarks = run.quality().swap(Row.UNMARKED);
        steps.of(select.input(), scope, degree -> scope.floor().pass(degree, sink))
                .accept(1);
        run.trace().swap(outer);
        run.quality().swap(outerMarks);
    }

    private Row current(double degree) {
        scoring.accept(run.quality().current());
        int[] cells = new int[columns.length];
        scope.frame().copy(columns, cells, 0);
        return new Row(cells, degree, run.trace().current(), run.quality().current());
    }
}
