package org.furql.internal.parser.cypher;

import java.util.Comparator;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Labels, types and keys as IRIs, and back. A name is under {@code :}, unless it is a prefixed name or an IRI. */
public record Names(Map<String, String> prefixes) {
    /** The namespace of a property graph, where the user names none. */
    public static final String DEFAULT_BASE = "urn:furql:graph/";

    public Node iri(String name) {
        int colon = name.indexOf(':');
        String namespace = colon < 0 ? null : prefixes.get(name.substring(0, colon));
        if (name.startsWith("<") && name.endsWith(">") && colon > 0) {
            return NodeFactory.createURI(name.substring(1, name.length() - 1));
        } else if (colon > 0 && (name.startsWith("://", colon) || (namespace == null && name.startsWith("urn:")))) {
            return NodeFactory.createURI(name);
        }
        return NodeFactory.createURI(
                namespace == null ? base() + Escapes.encoded(name) : namespace + name.substring(colon + 1));
    }

    /** The shortest kind of name that {@link #iri} turns into this IRI. */
    public String name(Node iri) {
        String text = iri.getURI();
        if (text.startsWith(base())) {
            String local = Escapes.decoded(text.substring(base().length()));
            if (!local.isEmpty() && iri(local).equals(iri)) {
                return local;
            }
        }
        return prefixes.entrySet().stream()
                .filter(prefix -> text.startsWith(prefix.getValue()))
                .map(prefix ->
                        prefix.getKey() + ":" + text.substring(prefix.getValue().length()))
                .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .orElseGet(() -> iri(text).equals(iri) ? text : "<" + text + ">");
    }

    private String base() {
        return prefixes.getOrDefault("", DEFAULT_BASE);
    }
}
