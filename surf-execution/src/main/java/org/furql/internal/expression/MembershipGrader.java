package org.furql.internal.expression;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.Misfits;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Value;

/** Makes the grader of {@code value IS term}, which notes the values that the term was likely not meant to meet. */
final class MembershipGrader {

    private final String name;
    private final VectorExpression value;
    private final List<ColumnReader> operands;
    private final Misfits misfits;
    private final Terms terms;
    private final int capacity;

    MembershipGrader(String name, Value tested, ExpressionCompiler expressions) {
        this.name = name;
        OperatorScope scope = expressions.scope();
        value = expressions.expression(tested);
        operands = Misfits.operandsOf(tested).stream()
                .map(variable -> scope.reader(variable, expressions.inputs()))
                .toList();
        misfits = scope.query().shared().misfits();
        terms = scope.query().terms();
        capacity = scope.batchRows();
    }

    Grader ofNumbers(Condition.Is is) {
        if (value instanceof TermColumn column) {
            return ofIds(column, is);
        }
        return Grader.of(capacity, (rows, grades) -> {
            value.evaluate(rows);
            for (int row = 0, size = rows.size(); row < size; row++) {
                grades.set(row, degree(is, value.measures[row], rows, row));
            }
        });
    }

    /** Most properties have few values, whose degrees are remembered. */
    private Grader ofIds(TermColumn column, Condition.Is is) {
        int[] known = new int[TermColumn.REMEMBERED];
        Arrays.fill(known, Integer.MIN_VALUE);
        double[] lows = new double[TermColumn.REMEMBERED];
        double[] highs = new double[TermColumn.REMEMBERED];
        return Grader.of(capacity, (rows, grades) -> {
            int[] ids = column.ids(rows);
            for (int row = 0, size = rows.size(); row < size; row++) {
                int place = TermColumn.placeOf(ids[row]);
                if (known[place] != ids[row]) {
                    grades.set(row, degree(is, terms.measure(ids[row]), rows, row));
                    known[place] = ids[row];
                    lows[place] = grades.low()[row];
                    highs[place] = grades.high()[row];
                }
                grades.low()[row] = lows[place];
                grades.high()[row] = highs[place];
            }
        });
    }

    private double degree(Condition.Is is, double measure, Batch rows, int row) {
        if (Double.isNaN(measure)) {
            noteWrongType(rows, row);
        }
        return is.degree(measure);
    }

    /** The degrees of a variable's latest values are remembered. */
    Grader ofValues(Condition.Belongs belongs) {
        Consumer<Node> missed =
                belongs.membership() instanceof Membership.Listed list ? misfits.caseCheck(name, list) : term -> {};
        Int2DoubleOpenHashMap known = new Int2DoubleOpenHashMap();
        return Grader.of(capacity, (rows, grades) -> {
            value.evaluate(rows);
            if (known.size() > capacity) {
                known.clear();
            }
            for (int row = 0; row < rows.size(); row++) {
                int at = row;
                grades.set(
                        row,
                        value instanceof TermColumn
                                ? known.computeIfAbsent(value.id(row), (int id) -> degree(belongs, missed, rows, at))
                                : degree(belongs, missed, rows, row));
            }
        });
    }

    private double degree(Condition.Belongs belongs, Consumer<Node> missed, Batch rows, int row) {
        NodeValue found = value.value(row);
        double degree = found == null ? Double.NaN : belongs.degree(found);
        if (found == null || Double.isNaN(degree)) {
            noteWrongType(rows, row);
        } else if (degree == 0) {
            missed.accept(found.asNode());
        }
        return degree;
    }

    /** Where computing the value has failed, it notes an operand that is neither a number nor a date. */
    private void noteWrongType(Batch rows, int row) {
        if (misfits.wrongType().containsKey(name)) {
            return;
        }
        NodeValue found = value.value(row);
        if (found != null) {
            misfits.wrongType().putIfAbsent(name, found.asNode());
            return;
        }
        for (ColumnReader operand : operands) {
            int id = operand.of(rows)[row];
            if (id != Batch.UNBOUND && Double.isNaN(terms.measure(id))) {
                misfits.wrongType().putIfAbsent(name, terms.term(id));
            }
        }
    }
}
