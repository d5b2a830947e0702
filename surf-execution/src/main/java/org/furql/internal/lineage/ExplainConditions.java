package org.furql.internal.lineage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.context.BestMatch;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.StatementTruths;
import org.furql.internal.expression.ExpressionCompiler;
import org.furql.internal.expression.Grader;
import org.furql.internal.expression.VectorExpression;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Degrees;
import org.furql.internal.why.Captions;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** The conditions that a row has passed, with the degree of each of their parts, which it grades again. */
final class ExplainConditions implements Part.Source {
    private final OperatorScope scope;
    private final RowSnapshot row;
    private final Filter filter;
    private final StatementTruths truths;
    /** Whether it is to tell why an answer is missing. */
    private final boolean waiving;

    ExplainConditions(OperatorScope scope, RowSnapshot row, Filter filter) {
        this.scope = scope;
        this.row = row;
        this.filter = filter;
        truths = scope.truths().get();
        waiving = filter.conditions().stream().anyMatch(Condition.Waived.class::isInstance);
    }

    @Override
    public List<Part> parts() {
        ExpressionCompiler expressions =
                new ExpressionCompiler(scope.independent(0).with(() -> truths), row.variables(), filter.subplans());
        Explain explain = new Explain(expressions, true, new IdentityHashMap<>(), new IdentityHashMap<>());
        return filter.conditions().stream()
                .flatMap(Condition::conjuncts)
                .filter(condition -> !condition.isAddedByCompiler())
                .map(explain::part)
                .toList();
    }

    /**
     * An error counts as the degree that does the row least good, which under a negation is 1. A blend grades its
     * operands both ways, so the parts are remembered for each way, or the work would double at each level.
     */
    private final class Explain implements Condition.Visitor<Part> {
        private final ExpressionCompiler expressions;
        private final boolean positive;
        private final IdentityHashMap<Condition, Part> known;
        private final IdentityHashMap<Condition, Part> opposites;
        private final Captions captions = scope.query().captions().orElseThrow();

        Explain(
                ExpressionCompiler expressions,
                boolean positive,
                IdentityHashMap<Condition, Part> known,
                IdentityHashMap<Condition, Part> opposites) {
            this.expressions = expressions;
            this.positive = positive;
            this.known = known;
            this.opposites = opposites;
        }

        private Explain negated() {
            return new Explain(expressions, !positive, /* known= */ opposites, /* opposites= */ known);
        }

        Part part(Condition condition) {
            Part part = known.get(condition);
            if (part == null) {
                part = condition.accept(this);
                known.put(condition, part);
            }
            return part;
        }

        private List<Part> operands(Condition connective) {
            List<Part> parts = new ArrayList<>();
            for (Condition operand : connective.operands()) {
                parts.add(part(operand));
            }
            return parts;
        }

        private DoubleStream degrees(List<Part> parts) {
            return parts.stream().mapToDouble(Part::degree);
        }

        @Override
        public Part visit(Condition.And and) {
            List<Part> parts = operands(and);
            return Part.of(
                    Part.Kind.ALL,
                    "all of",
                    degrees(parts).reduce(1, scope.query().logic()::and),
                    parts);
        }

        @Override
        public Part visit(Condition.Or or) {
            List<Part> parts = operands(or);
            return Part.of(
                    Part.Kind.ANY,
                    "any of",
                    degrees(parts).reduce(0, scope.query().logic()::or),
                    parts);
        }

        @Override
        public Part visit(Condition.Not not) {
            Part operand = negated().part(not.operand());
            return Part.of(Part.Kind.NOT, "not", Degrees.not(operand.degree()), List.of(operand));
        }

        @Override
        public Part visit(Condition.Blended blended) {
            List<Part> parts = operands(blended);
            double degree = blended.blend()
                    .extreme(
                            degrees(parts).toArray(),
                            degrees(negated().operands(blended)).toArray());
            return Part.of(Part.Kind.BLEND, captions.blend(blended), degree, parts);
        }

        @Override
        public Part visit(Condition.Truth truth) {
            return truths.reasons()
                    .get(truth.statement())
                    .apply(row.id(GroupingSpec.GROUP, scope))
                    .parts()
                    .get(0);
        }

        @Override
        public Part visit(Condition.Exists exists) {
            BestMatch best = expressions.bestMatch(exists.pattern());
            double degree = best.search(row.restore(scope))[0];
            return degree == 0
                    ? Part.condition(
                            "no match"
                                    + captions.pattern(exists.pattern(), this::valueOf)
                                            .map(text -> " for " + text)
                                            .orElse(""),
                            0)
                    : Part.of(
                            Part.Kind.ALL,
                            "the best match",
                            degree,
                            best.evidence(0).parts());
        }

        @Override
        public Part visit(Condition.Is is) {
            return leaf(is, () -> withValue(is.value(), is.name()));
        }

        @Override
        public Part visit(Condition.Belongs belongs) {
            return leaf(belongs, () -> withValue(belongs.value(), belongs.name()));
        }

        @Override
        public Part visit(Condition.Crisp crisp) {
            return leaf(crisp, () -> captions.condition(crisp) + (waiving ? judgedBy(crisp.value()) : ""));
        }

        @Override
        public Part visit(Condition.Chosen chosen) {
            return leaf(chosen, () -> captions.condition(chosen) + (waiving ? judgedBy(chosen.degree()) : ""));
        }

        @Override
        public Part visit(Condition.IsNode test) {
            return leaf(test, () -> captions.condition(test));
        }

        @Override
        public Part visit(Condition.Waived waived) {
            return part(waived.operand());
        }

        private Node valueOf(Node node) {
            int id = row.id(node, scope);
            return id == Batch.UNBOUND ? node : scope.query().terms().term(id);
        }

        /** The values of the variables and the properties that a test reads. */
        private String judgedBy(Value test) {
            Stream<Value> variables = test.expr().getVarsMentioned().stream()
                    .sorted(Comparator.comparing(Var::getVarName))
                    .filter(variable ->
                            !test.holes().containsKey(variable) || test.holes().get(variable) instanceof Value.Property)
                    .map(variable -> new Value(new ExprVar(variable), test.holes()));
            String values = variables
                    .map(operand -> captions.operand(operand, evaluated(operand)))
                    .collect(Collectors.joining(", "));
            return values.isEmpty() ? "" : ", with " + values;
        }

        /** The evaluation may have skipped it, so it may fail only now. */
        private Part leaf(Condition condition, Supplier<String> text) {
            try {
                Grader grader = expressions.grader(condition);
                grader.grade(row.restore(scope));
                return leaf(text.get(), grader.low()[0], grader.high()[0]);
            } catch (CypherError skipped) {
                return leaf(captions.condition(condition), 0, 1);
            }
        }

        private Part leaf(String text, double low, double high) {
            return Part.condition(low == high ? text : text + ", which is unknown", positive ? low : high);
        }

        private String withValue(Value value, String term) {
            return captions.is(value, term, evaluated(value));
        }

        private @Nullable Node evaluated(Value value) {
            VectorExpression expression = expressions.expression(value);
            expression.evaluate(row.restore(scope));
            NodeValue found = expression.value(0);
            return found == null ? null : found.asNode();
        }
    }
}
