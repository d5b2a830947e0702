package org.furql.internal.expression;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.context.BestMatch;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.formula.Formula;
import org.furql.internal.function.SimilarityFunction;
import org.furql.internal.physical.Subplan;
import org.furql.internal.physical.VariableMask;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;

/**
 * Makes values and conditions ready to run.
 *
 * @param inputs the variables of the rows that they will be given
 * @param subplans for the patterns in them
 */
public record ExpressionCompiler(OperatorScope scope, Set<Var> inputs, List<Subplan> subplans) {
    /** Each operator on primitives keeps its whole expression for ARQ, so deeper ones are left to ARQ at once. */
    private static final int DEEPEST = 12;

    private static final Set<String> COMPARING = Set.of("=", "!=", "<", "<=", ">", ">=");
    private static final Set<String> COMPUTING = Set.of("+", "-", "*", "/");

    public Grader grader(Condition condition) {
        return condition.accept(new ConditionCompiler(this));
    }

    public VectorExpression expression(Value value) {
        return expression(value, bindings(List.of(value)));
    }

    /** Rows in which all these values can be evaluated. */
    public RowBindings bindings(List<Value> values) {
        RowBindings rows = new RowBindings(scope, inputs);
        for (Value value : values) {
            for (Var variable :
                    value.holes().isEmpty() ? Set.<Var>of() : value.expr().getVarsMentioned()) {
                Value.Hole hole = value.holes().get(variable);
                if (hole != null) {
                    rows.addHole(variable, () -> content(hole, rows));
                }
            }
        }
        return rows;
    }

    public VectorExpression expression(Value value, RowBindings rows) {
        return compile(value.expr(), rows, DEEPEST);
    }

    public BestMatch bestMatch(Plan pattern) {
        return new BestMatch(Subplan.of(pattern, subplans), scope, inputs);
    }

    private VectorExpression content(Value.Hole hole, RowBindings rows) {
        if (hole instanceof Value.Property property) {
            return new TermColumn(rows, new ReadProperty(property, scope, inputs));
        } else if (hole instanceof Value.Scalar scalar) {
            return new TermColumn(rows, scalar(scalar.query()));
        } else if (hole instanceof Value.HasMatch exists) {
            return TruthColumn.hasMatch(rows, bestMatch(exists.pattern()));
        }
        return new DegreeColumn(
                rows, hole instanceof Value.DegreeOf of ? Optional.of(grader(of.condition())) : Optional.empty());
    }

    /** The subquery has one row for each row, which is therefore its best match. */
    private Function<Batch, int[]> scalar(Plan query) {
        Subplan subplan = Subplan.of(query, subplans);
        ColumnReader result = scope.reader(
                query.outputs().iterator().next(), subplan.pipeline().results());
        int[] ids = new int[scope.batchRows()];
        BestMatch search = new BestMatch(subplan, scope, inputs, VariableMask.NONE, (outer, row, matches, match) -> {
            ids[row] = result.of(matches)[match];
            return true;
        });
        return rows -> {
            search.search(rows);
            return ids;
        };
    }

    private VectorExpression compile(Expr expr, RowBindings rows, int depth) {
        if (expr.isConstant()) {
            return new Constant(rows, expr.getConstant());
        } else if (expr.isVariable()) {
            return rows.hole(expr.asVar()).orElseGet(() -> new TermColumn(rows, rows.reader(expr.asVar())::of));
        }
        Optional<VectorExpression> primitive = depth > 0
                        && expr instanceof ExprFunction call
                        && Parts.expressions(List.of(Value.of(call))).noneMatch(Value::changes)
                ? onPrimitives(call, rows, depth - 1)
                : Optional.empty();
        return primitive.orElseGet(() -> new ArqExpression(Value.of(expr), rows));
    }

    private Optional<VectorExpression> onPrimitives(ExprFunction call, RowBindings rows, int depth) {
        if (call instanceof SimilarityFunction similarity && similarity.name().equals(SimilarityFunction.TRIGRAMS)) {
            return Optional.of(new TrigramSimilarity(
                    compile(call.getArg(1), rows, depth),
                    compile(call.getArg(2), rows, depth),
                    new ArqCall(Value.of(call), rows)));
        }
        return ofOperator(call, rows, depth);
    }

    private Optional<VectorExpression> ofOperator(ExprFunction call, RowBindings rows, int depth) {
        boolean cypher = call instanceof Formula;
        Optional<Formula.Primitive> form =
                call instanceof Formula formula ? formula.primitive() : Optional.of(primitiveOf(call));
        String operator = form.map(Formula.Primitive::operator).orElse("");
        List<Expr> operands = form.map(Formula.Primitive::operands).orElse(List.of());
        if (operator.equals("lcase") || operator.equals("ucase")) {
            return Optional.of(new TextCase(
                    compile(operands.get(0), rows, depth),
                    operator.equals("ucase"),
                    cypher ? Locale.ROOT : Locale.getDefault(),
                    new ArqCall(Value.of(call), rows)));
        }
        if (!cypher && Rounding.isNamed(operator)) {
            return Optional.of(
                    new Rounding(operator, compile(operands.get(0), rows, depth), new ArqCall(Value.of(call), rows)));
        }
        if (operands.size() == 2 && (COMPARING.contains(operator) || COMPUTING.contains(operator))) {
            VectorExpression left = compile(operands.get(0), rows, depth);
            VectorExpression right = compile(operands.get(1), rows, depth);
            ArqCall general = new ArqCall(Value.of(call), rows);
            return Optional.of(
                    COMPARING.contains(operator)
                            ? new Comparison(operator, left, right, general, cypher)
                            : new Arithmetic(operator.charAt(0), left, right, general, cypher));
        }
        if (!(call instanceof E_Bound || call instanceof E_SameTerm)) {
            return Optional.empty();
        }
        List<TermColumn> columns = operands.stream()
                .flatMap(operand -> termColumn(operand, rows).stream())
                .toList();
        if (columns.size() < operands.size()) {
            return Optional.empty();
        }
        return Optional.of(
                call instanceof E_Bound
                        ? TruthColumn.isBound(rows, columns.get(0))
                        : TruthColumn.sameTerm(rows, columns.get(0), columns.get(1)));
    }

    /** An operator goes by its sign, and a function by its name in SPARQL. */
    private static Formula.Primitive primitiveOf(ExprFunction call) {
        return new Formula.Primitive(
                call.getOpName() != null
                        ? call.getOpName()
                        : call.getFunctionSymbol().getSymbol(),
                call.getArgs());
    }

    private Optional<TermColumn> termColumn(Expr expr, RowBindings rows) {
        if (expr.isConstant()) {
            return Optional.of(new TermColumn(
                    rows,
                    ColumnReader.ofConstant(
                            scope.query().terms().id(expr.getConstant().asNode()))::of));
        }
        return expr.isVariable() && compile(expr, rows, 0) instanceof TermColumn column
                ? Optional.of(column)
                : Optional.empty();
    }
}
