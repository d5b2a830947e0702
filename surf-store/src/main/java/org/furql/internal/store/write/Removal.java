package org.furql.internal.store.write;

import java.util.List;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ListOrder;

/** Takes whole edges, nodes and values out of a fuzzy graph. Each method tells whether there was anything to take. */
public final class Removal {
    private final Changes changes;
    private final FuzzyWriter writer;

    public Removal(Changes changes, FuzzyWriter writer) {
        this.changes = changes;
        this.writer = writer;
    }

    /** Removes the triple and its reifiers, which are all the edges that have its ends and its label. */
    public boolean edges(Quad quad) {
        long before = changes.deletions();
        List<Reifier> reifiers = Reifier.of(changes, quad);
        reifiers.stream().filter(reifier -> reifier.triples().size() == 1).forEach(changes::deleteAll);
        if (reifiers.stream().allMatch(reifier -> reifier.triples().size() == 1)) {
            changes.delete(quad);
        } else {
            writer.delete(quad);
        }
        return changes.deletions() > before;
    }

    /** Removes the node's labels and properties, and the edges from it and to it. */
    public boolean node(Node graph, Node node) {
        long before = changes.deletions();
        List<Quad> mentions = Iter.toList(changes.find(graph, node, Node.ANY, Node.ANY));
        changes.find(graph, Node.ANY, Node.ANY, node).forEachRemaining(mentions::add);
        for (Quad mention : mentions) {
            if (Reifier.LINKS.contains(mention.getPredicate())
                    && mention.getObject().equals(node)) {
                changes.describe(graph, mention.getSubject()).triples().stream()
                        .filter(triple -> triple.getSubject().equals(node)
                                || triple.getObject().equals(node))
                        .forEach(triple -> edges(Quad.create(graph, triple)));
            } else {
                edges(Quad.create(graph, mention.asTriple()));
            }
        }
        return changes.deletions() > before;
    }

    /** Removes the node's values of the property, and the order that they have as a list. */
    public void values(Node graph, Node node, Node property) {
        Reifier stored = changes.describe(graph, node);
        stored.values(property).forEach(value -> writer.delete(stored.quad(property, value)));
        stored.values(Fz.LIST).stream()
                .filter(order -> ListOrder.of(order)
                        .filter(list -> list.key().equals(property))
                        .isPresent())
                .forEach(order -> changes.delete(stored.quad(Fz.LIST, order)));
    }

    /** Removes the triple and its degrees, as {@code DELETE DATA} does. */
    public boolean triple(Quad quad) {
        long before = changes.deletions();
        writer.delete(quad);
        return changes.deletions() > before;
    }

    /** Removes from the triple's reifiers the values that their degrees were mapped from. */
    public void degreeSources(Quad quad, Predicate<Node> holdsDegrees) {
        for (Reifier reifier : Reifier.of(changes, quad)) {
            if (reifier.triples().size() == 1) {
                reifier.annotations().filter(holdsDegrees).forEach(property -> delete(reifier, property));
            }
        }
    }

    private void delete(Reifier reifier, Node property) {
        reifier.values(property).forEach(value -> changes.delete(reifier.quad(property, value)));
    }
}
