package org.furql.internal.compiler;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_BNode;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprTransformer;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.Unstable;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Value;

/**
 * {@code BNODE(label)} as a function of the label and of a blank node that identifies the row. ARQ knows a row by its
 * Java object, which does not last when a join comes between two of the row's values.
 *
 * <pre>?a := BNODE("x"), ?b := BNODE("x")  →  ?row := BNODE(), ?a := bnode(?row, "x"), ?b := bnode(?row, "x")</pre>
 */
final class LabelledBlankNode extends ExprFunction2 implements Unstable {
    private LabelledBlankNode(Expr row, Expr label) {
        super(row, label, "bnode");
    }

    /** The assignments of one selection, rewritten if more than one of them has such a call. */
    static List<Assignment> sharedAmong(List<Assignment> assignments, Supplier<Var> newVariable) {
        if (assignments.stream()
                        .map(Assignment::value)
                        .filter(LabelledBlankNode::occursIn)
                        .count()
                < 2) {
            return List.copyOf(assignments);
        }
        Var row = newVariable.get();
        return Stream.concat(
                        Stream.of(new Assignment(row, Value.of(E_BNode.create()))),
                        assignments.stream().map(each -> new Assignment(each.variable(), replacing(each.value(), row))))
                .toList();
    }

    private static boolean occursIn(Value value) {
        return Parts.expressions(List.of(value)).anyMatch(E_BNode.BNode1.class::isInstance);
    }

    private static Value replacing(Value value, Var row) {
        ExprTransformCopy replacement = new ExprTransformCopy() {
            @Override
            public Expr transform(ExprFunction1 call, Expr operand) {
                return call instanceof E_BNode.BNode1
                        ? new LabelledBlankNode(new ExprVar(row), operand)
                        : super.transform(call, operand);
            }
        };
        return occursIn(value) ? new Value(ExprTransformer.transform(replacement, value.expr()), value.holes()) : value;
    }

    @Override
    public NodeValue eval(NodeValue row, NodeValue label) {
        if (!label.isString()) {
            throw new ExprEvalException("not a string: " + label);
        }
        byte[] name = (row.asNode().getBlankNodeLabel() + " " + label.getString()).getBytes(StandardCharsets.UTF_8);
        return NodeValue.makeNode(
                NodeFactory.createBlankNode(UUID.nameUUIDFromBytes(name).toString()));
    }

    @Override
    public Expr copy(Expr row, Expr label) {
        return new LabelledBlankNode(row, label);
    }
}
