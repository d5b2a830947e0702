package org.furql.internal.spark.expression;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.expression.Arq;
import org.furql.internal.formula.Mapping;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Value;
import org.furql.internal.score.DegreeIntervals;
import org.furql.internal.score.Logic;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** Makes the grader of a condition. Its values come from ARQ, and its matches and truths from the row's own cells. */
record RowConditionCompiler(RowEvaluator row, ReplicatedPlan replica) implements Condition.Visitor<RowGrader> {
    @Override
    public RowGrader visit(Condition.Crisp crisp) {
        return byValue(crisp.value(), Arq::truth);
    }

    @Override
    public RowGrader visit(Condition.Is is) {
        return byValue(is.value(), value -> is.degree(TermKind.measure(value)));
    }

    @Override
    public RowGrader visit(Condition.Belongs belongs) {
        return byValue(belongs.value(), belongs::degree);
    }

    @Override
    public RowGrader visit(Condition.Chosen chosen) {
        return byValue(chosen.degree(), NodeValue::getDouble);
    }

    @Override
    public RowGrader visit(Condition.Blended blended) {
        List<RowGrader> operands = operands(blended);
        return new RowGrader((interval, rowDegree) -> interval.blend(
                blended.blend(),
                operands.stream().map(operand -> operand.grade(rowDegree)).toList(),
                1));
    }

    @Override
    public RowGrader visit(Condition.And and) {
        return connective(true, operands(and));
    }

    @Override
    public RowGrader visit(Condition.Or or) {
        return connective(false, operands(or));
    }

    @Override
    public RowGrader visit(Condition.Not not) {
        RowGrader operand = not.operand().accept(this);
        return new RowGrader((interval, rowDegree) -> interval.negate(operand.grade(rowDegree), 1));
    }

    @Override
    public RowGrader visit(Condition.Exists exists) {
        return lookedUp(Slots.match(replica.numberOf(exists.pattern())));
    }

    @Override
    public RowGrader visit(Condition.Waived waived) {
        throw new IllegalStateException("Spark explains no answer");
    }

    @Override
    public RowGrader visit(Condition.Truth truth) {
        return lookedUp(Slots.truth(truth.statement()));
    }

    @Override
    public RowGrader visit(Condition.IsNode test) {
        Var excluded = Slots.nonNode(test.variable());
        return new RowGrader((interval, rowDegree) ->
                interval.set(0, row.cell(excluded) == null && isResource(row.term(test.variable())) ? 1 : 0));
    }

    private List<RowGrader> operands(Condition connective) {
        return connective.operands().stream()
                .map(operand -> operand.accept(this))
                .toList();
    }

    private RowGrader connective(boolean conjunction, List<RowGrader> operands) {
        Logic logic = replica.logic();
        return new RowGrader((interval, rowDegree) -> {
            interval.set(0, conjunction ? 1 : 0);
            boolean open = true;
            for (int i = 0; open && i < operands.size(); i++) {
                DegreeIntervals operand = operands.get(i).grade(rowDegree);
                open = conjunction ? interval.and(0, operand, 0, logic) : interval.or(0, operand, 0, logic);
            }
        });
    }

    private RowGrader byValue(Value value, ToDoubleFunction<NodeValue> degree) {
        DoubleFunction<Binding> view = row.view(List.of(value));
        return new RowGrader((interval, rowDegree) -> {
            NodeValue computed = Arq.value(value, view.apply(rowDegree), row.functions());
            interval.set(0, computed == null ? Double.NaN : degree.applyAsDouble(computed));
        });
    }

    private RowGrader lookedUp(Var slot) {
        return new RowGrader((interval, rowDegree) -> {
            String degree = row.cell(slot);
            interval.set(0, degree == null ? 0 : Double.parseDouble(degree));
        });
    }

    private static boolean isResource(@Nullable Node term) {
        return term != null && (term.isURI() || term.isBlank()) && !term.equals(Mapping.NOTHING);
    }
}
