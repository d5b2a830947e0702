package org.furql.internal.fudge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.formula.Formulas;
import org.furql.internal.formula.TermValues;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Operands;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.value.Functions;

/**
 * Turns the conditions of a MATCH into triple patterns where the graph allows it, so that a join can start from them.
 *
 * <pre>
 * n.name = 'Ann'    →  ?n :name "Ann"
 * n.age IS young    →  ?n :age ?age FILTER(?age IS young)
 * </pre>
 *
 * The first is unsafe where other terms equal the constant, as "Ann"@en does. The second is unsafe where a node can
 * have several values, and for a condition that null can pass.
 */
final class MatchProperties {
    private static final Set<Operator> NULL_FOR_NULL =
            Set.of(Operator.STARTS_WITH, Operator.ENDS_WITH, Operator.CONTAINS, Operator.MATCHES, Operator.IN);

    private final Compilation compilation;
    private final GraphFacts facts;
    private final PlanSoFar pipeline;
    private final Symbols outer;
    private final Symbols inner;
    private final NodePatterns nodes;
    private final Map<Property, Var> fetched = new HashMap<>();

    /** A property of a node that is not null. */
    private record Property(Var node, List<Node> keys) {
        Node key() {
            return keys.get(0);
        }
    }

    MatchProperties(Compilation compilation, PlanSoFar pipeline, Symbols outer, Symbols inner, NodePatterns nodes) {
        this.compilation = compilation;
        this.facts = compilation.facts();
        this.pipeline = pipeline;
        this.outer = outer;
        this.inner = inner;
        this.nodes = nodes;
    }

    /** Adds the patterns, and gives the conditions that are left. */
    List<Condition> of(List<Expression> conjuncts) {
        List<Condition> conditions = new ArrayList<>();
        for (Expression conjunct : conjuncts) {
            if (!(isEquality(conjunct) && settles(Operands.of(conjunct)))) {
                required(conjunct).forEach(this::fetch);
                conditions.add(inSparql(conjunct)
                        .orElseGet(() -> new TranslateExpressions(compilation, inner).condition(conjunct)));
            }
        }
        return conditions;
    }

    private static boolean isEquality(Expression condition) {
        return condition instanceof Expression.Comparison chain
                && chain.links().size() == 1
                && chain.links().get(0).operator() == Operator.EQUAL;
    }

    /** Looks nodes up by an equality, and tells whether that leaves nothing of it to be tested. */
    private boolean settles(List<Expression> sides) {
        Optional<Property> left = property(sides.get(0));
        Optional<Property> right = property(sides.get(1));
        if (left.isPresent()
                && right.isPresent()
                && Stream.of(left.get(), right.get()).allMatch(side -> isSingle(side) && facts.isPlain(side.key()))) {
            Var shared = compilation.fresh("value");
            Stream.of(left.get(), right.get()).forEach(side -> nodes.describe(side.node(), side.key(), shared));
            return true;
        }
        return left.filter(side -> seek(side, sides.get(1))).isPresent()
                || right.filter(side -> seek(side, sides.get(0))).isPresent();
    }

    private boolean seek(Property property, Expression value) {
        Optional<Node> constant = constant(value).filter(term -> term.isLiteral() && TermValues.isPlain(term));
        boolean computed = constant(value).isEmpty() && nodes.isOpen(property.node()) && isKnownBefore(value);
        if ((constant.isEmpty() && !computed)
                || !(nodes.isOpen(property.node()) || isSingle(property))
                || !property.keys().stream().allMatch(facts::isSeekable)) {
            return false;
        }
        Node sought = constant.orElseGet(() -> computedBefore(value));
        if (property.keys().size() == 1) {
            nodes.describe(property.node(), property.key(), sought);
        } else {
            Condition lacksFirst = new Condition.Not(new Condition.Exists(
                    NodePatterns.triple(property.node(), property.key(), compilation.fresh("value"))));
            Plan bySecond = compilation
                    .translation()
                    .pushDownFilters()
                    .into(NodePatterns.triple(property.node(), property.keys().get(1), sought), List.of(lacksFirst));
            nodes.find(
                    new Plan.Union(List.of(NodePatterns.triple(property.node(), property.key(), sought), bySecond)),
                    Set.of(property.node()),
                    false);
        }
        return constant.isPresent() && isSingle(property);
    }

