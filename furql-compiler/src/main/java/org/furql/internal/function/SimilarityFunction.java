package org.furql.internal.function;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.util.NodeUtils;
import org.furql.internal.regex.CancelSignal;
import org.furql.internal.value.Similarity;
import org.furql.internal.value.Trigrams;

/** {@code fz:similarity}, {@code fz:editSimilarity} and {@code fz:cosine}. Anything but text is a type error. */
public final class SimilarityFunction extends ExprFunction2 {
    public static final String TRIGRAMS = "similarity";
    private static final String EDITS = "editSimilarity";

    /** Their local names. */
    public static final List<String> NAMES = List.of(TRIGRAMS, EDITS, "cosine");

    private final String name;

    public SimilarityFunction(String name, Expr first, Expr second) {
        super(first, second, "fz:" + name);
        this.name = name;
    }

    public String name() {
        return name;
    }

    @Override
    public NodeValue eval(NodeValue first, NodeValue second, FunctionEnv environment) {
        return compare(first, second, () -> CancelSignal.check(environment));
    }

    @Override
    public NodeValue eval(NodeValue first, NodeValue second) {
        return compare(first, second, () -> {});
    }

    private NodeValue compare(NodeValue first, NodeValue second, Runnable checkCancelled) {
        double alike = switch (name) {
            case TRIGRAMS -> new Trigrams(text(first)).similarity(text(second));
            case EDITS -> Similarity.ofEdits(text(first), text(second), checkCancelled);
            default -> Math.max(0, Similarity.cosine(vector(first), vector(second)));
        };
        if (Double.isNaN(alike)) {
            throw new ExprEvalException("the vectors differ in length, or one is zero");
        }
        return NodeValue.makeDouble(alike);
    }

    private static String text(NodeValue value) {
        if (!value.isString() && !value.isLangString() && !NodeUtils.hasLangDir(value.asNode())) {
            throw new ExprEvalException("not a string: " + value);
        }
        return value.asNode().getLiteralLexicalForm();
    }

    private static double[] vector(NodeValue value) {
        return Optional.of(value.asNode())
                .filter(Node::isLiteral)
                .flatMap(literal -> Similarity.vector(literal.getLiteralLexicalForm()))
                .orElseThrow(() -> new ExprEvalException("not a vector: " + value));
    }

    @Override
    public Expr copy(Expr first, Expr second) {
        return new SimilarityFunction(name, first, second);
    }
}
