package org.furql.reference;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggSum;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.apache.jena.sparql.expr.aggregate.AggregatorFactory;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.util.ExprUtils;
import org.furql.internal.parser.syntax.BuiltIn;
import org.furql.internal.parser.syntax.Expression;

/** SPARQL's own operators, functions and aggregates, which ARQ computes. An absent value is an error. */
final class CrispFunctions {
    private static final Map<String, Expr> PARSED = new ConcurrentHashMap<>();

    private CrispFunctions() {}

    static Optional<Node> call(BuiltIn function, List<Optional<Node>> arguments) {
        List<String> names =
                IntStream.range(0, arguments.size()).mapToObj(i -> "?x" + i).toList();
        String text = switch (function) {
            case EQUAL -> "?x0 = ?x1";
            case NOT_EQUAL -> "?x0 != ?x1";
            case LESS -> "?x0 < ?x1";
            case LESS_OR_EQUAL -> "?x0 <= ?x1";
            case GREATER -> "?x0 > ?x1";
            case GREATER_OR_EQUAL -> "?x0 >= ?x1";
            case ADD -> "?x0 + ?x1";
            case SUBTRACT -> "?x0 - ?x1";
            case MULTIPLY -> "?x0 * ?x1";
            case DIVIDE -> "?x0 / ?x1";
            case UNARY_PLUS -> "+?x0";
            case UNARY_MINUS -> "-?x0";
            case IN -> "?x0 IN (" + String.join(",", names.subList(1, names.size())) + ")";
            case NOT_IN -> "?x0 NOT IN (" + String.join(",", names.subList(1, names.size())) + ")";
            default -> function + "(" + String.join(",", names) + ")";
        };
        return evaluate(text, arguments);
    }

    static Optional<Boolean> effectiveBoolean(Node value) {
        return evaluate("!(!?x0)", List.of(Optional.of(value))).map(NodeValue.TRUE.asNode()::equals);
    }

    static Optional<Node> aggregate(Expression.Aggregate aggregate, List<Optional<Node>> values) {
        if (!aggregate.kind().isSparqls()) {
            return ofNumbers(aggregate, values);
        }
        Expr x = new ExprVar("x0");
        boolean distinct = aggregate.distinct();
        Aggregator aggregator = switch (aggregate.kind()) {
            case COUNT -> AggregatorFactory.createCountExpr(distinct, x);
            case SUM -> AggregatorFactory.createSum(distinct, x);
            case AVG -> AggregatorFactory.createAvg(distinct, x);
            case MIN -> AggregatorFactory.createMin(distinct, x);
            case MAX -> AggregatorFactory.createMax(distinct, x);
            default -> throw new NoVerdict("an aggregate that depends on the order of rows");
        };
        if (values.isEmpty()) {
            return Optional.ofNullable(aggregator.getValueEmpty());
        }
        if (aggregator instanceof AggSum
                && values.stream()
                        .allMatch(
                                value -> value.filter(CrispFunctions::isDouble).isPresent())) {
            // ARQ's sum drifts, which shows at a term's step. Java's is compensated.
            return Optional.of(NodeValue.makeDouble(values.stream()
                            .mapToDouble(
                                    value -> NodeValue.makeNode(value.get()).getDouble())
                            .sum())
                    .asNode());
        }
        Accumulator accumulator = aggregator.createAccumulator();
        values.forEach(value -> accumulator.accumulate(binding(List.of(value)), new FunctionEnvBase()));
        Optional<Node> result = Optional.ofNullable(accumulator.getValue()).map(NodeValue::asNode);
        if (result.filter(Node::isTripleTerm).isEmpty()) {
            return result;
        }
        // ARQ has no consistent order of triple terms.
        Comparator<Optional<Node>> order = CrispFunctions::compare;
        return switch (aggregate.kind()) {
            case MIN -> Collections.min(values, order);
            case MAX -> Collections.max(values, order);
            default -> result;
        };
    }

    private static boolean isDouble(Node term) {
        return term.isLiteral() && XSDDatatype.XSDdouble.equals(term.getLiteralDatatype());
    }

    /** The order of ORDER BY. */
    static int compare(Optional<Node> a, Optional<Node> b) {
        if (a.filter(Node::isTripleTerm).isPresent()
                && b.filter(Node::isTripleTerm).isPresent()) {
            return Stream.<Function<Triple, Node>>of(Triple::getSubject, Triple::getPredicate, Triple::getObject)
                    .mapToInt(part -> compare(
                            a.map(Node::getTriple).map(part),
                            b.map(Node::getTriple).map(part)))
                    .filter(comparison -> comparison != 0)
                    .findFirst()
                    .orElse(0);
        }
        return BindingComparator.compareNodesRaw(
                a.map(NodeValue::makeNode).orElse(null),
                b.map(NodeValue::makeNode).orElse(null));
    }

    private static Optional<Node> evaluate(String text, List<Optional<Node>> arguments) {
        try {
            Expr expression = PARSED.computeIfAbsent(text, ExprUtils::parse);
            return Optional.of(
                    expression.eval(binding(arguments), new FunctionEnvBase()).asNode());
        } catch (ExprEvalException error) {
            return Optional.empty();
        }
    }

    private static Binding binding(List<Optional<Node>> arguments) {
        BindingBuilder binding = Binding.builder();
        for (int i = 0; i < arguments.size(); i++) {
            Var name = Var.alloc("x" + i);
            arguments.get(i).ifPresent(value -> binding.add(name, value));
        }
        return binding.build();
    }

    private static Optional<Node> ofNumbers(Expression.Aggregate aggregate, List<Optional<Node>> values) {
        List<Double> all = values.stream()
                .flatMap(Optional::stream)
                .map(NodeValue::makeNode)
                .filter(NodeValue::isNumber)
                .map(NodeValue::getDouble)
                .toList();
        List<Double> numbers = aggregate.distinct() ? all.stream().distinct().toList() : all;
        boolean noisy = aggregate.kind() == Expression.Aggregate.Kind.NOISY_OR;
        if (all.size() < values.size()
                || (noisy ? all.stream().anyMatch(number -> number < 0 || number > 1) : all.isEmpty())) {
            return Optional.empty();
        }
        double share = aggregate
                .share()
                .map(written -> NodeValue.makeNode(((Expression.Constant) written).node())
                        .getDouble())
                .orElse(0.5);
        return Optional.of(NodeValue.makeDouble(
                        noisy
                                ? 1
                                        - numbers.stream()
                                                .mapToDouble(number -> 1 - number)
                                                .reduce(1, (a, b) -> a * b)
                                : Percentile.of(numbers, share))
                .asNode());
    }
}
