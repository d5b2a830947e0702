package org.furql.internal.remote;

import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.furql.internal.plan.Variables;
import org.furql.internal.store.scan.GraphRef;

/**
 * The distinct solutions of a pattern, as a query. Virtuoso rounds a double to six digits, but not its text, so that is
 * asked for beside each column that may hold a literal.
 */
record DistinctQuery(String where, SolutionShape columns, GraphRef graph) {
    /** Its first rows, in any order. */
    String upTo(long limit) {
        return head("DISTINCT " + projection()) + " { " + inGraph() + "}"
                + (limit == Long.MAX_VALUE ? "" : " LIMIT " + limit);
    }

    /** The order stands in a subquery, since Virtuoso refuses to sort far beyond a LIMIT. */
    String page(long offset, long limit) {
        String order = Variables.plus(columns.keys(), columns.all()).stream()
                .map(Var::toString)
                .collect(Collectors.joining(" "));
        return head("*") + " { { SELECT DISTINCT " + projection() + " { " + inGraph() + "} ORDER BY " + order
                + " } } OFFSET " + offset + " LIMIT " + limit;
    }

    String count() {
        return head("(COUNT(*) AS ?n)") + " { { SELECT DISTINCT " + projection() + " { " + inGraph() + "} } }";
    }

    /** The row's columns, with the literals as the store holds them. */
    Binding restored(Binding row, StoredNumbers numbers) {
        BindingBuilder restored = Binding.builder();
        for (Var column : columns.all()) {
            Node term = row.get(column);
            Node text = row.get(textOf(column));
            if (term != null) {
                restored.add(
                        column,
                        numbers.meant(
                                text != null && term.isLiteral()
                                        ? respelled(term, text.getLiteralLexicalForm())
                                        : term));
            }
        }
        return restored.build();
    }

    private static Node respelled(Node literal, String text) {
        RDFDatatype type = literal.getLiteralDatatype();
        if (!Set.of(XSDDatatype.XSDdouble, XSDDatatype.XSDfloat, XSDDatatype.XSDboolean)
                        .contains(type)
                || text.equals(literal.getLiteralLexicalForm())
                || !type.isValid(text)) {
            return literal;
        }
        return NodeFactory.createLiteralDT(
                type.equals(XSDDatatype.XSDfloat) ? type.parse(text).toString().replace("Infinity", "INF") : text,
                type);
    }

    private String projection() {
        return columns.all().isEmpty()
                ? "(1 AS ?__found)"
                : columns.all().stream()
                        .map(column -> columns.resources().contains(column)
                                ? column.toString()
                                : column + " (STR(" + column + ") AS " + textOf(column) + ")")
                        .collect(Collectors.joining(" "));
    }

    private static Var textOf(Var column) {
        return Var.alloc("__of_" + column.getVarName());
    }

    private String head(String projection) {
        return "SELECT " + projection
                + (graph.names().size() > 1
                        ? graph.names().stream()
                                .map(name -> " FROM " + PatternText.term(name))
                                .collect(Collectors.joining())
                        : "");
    }

    private String inGraph() {
        if (graph.names().isEmpty()) {
            return where + "FILTER(false) ";
        }
        if (graph.equals(GraphRef.DEFAULT) || graph.names().size() > 1) {
            return where;
        }
        return "GRAPH "
                + (graph.equals(GraphRef.UNION)
                        ? "?__graph"
                        : PatternText.term(graph.names().get(0))) + " { " + where + "} ";
    }
}
