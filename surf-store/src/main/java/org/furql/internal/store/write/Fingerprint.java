package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.column.Ints;

/** 128 bits that stand for a sequence of terms, the same on every run. */
public record Fingerprint(long high, long low) {
    public static Fingerprint of(Node... terms) {
        StringBuilder text = new StringBuilder(160);
        for (Node term : terms) {
            append(text, term);
        }
        long[] hash = MurmurHash3.hash128x64(text.toString().getBytes(StandardCharsets.UTF_8));
        return new Fingerprint(hash[0], hash[1]);
    }

    public static Fingerprint of(Quad quad) {
        return of(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject());
    }

    /** 64 bits that stand for a quad of one dataset's ids. */
    static long ofIds(int graph, int subject, int predicate, int object) {
        return HashCommon.murmurHash3(
                HashCommon.murmurHash3(Ints.joined(graph, subject)) + Ints.joined(predicate, object));
    }

    /** The blank node that has this fingerprint for its label. */
    public Node blankNode() {
        return NodeFactory.createBlankNode(
                HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low));
    }

    /** What a term adds to the text that is hashed. */
    public static byte[] spelling(Node term) {
        StringBuilder text = new StringBuilder();
        append(text, term);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static void append(StringBuilder text, Node term) {
        if (term.isTripleTerm()) {
            text.append('(');
            append(text, term.getTriple().getSubject());
            append(text, term.getTriple().getPredicate());
            append(text, term.getTriple().getObject());
        } else if (term.isLiteral()) {
            String spelling = term.getLiteralLexicalForm();
            text.append('"').append(spelling.length()).append(' ').append(spelling);
            text.append(term.getLiteralDatatypeURI()).append('@').append(term.getLiteralLanguage());
            text.append(term.getLiteralBaseDirection());
        } else {
            text.append(term.isBlank() ? '_' : '<').append(term.isBlank() ? term.getBlankNodeLabel() : term.getURI());
        }
        text.append('\n');
    }
}
