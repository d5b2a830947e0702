package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QueryTree;

/** Collects the parts of one query, and hands out the builders of the others. */
final class QueryBuilder {
    private final SourceText source;
    private final TermBuilder terms;
    private final ExpressionBuilder expressions;
    private final BlankNodes blankNodes;
    private final DeclarationBuilder declarations;
    private final List<Node> from = new ArrayList<>();
    private final List<Node> fromNamed = new ArrayList<>();

    QueryBuilder(SourceText source, Map<String, String> prefixes, String base) {
        this.source = source;
        this.terms = new TermBuilder(source, prefixes, base);
        this.expressions = new ExpressionBuilder(source);
        this.blankNodes = new BlankNodes(source);
        this.declarations = new DeclarationBuilder(source);
    }

    TermBuilder terms() {
        return terms;
    }

    ExpressionBuilder expressions() {
        return expressions;
    }

    SelectionBuilder selection() {
        return new SelectionBuilder(source);
    }

    GroupBuilder group() {
        return new GroupBuilder(source, blankNodes, GroupBuilder.Use.PATTERN);
    }

    /** A template's blank node labels are its own. */
    GroupBuilder template() {
        return new GroupBuilder(source, blankNodes.withOwnLabels(), GroupBuilder.Use.TEMPLATE);
    }

    ValuesBuilder values() {
        return new ValuesBuilder(source);
    }

    CallBuilder call() {
        return new CallBuilder(source);
    }

    DeclarationBuilder declarations() {
        return declarations;
    }

    void from(Node graph) {
        from.add(graph);
    }

    void fromNamed(Node graph) {
        fromNamed.add(graph);
    }

    void checkDeleted(List<Quad> template, Span span) {
        if (template.stream().map(Quad::asTriple).anyMatch(Templates::hasBlankNode)) {
            throw source.error(
                    span,
                    "DELETE cannot have a blank node",
                    "Bind it to a variable in WHERE. For a reifier, write ~ ?r.");
        }
    }

    void checkInserted(List<Quad> template, Span span) {
        if (template.stream()
                .anyMatch(quad -> quad.getPredicate().hasURI(FurqlParser.BUILT_IN_PREFIXES.get("fz") + "degree"))) {
            throw source.error(
                    span,
                    "INSERT GRADED writes the degrees itself, so its template cannot have fz:degree",
                    "Set them with GRADE BY after the WHERE clause.");
        }
    }

    /** As in SPARQL, WITH also names the graph of the WHERE clause, unless USING does. */
    QueryTree.Form modify(List<Quad> deleted, List<Quad> inserted, Optional<Node> with, SelectionBuilder selection) {
        with.filter(graph -> from.isEmpty() && fromNamed.isEmpty())
                .ifPresent(graph -> selection.where(new Pattern.Group(
                        List.of(new Pattern.InGraph(graph, selection.build().where())))));
        return new QueryTree.Modify(List.copyOf(deleted), List.copyOf(inserted));
    }

    Prologue prologue() {
        return declarations.build(terms.prefixes(), terms.base());
    }

    QueryTree build(QueryTree.Form form, SelectionBuilder selection) {
        return new QueryTree(prologue(), form, List.copyOf(from), List.copyOf(fromNamed), selection.build());
    }
}
