package org.furql.internal.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IllegalFormatException;
import java.util.List;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.input.LineBlocks;
import org.furql.internal.store.column.Cores;
import org.furql.internal.store.column.IntKey;
import org.furql.internal.store.column.Interner;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.write.ParsedQuad;
import org.furql.internal.store.write.ParsedTerm;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms in plain lines of N-Triples or N-Quads, from their bytes. A plain line has one statement, with white
 * space between its terms, and no flaw. Jena still makes each distinct term, and parses all other lines. Each thread
 * needs its own.
 */
final class ScanTuples {
    private static final int LONGEST_KNOWN = 256;
    private static final long MOST_KNOWN =
            Math.min(1 << 20, (Runtime.getRuntime().maxMemory() / Cores.COUNT) >> 12);

    private final FileProfile profile;
    private final ParsedTerm defaultGraph;
    private final IntKey key = new IntKey();

    /** The spellings that have been met, and their terms by the same numbers. */
    private Interner spellings = new Interner(Room.HEAP);

    private final List<@Nullable ParsedTerm> known = new ArrayList<>();
    private byte[] bytes = {};
    private int position;

    /** The last blank node of this block, and where it is spelled. A reifier's statements mostly come together. */
    private @Nullable ParsedTerm blank;

    private int blankStart;
    private int blankEnd;

    /** The profile must throw at a warning. */
    ScanTuples(FileProfile profile, Node defaultGraph) {
        this.profile = profile;
        this.defaultGraph = new ParsedTerm(Quad.isDefaultGraph(defaultGraph) ? Quad.defaultGraphIRI : defaultGraph);
    }

    /** For each line: its statement, or null if it is not plain. */
    List<@Nullable ParsedQuad> scan(LineBlocks.Block block) {
        if (known.size() > MOST_KNOWN) {
            spellings = new Interner(Room.HEAP);
            known.clear();
        }
        bytes = block.bytes();
        blank = null;
        List<@Nullable ParsedQuad> lines = new ArrayList<>();
        for (position = 0; position < block.length(); position++) {
            lines.add(statement());
            while (bytes[position] != '\n') {
                position++;
            }
        }
        return lines;
    }

    private @Nullable ParsedQuad statement() {
        ParsedTerm subject = resource();
        ParsedTerm predicate = subject != null && skipSpace() && bytes[position] == '<' ? resource() : null;
        ParsedTerm object = predicate != null && skipSpace() ? object() : null;
        if (subject == null || predicate == null || object == null || !(skipSpace() || bytes[position] == '.')) {
            return null;
        }
        ParsedTerm graph = bytes[position] == '.' ? defaultGraph : resource();
        if (graph == null || !skipDot()) {
            return null;
        }
        return new ParsedQuad(Quad.isDefaultGraph(graph.node()) ? defaultGraph : graph, subject, predicate, object);
    }

    /** Tells whether nothing but a dot is left of the line. */
    private boolean skipDot() {
        skipSpace();
        boolean dot = skip(".");
        skipSpace();
        skip("\r");
        return dot && bytes[position] == '\n';
    }

    private @Nullable ParsedTerm object() {
        if (bytes[position] == '"') {
            return literal();
        } else if (!skip("<<( ")) {
            return resource();
        }
        ParsedTerm subject = resource();
        ParsedTerm predicate = subject != null && skipSpace() && bytes[position] == '<' ? resource() : null;
        if (subject == null || predicate == null || !skipSpace()) {
            return null;
        }
        ParsedTerm object = bytes[position] == '"' ? literal() : resource();
        return object != null && skip(" )>>")
                ? new ParsedTerm(NodeFactory.createTripleTerm(subject.node(), predicate.node(), object.node()))
                : null;
    }

    private @Nullable ParsedTerm resource() {
        int start = position;
        if (!skip("_:")) {
            return skipIri() ? term(start) : null;
        }
        if (!skipName() || bytes[start + 2] == '-') {
            return null;
        } else if (blank == null || !Arrays.equals(bytes, start, position, bytes, blankStart, blankEnd)) {
            blank = new ParsedTerm(profile.blankNode(bytes, start + 2, position));
            blankStart = start;
            blankEnd = position;
        }
        return blank;
    }

    private @Nullable ParsedTerm literal() {
        int start = position++;
        while (bytes[position] != '"') {
            position += bytes[position] == '\\' ? 1 : 0;
            if (bytes[position] == '\n') {
                return null;
            }
            position++;
        }
        position++;
        boolean whole = skip("^^") ? skipIri() : !skip("@") || skipName();
        return whole ? term(start) : null;
    }

    private boolean skipIri() {
        if (bytes[position] != '<' || bytes[position + 1] == '<') {
            return false;
        }
        int end = position;
        while (bytes[end] != '>' && bytes[end] != '\n') {
            end++;
        }
        position = end;
        return skip(">");
    }

    private boolean skipName() {
        int start = position;
        while (isInName(bytes[position])) {
            position++;
        }
        return position > start;
    }

    private static boolean isInName(byte next) {
        int letter = next | 0x20;
        return (letter >= 'a' && letter <= 'z') || (next >= '0' && next <= '9') || next == '_' || next == '-';
    }

    private boolean skipSpace() {
        int start = position;
        while (bytes[position] == ' ' || bytes[position] == '\t') {
            position++;
        }
        return position > start;
    }

    private boolean skip(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (bytes[position + i] != text.charAt(i)) {
                return false;
            }
        }
        position += text.length();
        return true;
    }

    /** The term that is spelled from here to the position, or null if it has a fault or a flaw. */
    private @Nullable ParsedTerm term(int start) {
        if (position - start > LONGEST_KNOWN) {
            return parse(start);
        }
        int number = spellings.intern(key.clear().add(position - start).add(bytes, start, position));
        if (number == known.size()) {
            known.add(parse(start));
        }
        return known.get(number);
    }

    private @Nullable ParsedTerm parse(int start) {
        try {
            Tokenizer tokens = TokenizerText.create()
                    .fromString(UTF_8.newDecoder()
                            .decode(ByteBuffer.wrap(bytes, start, position - start))
                            .toString())
                    .errorHandler(profile.getErrorHandler())
                    .build();
            Token token = tokens.next();
            if (tokens.hasNext()) {
                return null;
            }
            return new ParsedTerm(token.isIRI() ? profile.newIri(token.getImage()) : profile.create(null, token));
        } catch (CharacterCodingException | JenaException | AtlasException | IllegalFormatException notPlain) {
            return null;
        }
    }
}
