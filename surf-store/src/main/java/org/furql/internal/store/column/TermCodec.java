package org.furql.internal.store.column;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.TextDirection;
import org.apache.jena.graph.Triple;

/**
 * Terms as runs of ints. The first holds the kind, and the length of the text in bytes. Then come the ids of other
 * terms that it is made of, and then the text in UTF-8.
 */
final class TermCodec {
    static final int IRI = 0;
    static final int BLANK = 1;

    /** A blank node whose label is 32 hexadecimal digits, which are kept as four ints. */
    static final int HASHED_BLANK = 2;

    static final int STRING = 3;

    /** With its datatype's IRI. */
    static final int TYPED = 4;

    /** With a string of its language and any direction. */
    static final int TAGGED = 5;

    static final int TRIPLE = 6;

    /** Marks text in UTF-16, as UTF-8 cannot hold half of a surrogate pair. */
    private static final int WIDE = 8;

    private static final int KIND_BITS = 4;
    private static final int HASH_DIGITS = 32;
    private static final String BEFORE_DIRECTION = "--";

    private TermCodec() {}

    static int kind(int head) {
        return head & (WIDE - 1);
    }

    static int length(int head) {
        return head >>> KIND_BITS;
    }

    static boolean isUtf8(int head) {
        return (head & WIDE) == 0;
    }

    static int head(int kind, int length) {
        if (length >= 1 << (Integer.SIZE - KIND_BITS)) {
            throw new IllegalArgumentException("a term's text has more than 256 MB");
        }
        return length << KIND_BITS | kind;
    }

    /** Spells the term, unless it is no RDF term or one of its parts has no id. */
    static boolean encode(Node term, ToIntFunction<Node> ids, IntKey out) {
        if (term.isURI()) {
            return text(IRI, term.getURI(), out);
        } else if (term.isBlank()) {
            return blank(term.getBlankNodeLabel(), out);
        } else if (term.isTripleTerm()) {
            Triple triple = term.getTriple();
            int subject = ids.applyAsInt(triple.getSubject());
            int predicate = ids.applyAsInt(triple.getPredicate());
            int object = ids.applyAsInt(triple.getObject());
            out.clear().add(TRIPLE).add(subject).add(predicate).add(object);
            return (subject | predicate | object) >= 0;
        } else if (!term.isLiteral()) {
            return false;
        }
        String text = term.getLiteralLexicalForm();
        if (!term.getLiteralLanguage().isEmpty()) {
            TextDirection direction = term.getLiteralBaseDirection();
            String tag =
                    term.getLiteralLanguage() + (direction == null ? "" : BEFORE_DIRECTION + direction.direction());
            return text(TAGGED, text, out, ids.applyAsInt(NodeFactory.createLiteralString(tag)));
        }
        String datatype = term.getLiteralDatatypeURI();
        return datatype.equals(XSDDatatype.XSDstring.getURI())
                ? text(STRING, text, out)
                : text(TYPED, text, out, ids.applyAsInt(NodeFactory.createURI(datatype)));
    }

    private static boolean blank(String label, IntKey out) {
        boolean hashed = label.length() == HASH_DIGITS;
        for (int i = 0; hashed && i < HASH_DIGITS; i++) {
            char digit = label.charAt(i);
            hashed = (digit >= '0' && digit <= '9') || (digit >= 'a' && digit <= 'f');
        }
        if (!hashed) {
            return text(BLANK, label, out);
        }
        out.clear().add(HASHED_BLANK);
        for (int at = 0; at < HASH_DIGITS; at += HASH_DIGITS / 4) {
            out.add(HexFormat.fromHexDigits(label, at, at + HASH_DIGITS / 4));
        }
        return true;
    }

    private static boolean text(int kind, String text, IntKey out, int... parts) {
        byte[] bytes = text.getBytes(UTF_8);
        boolean wide = hasSurrogate(text) && !new String(bytes, UTF_8).equals(text);
        if (wide) {
            bytes = new byte[Character.BYTES * text.length()];
            ByteBuffer.wrap(bytes).asCharBuffer().put(text);
        }
        out.clear().add(head(wide ? kind | WIDE : kind, bytes.length));
        for (int part : parts) {
            if (part < 0) {
                return false;
            }
            out.add(part);
        }
        out.add(bytes, 0, bytes.length);
        return true;
    }

    private static boolean hasSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    static Node decode(WordRuns runs, int run, IntFunction<Node> terms) {
        return switch (kind(runs.word(run, 0))) {
            case IRI -> NodeFactory.createURI(text(runs, run, 1));
            case BLANK -> NodeFactory.createBlankNode(text(runs, run, 1));
            case HASHED_BLANK -> {
                ByteBuffer hash = ByteBuffer.allocate(HASH_DIGITS / 2);
                for (int place = 1; hash.hasRemaining(); place++) {
                    hash.putInt(runs.word(run, place));
                }
                yield NodeFactory.createBlankNode(HexFormat.of().formatHex(hash.array()));
            }
            case STRING -> NodeFactory.createLiteralString(text(runs, run, 1));
            case TYPED ->
                NodeFactory.createLiteralDT(
                        text(runs, run, 2),
                        TypeMapper.getInstance()
                                .getSafeTypeByName(
                                        terms.apply(runs.word(run, 1)).getURI()));
            case TAGGED ->
                tagged(text(runs, run, 2), terms.apply(runs.word(run, 1)).getLiteralLexicalForm());
            default ->
                NodeFactory.createTripleTerm(
                        terms.apply(runs.word(run, 1)), terms.apply(runs.word(run, 2)), terms.apply(runs.word(run, 3)));
        };
    }

    private static Node tagged(String text, String tag) {
        int split = tag.indexOf(BEFORE_DIRECTION);
        return split < 0
                ? NodeFactory.createLiteralLang(text, tag)
                : NodeFactory.createLiteralDirLang(
                        text, tag.substring(0, split), tag.substring(split + BEFORE_DIRECTION.length()));
    }

    private static String text(WordRuns runs, int run, int place) {
        int head = runs.word(run, 0);
        int length = length(head);
        byte[] bytes = new byte[length + Integer.BYTES];
        runs.bytes(run, place, length, bytes, 0);
        return isUtf8(head)
                ? new String(bytes, 0, length, UTF_8)
                : ByteBuffer.wrap(bytes, 0, length).asCharBuffer().toString();
    }
}
