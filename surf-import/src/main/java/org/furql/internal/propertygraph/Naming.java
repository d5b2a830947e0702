package org.furql.internal.propertygraph;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.parser.cypher.Escapes;
import org.furql.internal.parser.cypher.Names;

/** The IRIs of a property graph's ids, labels and keys. */
public record Naming(String base) {
    public static final String DEFAULT_BASE = Names.DEFAULT_BASE;

    public String nodeNamespace() {
        return base + "node/";
    }

    public Node node(Id id) {
        String space = id.space().isEmpty() ? "" : Escapes.encoded(id.space()) + "/";
        return NodeFactory.createURI(nodeNamespace() + space + Escapes.encoded(id.text()));
    }

    /** The IRI of a label or a key. */
    public Node name(String name) {
        return NodeFactory.createURI(base + Escapes.encoded(name));
    }

    /** Whether an option's value names the key: in any letter case, with a colon before it, or by its IRI. */
    boolean isNamed(String key, String name) {
        return name.equalsIgnoreCase(key.strip())
                || (name.indexOf(':') >= 0 && (name.equalsIgnoreCase(":" + key) || name.equals(base() + key)));
    }
}
