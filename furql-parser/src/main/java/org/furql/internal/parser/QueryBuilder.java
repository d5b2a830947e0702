package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.SourceText;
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

    Prologue prologue() {
        return declarations.build(terms.prefixes(), terms.base());
    }

    QueryTree build(QueryTree.Form form, SelectionBuilder selection) {
        return new QueryTree(prologue(), form, List.copyOf(from), List.copyOf(fromNamed), selection.build());
    }
}
