package org.furql.internal.lineage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.expression.ExpressionCompiler;
import org.furql.internal.expression.VectorExpression;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.Grade;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Degrees;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/** Gives each row the degree that a value has for it. A row whose value is an error is dropped. */
public final class GradeOperator implements Operator {
    private final Grade grade;
    private final OperatorScope scope;
    private final VectorExpression value;
    private final Operator input;
    private final Operator next;
    private boolean wanted;

    public GradeOperator(Grade grade, Wiring wiring) {
        this.grade = grade;
        scope = wiring.scope().independent(0);
        value = new ExpressionCompiler(scope, grade.input().results(), grade.subplans()).expression(grade.degree());
        next = wiring.pruning();
        input = scope.compile(grade.input(), this::grade);
    }

    @Override
    public boolean push(Batch arguments) {
        wanted = true;
        input.push(arguments);
        return wanted;
    }

    private boolean grade(Batch rows) {
        value.evaluate(rows);
        for (int row = 0; row < rows.size(); row++) {
            double degree = degree(row);
            if (scope.query().captions().isPresent()) {
                rows.setLineage(row, lineage(rows, row, degree));
            }
            rows.degrees()[row] = degree;
        }
        wanted = next.push(rows);
        return wanted;
    }

    private double degree(int row) {
        byte kind = value.kinds()[row];
        if (kind == TermKind.NONE || kind == TermKind.FALSE || kind == TermKind.TRUE) {
            return kind == TermKind.TRUE ? 1 : 0;
        }
        double number = value.number(row);
        if (Double.isNaN(number) && !requireNonNull(value.value(row)).isNumber()) {
            scope.query()
                    .shared()
                    .misfits()
                    .noDegree()
                    .putIfAbsent("GRADE BY", requireNonNull(value.value(row)).asNode());
            return 0;
        } else if (!(number >= -Degrees.TOLERANCE && number <= 1 + Degrees.TOLERANCE)) {
            throw scope.query()
                    .limits()
                    .source()
                    .error(
                            grade.span(),
                            "GRADE BY has come to "
                                    + requireNonNull(value.value(row)).asString() + ", which is no degree from 0 to 1",
                            "Divide by the greatest value, or let a term judge it: GRADE BY "
                                    + grade.degree().text() + " IS high");
        }
        return Math.max(0, Math.min(1, number));
    }

    private Lineage lineage(Batch rows, int row, double degree) {
        Lineage before = rows.lineage(row);
        Set<Var> variables = grade.input().results();
        List<Condition> judged = grade.degree().holes().values().stream()
                .filter(Value.DegreeOf.class::isInstance)
                .map(hole -> ((Value.DegreeOf) hole).condition())
                .toList();
        Evidence parts = before.evidence()
                .and(new ExplainConditions(
                        scope,
                        RowSnapshot.of(rows, row, variables, scope.slots(variables)),
                        new Filter(judged, grade.subplans())));
        return new Lineage(
                Evidence.NONE.and(() -> List.of(
                        Part.of(Part.Kind.GRADE, "GRADE BY " + grade.degree().text(), degree, parts.parts()))),
                before.marks());
    }
}
