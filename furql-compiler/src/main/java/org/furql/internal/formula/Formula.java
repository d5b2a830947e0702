package org.furql.internal.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** A computation over Cypher's values that ARQ can evaluate. Null is ARQ's error, and Cypher's errors end the query. */
public final class Formula extends ExprFunctionN {
    /** What a plan may assume of a formula. */
    public enum Nature {
        /** It never fails, and gives the same for the same operands. */
        SAFE,
        /** It is never null. */
        TOTAL,
        OTHER
    }

    /** What a formula needs or does besides computing on its operands. */
    public enum Trait {
        /** It may ask for the labels or the properties of a node or a relationship among its operands. */
        DESCRIBES,
        /** It makes a relationship, and asks the graph for nothing until that is looked at. */
        RELATIONSHIP,
        /** It makes a path, of the relationships that the graph has for its legs. */
        PATH,
        /** It may give another value each time. */
        CHANGES
    }

    /**
     * What a formula comes to on plain numbers and strings, so that an engine can compute those without it.
     *
     * @param operator one of SPARQL's comparisons or arithmetic operators, or {@code lcase} or {@code ucase}
     */
    public record Primitive(String operator, List<Expr> operands) {}

    /** Computes a value, which may be {@link Values#NULL}. */
    @FunctionalInterface
    public interface Body {
        Object of(Row operands);
    }

    /** The operands in the current row. Each is evaluated when it is asked for. */
    public record Row(ExprList operands, Binding binding, FunctionEnv environment) {
        public Object value(int position) {
            return operands.get(position) instanceof Formula inner
                    ? inner.compute(binding, environment)
                    : TermValues.value(term(position), this::graph);
        }

        /** Of an operand that is a variable or a constant. */
        public @Nullable Node term(int position) {
            Expr operand = operands.get(position);
            return operand.isVariable()
                    ? binding.get(operand.asVar())
                    : operand.getConstant().asNode();
        }

        public PropertyGraph graph() {
            return environment.getContext().get(PropertyGraph.IN_CONTEXT);
        }
    }

    private final String text;
    private final Nature nature;
    private final Set<Trait> traits;
    private final Body body;
    private final Optional<Primitive> primitive;

    /** The operands are variables, constants and formulas. The text is for people. */
    public Formula(String text, Nature nature, List<Expr> operands, Body body) {
        this(text, nature, Set.of(), operands, body);
    }

    public Formula(String text, Nature nature, Set<Trait> traits, List<Expr> operands, Body body) {
        this(text, nature, traits, operands, body, Optional.empty());
    }

    public Formula(
            String text,
            Nature nature,
            Set<Trait> traits,
            List<Expr> operands,
            Body body,
            Optional<Primitive> primitive) {
        super(text, new ExprList(operands));
        this.primitive = primitive;
        this.text = text;
        this.nature = nature;
        this.traits = traits;
        this.body = body;
    }

    public String text() {
        return text;
    }

    public Optional<Primitive> primitive() {
        return primitive;
    }

    public Nature nature() {
        return nature;
    }

    /** Of itself, whatever its operands have. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public Object compute(Binding binding, FunctionEnv environment) {
        return body.of(new Row(args, binding, environment));
    }

    /** The value, or null. */
    public @Nullable NodeValue valueIn(Binding binding, FunctionEnv environment) {
        Object value = compute(binding, environment);
        if (value instanceof Boolean truth) {
            return NodeValue.booleanReturn(truth);
        }
        return Values.isNull(value) ? null : NodeValue.makeNode(TermValues.term(value));
    }

    @Override
    protected NodeValue evalSpecial(Binding binding, FunctionEnv environment) {
        return Optional.ofNullable(valueIn(binding, environment)).orElseThrow(() -> new ExprEvalException("null"));
    }

    @Override
    public NodeValue eval(List<NodeValue> values) {
        throw new UnsupportedOperationException("a formula needs its row");
    }

    @Override
    public Expr copy(ExprList operands) {
        return new Formula(text, nature, traits, operands.getList(), body);
    }
}
