package org.furql.internal.store.write;

import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.TermTable;

/** A quad on its way into a write. */
public record ParsedQuad(ParsedTerm graph, ParsedTerm subject, ParsedTerm predicate, ParsedTerm object) {

    public static ParsedQuad of(Quad quad) {
        return new ParsedQuad(
                new ParsedTerm(FuzzyWriter.inOneDefaultGraph(quad).getGraph()),
                new ParsedTerm(quad.getSubject()),
                new ParsedTerm(quad.getPredicate()),
                new ParsedTerm(quad.getObject()));
    }

    public Quad quad() {
        return Quad.create(graph.node(), subject.node(), predicate.node(), object.node());
    }

    public ParsedQuad withPredicate(Node other) {
        return new ParsedQuad(graph, subject, new ParsedTerm(other), object);
    }

    /** As {@link Columns} number graphs. */
    int graphId(TermTable terms) {
        return Quad.isDefaultGraph(graph.node()) ? Columns.DEFAULT_GRAPH : graph.id(terms);
    }
}
