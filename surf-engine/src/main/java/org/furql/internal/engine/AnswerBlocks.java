package org.furql.internal.engine;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.jspecify.annotations.Nullable;

/**
 * Answers as bytes, for a temporary file. A block has the number of its rows, and for each its degree and its cells. A
 * cell is the number of its term, and a term is spelled out where its number first comes.
 */
final class AnswerBlocks {
    private static final int UNBOUND = -1;
    private static final byte IRI = 0;
    private static final byte BLANK = 1;
    private static final byte TYPED = 2;
    private static final byte TAGGED = 3;
    private static final byte TRIPLE = 4;

    private ByteBuffer bytes;

    /** While writing. */
    private final Object2IntOpenHashMap<Object> numbers = new Object2IntOpenHashMap<>();

    /** While reading. */
    private final List<@Nullable Object> known = new ArrayList<>();

    private AnswerBlocks(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    static ByteBuffer encode(Answers answers, int first, int until) {
        AnswerBlocks block = new AnswerBlocks(ByteBuffer.allocate(1 << 12));
        block.room(Integer.BYTES).putInt(until - first);
        for (int row = first; row < until; row++) {
            block.room(Double.BYTES).putDouble(answers.degree(row));
            for (int column = 0; column < answers.columns().size(); column++) {
                block.write(answers.term(row, column));
            }
        }
        return block.bytes.flip();
    }

    static Answers decode(ByteBuffer bytes, List<Var> columns) {
        AnswerBlocks block = new AnswerBlocks(bytes);
        double[] degrees = new double[bytes.getInt()];
        @Nullable Node[] terms = new Node[degrees.length * columns.size()];
        for (int row = 0, cell = 0; row < degrees.length; row++) {
            degrees[row] = bytes.getDouble();
            for (int column = 0; column < columns.size(); column++) {
                terms[cell++] = block.read(Node.class, block::readTerm);
            }
        }
        return new Answers(columns, terms, degrees, degrees.length, Map.of(), UnaryOperator.identity());
    }

    /** Writes the number of a term or a datatype, and tells whether it is new. */
    private boolean isNew(Object item) {
        int next = numbers.size();
        int number = numbers.computeIfAbsent(item, absent -> next);
        room(Integer.BYTES).putInt(number);
        return number == next;
    }

    private void write(@Nullable Node term) {
        if (term == null) {
            room(Integer.BYTES).putInt(UNBOUND);
        } else if (isNew(term)) {
            writeParts(term);
        }
    }

    private void writeParts(Node term) {
        if (term.isTripleTerm()) {
            room(1).put(TRIPLE);
            Triple triple = term.getTriple();
            Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                    .forEach(this::writeParts);
        } else if (!term.isLiteral()) {
            room(1).put(term.isURI() ? IRI : BLANK);
            write(term.isURI() ? term.getURI() : term.getBlankNodeLabel());
        } else if (term.getLiteralLanguage().isEmpty()) {
            room(1).put(TYPED);
            write(term.getLiteralLexicalForm());
            if (isNew(term.getLiteralDatatype())) {
                write(term.getLiteralDatatypeURI());
            }
        } else {
            room(1).put(TAGGED);
            write(term.getLiteralLexicalForm());
            write(term.getLiteralLanguage());
            write(
                    term.getLiteralBaseDirection() == null
                            ? ""
                            : term.getLiteralBaseDirection().direction());
        }
    }

    /**
     * ASCII takes a byte for each character. Other text is kept as Java holds it, since UTF-8 has no half of a
     * surrogate pair.
     */
    private void write(String text) {
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            ascii &= text.charAt(i) < 0x80;
        }
        room(Integer.BYTES + 2 * text.length()).putInt(ascii ? text.length() : -text.length());
        if (ascii) {
            bytes.put(text.getBytes(StandardCharsets.ISO_8859_1));
        } else {
            text.chars().forEach(unit -> bytes.putChar((char) unit));
        }
    }

    private ByteBuffer room(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(Math.addExact(bytes.position() + bytes.position() / 2, more))
                    .put(bytes.flip());
        }
        return bytes;
    }

    private <T> @Nullable T read(Class<T> type, Supplier<T> reader) {
        int number = bytes.getInt();
        if (number == known.size()) {
            // Its place is taken before its parts take theirs.
            known.add(null);
            known.set(number, reader.get());
        }
        return number == UNBOUND ? null : type.cast(known.get(number));
    }

    private Node readTerm() {
        return switch (bytes.get()) {
            case IRI -> NodeFactory.createURI(readText());
            case BLANK -> NodeFactory.createBlankNode(readText());
            case TYPED ->
                NodeFactory.createLiteralDT(readText(), read(RDFDatatype.class, () -> NodeFactory.getType(readText())));
            case TAGGED -> tagged(readText(), readText(), readText());
            default -> NodeFactory.createTripleTerm(readTerm(), readTerm(), readTerm());
        };
    }

    private static Node tagged(String text, String language, String direction) {
        return direction.isEmpty()
                ? NodeFactory.createLiteralLang(text, language)
                : NodeFactory.createLiteralDirLang(text, language, direction);
    }

    private String readText() {
        int length = bytes.getInt();
        int start = bytes.position();
        bytes.position(start + (length < 0 ? -2 * length : length));
        return length < 0
                ? bytes.slice(start, -2 * length).asCharBuffer().toString()
                : new String(bytes.array(), start, length, StandardCharsets.ISO_8859_1);
    }
}
