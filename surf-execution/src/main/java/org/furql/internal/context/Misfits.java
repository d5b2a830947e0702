package org.furql.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Value;

/**
 * The first value that each term met and was likely not meant to, by the term's name. The threads of one query share
 * it.
 *
 * @param wrongType values that the term, or the arithmetic before it, cannot take
 * @param wrongCase values that a listed term would have if letter case did not count
 * @param noDegree values that GRADE BY or NOISY_OR, by that name, could not take
 */
public record Misfits(Map<String, Node> wrongType, Map<String, NearMiss> wrongCase, Map<String, Node> noDegree) {
    /** A value in the data, and the listed one that it differs from only by letter case. */
    public record NearMiss(Node met, Node listed) {}

    public Misfits() {
        this(new ConcurrentHashMap<>(), new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }

    /** The variables to look at where the value is an error: those that its arithmetic has as operands. */
    public static List<Var> operandsOf(Value value) {
        return computedOn(value.expr())
                .filter(variable -> !value.holes().containsKey(variable))
                .distinct()
                .toList();
    }

    /** Gives a check to run on each value of degree 0. */
    public Consumer<Node> caseCheck(String term, Membership.Listed list) {
        Map<String, List<Node>> byText = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        list.degrees()
                .keySet()
                .forEach(listed -> byText.computeIfAbsent(text(listed), text -> new ArrayList<>())
                        .add(listed));
        return met -> {
            if (wrongCase.containsKey(term)) {
                return;
            }
            for (Node listed : byText.getOrDefault(text(met), List.of())) {
                if (isSameKind(met, listed) && !list.degrees().containsKey(Membership.Listed.keyOf(met))) {
                    wrongCase.putIfAbsent(term, new NearMiss(met, listed));
                }
            }
        };
    }

    private static String text(Node term) {
        return term.isLiteral() ? term.getLiteralLexicalForm() : term.toString();
    }

    private static boolean isSameKind(Node first, Node second) {
        return (first.isLiteral() && second.isLiteral())
                ? (first.getLiteralDatatypeURI().equals(second.getLiteralDatatypeURI())
                        && first.getLiteralLanguage().equals(second.getLiteralLanguage()))
                : (first.isURI() && second.isURI());
    }

    /** The variables that arithmetic in the expression has as its operands. */
    private static Stream<Var> computedOn(Expr expr) {
        if (!(expr instanceof ExprFunction call)) {
            return Stream.empty();
        }
        return call.getArgs().stream()
                .flatMap(operand -> operand.isVariable() && Value.computes(call)
                        ? Stream.of(operand.asVar())
                        : computedOn(operand));
    }
}
