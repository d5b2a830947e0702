package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.parser.syntax.Pattern;

/** Collects the elements of a group graph pattern or a template, with the abbreviations of triples written out. */
final class GroupBuilder {
    enum Use {
        PATTERN,
        TEMPLATE
    }

    private static final Span NOWHERE = new Span(0, 0);

    private final SourceText source;
    private final BlankNodes blankNodes;
    private final Use use;
    private final List<Pattern> elements = new ArrayList<>();
    private int block;

    GroupBuilder(SourceText source, BlankNodes blankNodes, Use use) {
        this.source = source;
        this.blankNodes = blankNodes;
        this.use = use;
        this.block = use == Use.TEMPLATE ? -1 : blankNodes.newBlock();
    }

    static Pattern union(List<Pattern.Group> branches) {
        return branches.size() == 1 ? branches.get(0) : new Pattern.Union(List.copyOf(branches));
    }

    /** Adds anything but a triple. Only a FILTER lets the basic graph pattern before it go on. */
    void add(Pattern element) {
        elements.add(element);
        if (!(element instanceof Pattern.Filter)) {
            block = blankNodes.newBlock();
        }
    }

    Verb verb(PathExpression path, Token first, Token last) {
        Span span = first.span().to(last.span());
        if (use == Use.TEMPLATE && !span.equals(first.span())) {
            throw source.error(
                    span, "a template cannot hold a property path", "Write CONSTRUCT { triples } WHERE { paths }.");
        }
        return path instanceof PathExpression.Link link
                ? new Verb.Predicate(link.predicate(), span)
                : new Verb.Route(path, span);
    }

    /** Where a triple goes that starts now, so that it comes before those nested in it. */
    int nextPlace() {
        return elements.size();
    }

    void insert(int place, Node subject, Verb verb, Node object, List<Node> reifiers) {
        if (verb instanceof Verb.Route route) {
            elements.add(place, new Pattern.PathPattern(subject, route.path(), object, route.span()));
        } else if (verb instanceof Verb.Predicate predicate) {
            Triple triple = Triple.create(subject, predicate.node(), object);
            elements.add(place, new Pattern.TriplePattern(triple, List.copyOf(reifiers), predicate.span()));
        }
    }

    void checkAnnotated(Verb verb, Token open) {
        if (verb instanceof Verb.Route) {
            throw source.error(
                    open.span(), "a property path cannot have an annotation", "Annotate each of its triples.");
        }
    }

    /** Adds a reified triple, and returns its reifier. */
    Node reified(int place, Triple triple, Optional<Node> named) {
        Node reifier = named.orElseGet(blankNodes::fresh);
        elements.add(place, new Pattern.Reified(triple, reifier));
        return reifier;
    }

    /** An empty template that shares this one's blank nodes. */
    GroupBuilder sibling() {
        return new GroupBuilder(source, blankNodes, use);
    }

    Var blankNode() {
        return blankNodes.fresh();
    }

    Var blankNode(Token label) {
        return blankNodes.labelled(label, block);
    }

    /** Adds the triples of an RDF list, and returns its head. */
    Node collection(int place, List<Node> members) {
        Node head = members.isEmpty() ? RDF.Nodes.nil : blankNodes.fresh();
        List<Pattern> links = new ArrayList<>();
        Node cell = head;
        for (int i = 0; i < members.size(); i++) {
            Node rest = i == members.size() - 1 ? RDF.Nodes.nil : blankNodes.fresh();
            links.add(new Pattern.TriplePattern(
                    Triple.create(cell, RDF.Nodes.first, members.get(i)), List.of(), NOWHERE));
            links.add(new Pattern.TriplePattern(Triple.create(cell, RDF.Nodes.rest, rest), List.of(), NOWHERE));
            cell = rest;
        }
        elements.addAll(place, links);
        return head;
    }

    Pattern.Group build() {
        return new Pattern.Group(List.copyOf(elements));
    }
}
