package org.furql.internal.propertygraph;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The IRIs of a property graph's ids, labels and keys. */
public record Naming(String base) {
    public static final String DEFAULT_BASE = "urn:furql:graph/";

    public String nodeNamespace() {
        return base + "node/";
    }

    public Node node(Id id) {
        String space = id.space().isEmpty() ? "" : encoded(id.space()) + "/";
        return NodeFactory.createURI(nodeNamespace() + space + encoded(id.text()));
    }

    /** The IRI of a label or a key. */
    public Node name(String name) {
        return NodeFactory.createURI(base + encoded(name));
    }

    /** Letters of all scripts stay, so that a query can write them in a prefixed name. */
    public static String encoded(String text) {
        boolean dotSegment = text.equals(".") || text.equals("..");
        StringBuilder encoded = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (!dotSegment && (Character.isLetterOrDigit(c) || isMark(c) || "-._~".indexOf(c) >= 0)) {
                encoded.appendCodePoint(c);
            } else {
                byte[] bytes = Character.toString(c).getBytes(StandardCharsets.UTF_8);
                encoded.append(HexFormat.of().withPrefix("%").withUpperCase().formatHex(bytes));
            }
        });
        return encoded.toString();
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
