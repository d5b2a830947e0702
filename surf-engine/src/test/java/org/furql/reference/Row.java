package org.furql.reference;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.FmtUtils;

/** A solution with its degree. */
record Row(Map<Var, Node> values, double degree) {
    static final double TOLERANCE = 1e-9;

    boolean exists() {
        return degree >= TOLERANCE;
    }

    Row and(double other, Norm norm) {
        return new Row(values, norm.and(degree, other));
    }

    Row with(Var variable, Optional<Node> value) {
        Map<Var, Node> more = new HashMap<>(values);
        value.ifPresent(node -> more.put(variable, node));
        return new Row(more, degree);
    }

    Row only(Predicate<Var> kept) {
        Map<Var, Node> fewer = new HashMap<>(values);
        fewer.keySet().removeIf(kept.negate());
        return new Row(fewer, degree);
    }

    boolean agreesWith(Row other) {
        return other.values.entrySet().stream()
                .allMatch(entry ->
                        values.getOrDefault(entry.getKey(), entry.getValue()).equals(entry.getValue()));
    }

    /** With a row of degree 1, which every logic leaves out. */
    Row join(Row crisp) {
        return join(crisp, Norm.GOEDEL);
    }

    Row join(Row other, Norm norm) {
        Map<Var, Node> both = new HashMap<>(values);
        both.putAll(other.values);
        return new Row(both, norm.and(degree, other.degree));
    }

    /** Whether the rows are the same but for rounding and the spelling of numbers. */
    boolean resembles(Row other) {
        return Math.abs(degree - other.degree) < TOLERANCE
                && values.keySet().equals(other.values.keySet())
                && values.keySet().stream().allMatch(name -> resemble(values.get(name), other.values.get(name)));
    }

    static boolean resemble(Node a, Node b) {
        if (a.equals(b) || !a.isLiteral() || !b.isLiteral()) {
            return a.equals(b);
        }
        NodeValue x = NodeValue.makeNode(a);
        NodeValue y = NodeValue.makeNode(b);
        return x.isNumber()
                && y.isNumber()
                && a.getLiteralDatatypeURI().equals(b.getLiteralDatatypeURI())
                && Math.abs(x.getDouble() - y.getDouble()) < TOLERANCE;
    }

    static double best(Stream<Row> rows) {
        return rows.mapToDouble(Row::degree).max().orElse(0);
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + FmtUtils.stringForNode(entry.getValue()) + " ")
                        .sorted()
                        .collect(Collectors.joining())
                        .replace(RandomData.NAMESPACE, "")
                + "@" + degree;
    }
}
