package org.furql.internal.match;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.path.Finder;
import org.furql.internal.physical.PathLookups;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Joins each row with the pairs that a path links. It searches from whichever end is bound. */
public final class PathOperator implements Operator {
    private final Plan.Path path;
    private final PathLookups lookups;
    private final Optional<PathTestRunner> tests;
    /** Whether a row takes its reasons along, since its path could not be found again. */
    private final boolean explains;

    private final boolean backwardIfBothBound;
    private final OperatorScope scope;
    private final ColumnReader subjects;
    private final ColumnReader objects;
    private final ColumnReader names;

    /** For each end, what the row around an EXISTS has for it, or the constant that it is. */
    private final List<ColumnReader> constants;

    private final int subjectSlot;
    private final int objectSlot;
    private final int nameSlot;
    private final Output output;
    private @Nullable DirectedSearch forward;
    private @Nullable DirectedSearch backward;
    private boolean wanted;

    public PathOperator(PathSearch search, Wiring wiring) {
        path = search.path();
        lookups = search.lookups();
        tests = lookups.tests().isEmpty() ? Optional.empty() : Optional.of(new PathTestRunner(search, wiring));
        explains = wiring.query().captions().isPresent() && !search.isRepeatable();
        backwardIfBothBound = search.fromObject();
        scope = wiring.scope();
        subjects = wiring.reader(path.subject());
        objects = wiring.reader(path.object());
        names = path.name().map(wiring::reader).orElse(ColumnReader.ofConstant(Batch.UNBOUND));
        constants = Stream.of(path.subject(), path.object())
                .map(end -> end.isVariable() ? search.substituted().get(Var.alloc(end)) : end)
                .filter(Objects::nonNull)
                .map(wiring::reader)
                .toList();
        subjectSlot = wiring.outputSlot(path.subject());
        objectSlot = wiring.outputSlot(path.object());
        nameSlot = path.name().map(wiring::outputSlot).orElse(Wiring.UNREAD);
        output = wiring.newOutput();
    }

    private DirectedSearch search(boolean reversed) {
        if (reversed) {
            backward = backward == null ? new DirectedSearch(path, lookups, tests, true, scope) : backward;
            return backward;
        }
        forward = forward == null ? new DirectedSearch(path, lookups, tests, false, scope) : forward;
        return forward;
    }

    @Override
    public boolean push(Batch rows) {
        wanted = true;
        for (int row = 0; wanted && row < rows.size(); row++) {
            if (isWanted(rows, row)) {
                join(rows, row);
            }
        }
        return wanted && output.flush();
    }

    private boolean isWanted(Batch rows, int row) {
        return wanted && rows.degrees()[row] >= scope.threshold().level(rows, row);
    }

    private void join(Batch rows, int row) {
        if (tests.isPresent()) {
            tests.get().moveTo(rows, row);
            forward = tests.get().stepsReadRow() ? null : forward;
            backward = tests.get().stepsReadRow() ? null : backward;
        }
        int subject = subjects.of(rows)[row];
        int object = objects.of(rows)[row];
        if (subject == Batch.UNBOUND && object == Batch.UNBOUND) {
            output.restartPace();
            boolean cycle = path.subject().equals(path.object());
            search(false).forEachStart(start -> follow(search(false), start, cycle ? start : Batch.UNBOUND, rows, row));
            return;
        }
        boolean reversed = subject == Batch.UNBOUND || (object != Batch.UNBOUND && backwardIfBothBound);
        int start = reversed ? object : subject;
        if (hasConstantEnd(rows, row) || search(reversed).linksVariablesFrom(start)) {
            follow(search(reversed), start, reversed ? subject : object, rows, row);
        }
    }

    private boolean hasConstantEnd(Batch rows, int row) {
        for (ColumnReader end : constants) {
            if (end.of(rows)[row] != Batch.UNBOUND) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether more paths are wanted for the row. */
    private boolean follow(DirectedSearch search, int start, int end, Batch rows, int row) {
        DegreeThreshold threshold = scope.threshold();
        DoubleSupplier level = () -> threshold.level(rows, row);
        Finder.Visitor each = (reached, degree) -> add(search, start, reached, degree, rows, row);
        if (end != Batch.UNBOUND) {
            return search.finder().forEachPath(start, end, level, each);
        }
        output.restartPace();
        return search.finder().forEachEnd(start, level, each);
    }

    private boolean add(DirectedSearch search, int start, int end, double ofPath, Batch rows, int row) {
        double degree = scope.query().logic().and(rows.degrees()[row], ofPath);
        if (!(degree >= scope.threshold().level(rows, row))) {
            return true;
        }
        int name = path.name().isPresent() ? search.idOfPathTo(end, path.name().get()) : Batch.UNBOUND;
        if (name != Batch.UNBOUND
                && !canBeNamed(
                        name,
                        search.isReversed() ? end : start,
                        search.isReversed() ? start : end,
                        names.of(rows)[row])) {
            return true;
        }
        int added = output.extend(rows, row, degree);
        output.set(added, subjectSlot, search.isReversed() ? end : start);
        output.set(added, objectSlot, search.isReversed() ? start : end);
        output.set(added, nameSlot, name);
        if (scope.marking() && scope.query().quality().isPresent()) {
            output.rows()
                    .setLineage(
                            added,
                            rows.lineage(row)
                                    .withMarks(search.marksOfPathTo(
                                            end, scope.query().quality().get())));
        }
        if (explains) {
            output.rows().setLineage(added, output.rows().lineage(added).with(search.reasonOfPathTo(end)));
        }
        wanted = output.flushAtPace();
        return isWanted(rows, row);
    }

    /** The name may be bound already, or be that of an end. */
    private boolean canBeNamed(int name, int subject, int object, int bound) {
        Var variable = path.name().orElseThrow();
        return (bound == Batch.UNBOUND || bound == name)
                && (!variable.equals(path.subject()) || subject == name)
                && (!variable.equals(path.object()) || object == name);
    }
}
