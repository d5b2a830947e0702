package org.furql.internal.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.furql.internal.parser.source.Span;
import org.furql.internal.value.GraphNode;
import org.furql.internal.value.GraphPath;
import org.furql.internal.value.GraphRelationship;
import org.furql.internal.value.Values;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;

/** The formulas that a plan needs beside those that a query spells out. */
public final class Formulas {
    private Formulas() {}

    /** A matched relationship, from its subject, predicate, object and twin. */
    public static Formula relationship(String text, List<Expr> parts) {
        return new Formula(text, Formula.Nature.SAFE, Set.of(Formula.Trait.RELATIONSHIP), parts, row -> {
            Node twin = row.term(3);
            return twin == null
                    ? Values.NULL
                    : new StoredRelationship(Triple.create(row.term(0), row.term(1), row.term(2)), twin, row.graph());
        });
    }

    /** The name of a matched relationship's predicate. */
    public static Formula type(String text, Expr predicate) {
        return new Formula(
                text,
                Formula.Nature.SAFE,
                List.of(predicate),
                row -> row.graph().names().name(requireNonNull(row.term(0))));
    }

    /**
     * A matched path. After a witness that it has matched come its nodes, with a relationship or a walk between each
     * two.
     */
    public static Formula path(String text, List<Expr> parts) {
        return new Formula(text, Formula.Nature.SAFE, Set.of(Formula.Trait.PATH), parts, row -> {
            if (row.term(0) == null) {
                return Values.NULL;
            }
            List<GraphNode> nodes = new ArrayList<>(List.of((GraphNode) row.value(1)));
            List<GraphRelationship> relationships = new ArrayList<>();
            for (int i = 2; i < parts.size(); i += 2) {
                if (parts.get(i) instanceof Formula) {
                    relationships.add((GraphRelationship) row.value(i));
                    nodes.add((GraphNode) row.value(i + 1));
                } else {
                    Walk walk = WalkLiterals.read(requireNonNull(row.term(i))).orElseThrow();
                    follow(
                            walk.start().equals(row.term(i - 1)) ? walk : walk.reversed(),
                            row.graph(),
                            nodes,
                            relationships);
                }
            }
            return new GraphPath(
                    nodes, relationships, row.graph().isCrisp(), row.graph().logic());
        });
    }

    /**
     * Of parallel relationships, a leg that names none takes one of its degree, and if it can one that is still unused.
     */
    private static void follow(
            Walk walk, PropertyGraph graph, List<GraphNode> nodes, List<GraphRelationship> relationships) {
        Set<GraphRelationship> used = new HashSet<>();
        Iterator<Triple> triples = walk.triples().iterator();
        for (Walk.Leg leg : walk.legs()) {
            Triple triple = triples.next();
            List<StoredRelationship> fitting = leg
                    .twin()
                    .map(twin -> List.of(new PropertyGraph.Twin(twin, leg.degree())))
                    .orElseGet(() -> graph.twins(triple))
                    .stream()
                    .filter(twin -> twin.degree() == leg.degree())
                    .map(twin -> new StoredRelationship(triple, twin.reifier(), graph))
                    .toList();
            relationships.add(fitting.stream().filter(used::add).findFirst().orElse(fitting.get(0)));
            nodes.add(new StoredNode(leg.end(), graph));
        }
    }

    /** The relationships of a walk as a list, or else just the first. */
    public static Formula legs(String text, Var walk, boolean justFirst) {
        return new Formula(text, Formula.Nature.SAFE, Set.of(Formula.Trait.PATH), List.of(new ExprVar(walk)), row -> {
            Node term = row.term(0);
            List<GraphRelationship> relationships = new ArrayList<>();
            if (term == null) {
                return Values.NULL;
            }
            follow(WalkLiterals.read(term).orElseThrow(), row.graph(), new ArrayList<>(), relationships);
            return justFirst ? relationships.get(0) : relationships;
        });
    }

    /** Whether no relationship comes twice among the operands, each of which is one or a list of some. */
    public static Formula allDifferent(List<Expr> relationships) {
        return new Formula("no relationship twice", Formula.Nature.SAFE, relationships, row -> {
            Set<Object> seen = new HashSet<>();
            return IntStream.range(0, relationships.size())
                    .allMatch(operand ->
                            Values.elements(row.value(operand)).stream().allMatch(seen::add));
        });
    }

    /** The one element of each list in a list. */
    public static Formula unwrapped(String text, Expr lists) {
        return new Formula(
                text,
                Formula.Nature.SAFE,
                List.of(lists),
                row -> Values.elements(row.value(0)).stream()
                        .<Object>map(list -> ((List<?>) list).get(0))
                        .toList());
    }

    /** What a pattern starts from: the node, or for null a term that matches nothing. */
    public static Formula nodeToMatch(String text, Expr value, Span span) {
        return new Formula(
                text,
                Formula.Nature.TOTAL,
                List.of(value),
                row -> Values.isNull(row.value(0))
                        ? Mapping.NOTHING
                        : Values.as(GraphNode.class, row.value(0), "a node", span));
    }

    /** One value for all that are equivalent, such as 1 and 1.0. */
    public static Formula key(String text, Expr value) {
        return new Formula(text, Formula.Nature.SAFE, List.of(value), row -> Values.key(row.value(0)));
    }

    /**
     * What a holder has a triple for, if its property equals the value: the value's key, or a list's first element's.
     */
    public static Formula sought(String text, Expr value) {
        return new Formula(text, Formula.Nature.TOTAL, List.of(value), row -> {
            List<?> elements = Values.elements(row.value(0));
            return elements.isEmpty() || !Values.isSimple(elements.get(0))
                    ? Mapping.NOTHING
                    : Values.key(elements.get(0));
        });
    }

    /** The first of the operands that is not null. */
    public static Formula firstOf(String text, List<Expr> operands) {
        return new Formula(
                text,
                Formula.Nature.SAFE,
                operands,
                row -> IntStream.range(0, operands.size())
                        .mapToObj(row::value)
                        .filter(value -> !Values.isNull(value))
                        .findFirst()
                        .orElse(Values.NULL));
    }

    /** The operands as a list. */
    public static Formula listOf(String text, List<Expr> operands) {
        return new Formula(
                text,
                Formula.Nature.OTHER,
                operands,
                row -> IntStream.range(0, operands.size()).mapToObj(row::value).toList());
    }
}
