package org.furql.internal.parser.syntax;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;

/**
 * A whole FURQL query.
 *
 * @param selection the WHERE clause and the modifiers; its columns are empty unless the form is SELECT
 */
public record QueryTree(Prologue prologue, Form form, List<Node> from, List<Node> fromNamed, Selection selection) {

    /** What the query makes of its answers. */
    public sealed interface Form {}

    /** A table. */
    public record Select() implements Form {}

    /** Whether there is an answer. */
    public record Ask() implements Form {}

    /** A graph. The template's blank nodes are blank nodes, and its annotations are {@code rdf:reifies} triples. */
    public record Construct(List<Triple> template) implements Form {}

    /** A graph about the targets, which are IRIs and variables. No targets stands for {@code *}. */
    public record Describe(List<Node> targets) implements Form {}

    /** INSERT GRADED, with the DELETE before it. Its templates are written as CONSTRUCT's is. */
    public record Modify(List<Quad> deleted, List<Quad> inserted) implements Form {}

    public QueryTree with(Prologue other) {
        return new QueryTree(other, form, from, fromNamed, selection);
    }
}
