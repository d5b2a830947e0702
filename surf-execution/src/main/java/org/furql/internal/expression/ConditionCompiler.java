package org.furql.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.context.BestMatch;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.plan.Condition;
import org.furql.internal.route.CypherView;
import org.furql.internal.score.Logic;
import org.furql.internal.store.index.TermKind;

/** Makes the grader of a condition. */
record ConditionCompiler(ExpressionCompiler expressions) implements Condition.Visitor<Grader> {
    private OperatorScope scope() {
        return expressions.scope();
    }

    private Grader grader(Grader.Rule rule) {
        return Grader.of(scope().batchRows(), rule);
    }

    private List<Grader> operands(Condition connective) {
        List<Grader> operands = new ArrayList<>();
        for (Condition operand : connective.operands()) {
            operands.add(operand.accept(this));
        }
        return operands;
    }

    @Override
    public Grader visit(Condition.Crisp crisp) {
        VectorExpression test = expressions.expression(crisp.value());
        return new Grader(scope().batchRows()) {
            @Override
            public void grade(Batch rows) {
                test.evaluate(rows);
                for (int row = 0, size = rows.size(); row < size; row++) {
                    set(row, truth(row));
                }
            }

            /** Under every logic, a degree of 1 changes nothing and one of 0 gives 0. */
            @Override
            void lower(Batch rows, Logic logic) {
                test.evaluate(rows);
                double[] degrees = rows.degrees();
                for (int row = 0, size = rows.size(); row < size; row++) {
                    double truth = truth(row);
                    degrees[row] *= Double.isNaN(truth) ? 0 : truth;
                }
            }

            private double truth(int row) {
                int kind = test.kinds[row];
                return (kind | 1) == TermKind.TRUE ? kind - TermKind.FALSE : Arq.truth(test.value(row));
            }
        };
    }

    @Override
    public Grader visit(Condition.Is is) {
        return new MembershipGrader(is.name(), is.value(), expressions).ofNumbers(is);
    }

    @Override
    public Grader visit(Condition.Belongs belongs) {
        return new MembershipGrader(belongs.name(), belongs.value(), expressions).ofValues(belongs);
    }

    @Override
    public Grader visit(Condition.Blended blended) {
        List<Grader> operands = operands(blended);

        return grader((rows, grades) -> {
            for (Grader operand : operands) {
                operand.grade(rows);
            }
            grades.blend(blended.blend(), operands, rows.size());
        });
    }

    @Override
    public Grader visit(Condition.Chosen chosen) {
        VectorExpression degree = expressions.expression(chosen.degree());
        return grader((rows, grades) -> {
            degree.evaluate(rows);
            for (int row = 0; row < rows.size(); row++) {
                grades.set(row, degree.measures[row]);
            }
        });
    }

    @Override
    public Grader visit(Condition.And and) {
        return new Connective(true, operands(and), scope(), scope().slots(expressions.inputs()));
    }

    @Override
    public Grader visit(Condition.Or or) {
        return new Connective(false, operands(or), scope(), scope().slots(expressions.inputs()));
    }

    @Override
    public Grader visit(Condition.Not not) {
        Grader operand = not.operand().accept(this);
        return grader((rows, grades) -> {
            operand.grade(rows);
            grades.negate(operand, rows.size());
        });
    }

    @Override
    public Grader visit(Condition.Exists exists) {
        BestMatch best = expressions.bestMatch(exists.pattern());
        return grader((rows, grades) -> {
            double[] degrees = best.search(rows);
            System.arraycopy(degrees, 0, grades.low(), 0, rows.size());
            System.arraycopy(degrees, 0, grades.high(), 0, rows.size());
        });
    }

    @Override
    public Grader visit(Condition.IsNode test) {
        ColumnReader terms = scope().reader(test.variable(), expressions.inputs());
        CypherView view = scope().query().view();
        return grader((rows, grades) -> {
            int[] ids = terms.of(rows);
            for (int row = 0; row < rows.size(); row++) {
                grades.set(row, view.isNode(ids[row]) ? 1 : 0);
            }
        });
    }

    @Override
    public Grader visit(Condition.Truth truth) {
        ColumnReader numbers = scope().reader(GroupingSpec.GROUP, expressions.inputs());
        return grader((rows, grades) -> {
            double[] truths = scope().truths().get().truths().get(truth.statement());
            int[] groups = numbers.of(rows);
            for (int row = 0; row < rows.size(); row++) {
                grades.set(row, truths[groups[row]]);
            }
        });
    }

    @Override
    public Grader visit(Condition.Waived waived) {
        return grader((rows, grades) -> IntStream.range(0, rows.size()).forEach(row -> grades.set(row, 1)));
    }
}
