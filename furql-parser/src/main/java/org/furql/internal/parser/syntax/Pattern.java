package org.furql.internal.parser.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.Span;

/**
 * One element of a group graph pattern. Blank nodes, {@code [ … ]} and collections have become triple patterns over
 * variables for which {@link Var#isBlankNodeVar()} holds.
 */
public sealed interface Pattern
        permits Pattern.Group,
                Pattern.TriplePattern,
                Pattern.Reified,
                Pattern.Lateral,
                Pattern.PathPattern,
                Pattern.NamedPath,
                Pattern.OptionalPattern,
                Pattern.Minus,
                Pattern.Union,
                Pattern.InGraph,
                Pattern.Service,
                Pattern.Filter,
                Pattern.Bind,
                Pattern.Values,
                Selection {

    /** {@code { … }}, with its elements in the order written. A subquery is the only element of its group. */
    record Group(List<Pattern> elements) implements Pattern {}

    /**
     * A triple pattern whose predicate is an IRI or a variable.
     *
     * @param reifiers those that {@code ~} names, and a blank node variable for each other annotation block. A block's
     *     own patterns follow this one.
     * @param span the predicate's
     */
    record TriplePattern(Triple triple, List<Node> reifiers, Span span) implements Pattern {}

    /** {@code << s p o ~ reifier >>}, which does not assert its triple. */
    record Reified(Triple triple, Node reifier) implements Pattern {}

    /** {@code LATERAL { … }}. */
    record Lateral(Group pattern) implements Pattern {}

    /** A pattern whose predicate is more than one IRI. The span is the path's. */
    record PathPattern(Node subject, PathExpression path, Node object, Span span) implements Pattern {}

    /** {@code [CHEAPEST] PATH ?name [TOP k] { … }}. */
    record NamedPath(Expression.Variable name, PathPattern pattern, Optional<Cheapest> cheapest, OptionalInt top)
            implements Pattern {}

    /** {@code OPTIONAL { … }}. */
    record OptionalPattern(Group pattern) implements Pattern {}

    /** {@code MINUS { … }}. */
    record Minus(Group pattern) implements Pattern {}

    /** Two branches or more. */
    record Union(List<Group> branches) implements Pattern {}

    /** {@code GRAPH name { … }}. */
    record InGraph(Node name, Group pattern) implements Pattern {}

    /** {@code SERVICE endpoint { … }}. The span covers the whole clause, from its keyword to its closing brace. */
    record Service(Node endpoint, Group pattern, Span span) implements Pattern {}

    /** {@code FILTER condition}. */
    record Filter(Expression condition) implements Pattern {}

    /** {@code BIND (expression AS ?variable)}. */
    record Bind(Expression expression, Expression.Variable variable) implements Pattern {}

    /** {@code VALUES}. A row lacks the variables that are UNDEF in it. */
    record Values(List<Expression.Variable> variables, List<Map<Var, Node>> rows) implements Pattern {}
}
