package org.furql.internal.export;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.parser.cypher.Escapes;
import org.furql.internal.propertygraph.EncodedNames;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.Naming;
import org.furql.internal.store.Fz;

/** Finds the ids, labels and keys behind a dataset's terms: the inverse of {@link Naming}, as far as it has one. */
final class Names {
    private final Naming naming;
    private final boolean imported;
    private final Map<Node, Id> foreignIds = new HashMap<>();
    private final Map<Node, String> names = new HashMap<>();
    private final Losses losses;

    Names(DatasetGraph dataset, Losses losses) {
        Optional<String> base = Stream.of("node", "")
                .map(dataset.prefixes()::get)
                .filter(Objects::nonNull)
                .map(iri -> iri.replaceFirst("node/$", ""))
                .findFirst();
        this.naming = new Naming(base.orElse(Naming.DEFAULT_BASE));
        this.imported = dataset.getDefaultGraph().contains(Node.ANY, Fz.ID, Node.ANY);
        this.losses = losses;
        if (!naming.base().equals(Naming.DEFAULT_BASE)) {
            losses.remark(
                    "names are written without their namespace; to load them under it, add --base " + naming.base());
        }
    }

    Id id(Node node) {
        Optional<Id> own = local(node, naming.nodeNamespace())
                .map(EncodedNames::id)
                .filter(id -> naming.node(id).equals(node));
        return own.isPresent() ? own.get() : foreignIds.computeIfAbsent(node, this::foreignId);
    }

    /** Short names serve as ids where no imported node can have them. */
    private Id foreignId(Node node) {
        losses.count(Losses.Kind.NODE_NAME, node);
        if (node.isBlank()) {
            return Id.of("_:b" + foreignIds.size());
        }
        return Id.of(imported ? node.getURI() : ownName(node).orElse(node.getURI()));
    }

    /** A label or a key. */
    String name(Node iri) {
        return names.computeIfAbsent(
                iri,
                absent -> ownName(iri).orElseGet(() -> {
                    losses.count(Losses.Kind.FOREIGN_NAME, iri);
                    return iri.getURI();
                }));
    }

    private Optional<String> ownName(Node iri) {
        return local(iri, naming.base())
                .map(Escapes::decoded)
                .filter(name -> naming.name(name).equals(iri));
    }

    private static Optional<String> local(Node term, String namespace) {
        return Optional.of(term)
                .filter(Node::isURI)
                .map(Node::getURI)
                .filter(iri -> iri.startsWith(namespace) && iri.length() > namespace.length())
                .map(iri -> iri.substring(namespace.length()));
    }
}
