package org.furql.internal.propertygraph;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Expands compact IRIs, such as {@code skos:exactMatch}.
 *
 * @param wholeIris whether a text that is an IRI in full stands for that too
 */
public record Curies(Map<String, String> prefixes, boolean wholeIris) {
    public static final Curies NONE = new Curies(Map.of(), false);

    private static final Pattern WHOLE = Pattern.compile("https?://|urn:");

    /** The IRI, if the text has a known prefix. */
    public Optional<Node> expand(String text) {
        String namespace = namespace(text);
        if (namespace != null) {
            return Optional.of(iri(namespace + text.substring(text.indexOf(':') + 1)));
        }
        return isWhole(text) ? Optional.of(iri(text)) : Optional.empty();
    }

    /** Whether {@link #expand} has an IRI for the text. */
    public boolean expands(String text) {
        return namespace(text) != null || isWhole(text);
    }

    private @Nullable String namespace(String text) {
        int colon = prefixes.isEmpty() ? -1 : text.indexOf(':');
        return colon < 0 ? null : prefixes.get(text.substring(0, colon));
    }

    private boolean isWhole(String text) {
        return wholeIris && WHOLE.matcher(text).lookingAt();
    }

    /** What no IRI may hold is percent-encoded. */
    private static Node iri(String text) {
        StringBuilder iri = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= ' ' || "<>\"{}|\\^`".indexOf(c) >= 0) {
                iri.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                iri.append(c);
            }
        }
        return NodeFactory.createURI(iri.toString());
    }
}