    private Optional<Node> constant(Expression value) {
        if (value instanceof Expression.Variable word
                && new TranslateExpressions(compilation, inner).isUndefined(word.name())) {
            return TranslateExpressions.literal(FormulaBuilder.quoted(word.name(), compilation));
        }
        return value instanceof Expression.Parameter parameter
                ? compilation.parameter(parameter)
                : TranslateExpressions.literal(value);
    }

    /** Whether the value reads variables, all of earlier clauses, and is the same for the same row. */
    private boolean isKnownBefore(Expression value) {
        List<Expression> parts = Operands.throughout(value).toList();
        return parts.stream().anyMatch(Expression.Variable.class::isInstance)
                && parts.stream()
                        .noneMatch(part -> TranslateExpressions.needsPlan(part)
                                || part instanceof Expression.MapProjection
                                || (part instanceof Expression.Call call && Functions.isChanging(call))
                                || (part instanceof Expression.Variable variable
                                        && outer.named(variable.name().text()).isEmpty()));
    }

    private Var computedBefore(Expression expression) {
        Value value = new TranslateExpressions(compilation, outer).value(expression);
        Var sought = compilation.fresh("sought");
        pipeline.assign(
                sought, new Value(Formulas.sought(compilation.text(expression.span()), value.expr()), value.holes()));
        return sought;
    }

    /** The operands that cannot be null where the condition holds to any degree. */
    private static List<Expression> required(Expression condition) {
        if (condition instanceof Expression.Binary binary) {
            return NULL_FOR_NULL.contains(binary.operator()) ? List.of(binary.left()) : List.of();
        }
        boolean all = condition instanceof Expression.Comparison
                || condition instanceof Expression.Is
                || (condition instanceof Expression.Unary unary && unary.kind() == Expression.Unary.Kind.IS_NOT_NULL);
        return all ? Operands.of(condition) : List.of();
    }

    private void fetch(Expression operand) {
        property(operand)
                .filter(property -> isSingle(property) && !fetched.containsKey(property))
                .ifPresent(property -> {
                    Var value = compilation.helper(
                            ((Expression.Property) operand).key().text());
                    nodes.describe(property.node(), property.key(), value);
                    fetched.put(property, value);
                    inner.project(
                            operand,
                            Symbol.of(Symbol.Kind.DATA, Value.of(new ExprVar(value)), false)
                                    .readFrom(property.keys()));
                });
    }

    /** A comparison of plain values with a number holds in SPARQL where it does in Cypher, so a store can make it. */
    private Optional<Condition> inSparql(Expression condition) {
        if (!(condition instanceof Expression.Comparison chain)
                || chain.links().size() != 1
                || !(chain.links().get(0).operand() instanceof Expression.Whole number)) {
            return Optional.empty();
        }
        return property(chain.first())
                .filter(property -> fetched.containsKey(property) && facts.isPlain(property.key()))
                .map(property -> {
                    Expr left = new ExprVar(fetched.get(property));
                    Expr right = NodeValue.makeInteger(number.value());
                    return switch (chain.links().get(0).operator()) {
                        case LESS -> new E_LessThan(left, right);
                        case AT_MOST -> new E_LessThanOrEqual(left, right);
                        case GREATER -> new E_GreaterThan(left, right);
                        case AT_LEAST -> new E_GreaterThanOrEqual(left, right);
                        default -> null;
                    };
                })
                .map(test -> new Condition.Crisp(Value.of(test).writtenAs(compilation.text(condition.span()))));
    }

    private boolean isSingle(Property property) {
        return property.keys().size() == 1 && facts.isSingle(property.key());
    }

    private Optional<Property> property(Expression expression) {
        if (!(expression instanceof Expression.Property property)) {
            return Optional.empty();
        }
        return inner.standingFor(property.owner())
                .filter(owner -> owner.kind() == Symbol.Kind.NODE && !owner.nullable())
                .map(owner -> new Property(owner.variable(), compilation.keys(property.key(), true)));
    }
}
