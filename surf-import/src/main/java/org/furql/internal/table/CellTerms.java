package org.furql.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.BitSet;
import java.util.Optional;
import org.furql.internal.json.Json;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.ValueExtent;
import org.furql.internal.store.column.Ints;
import org.jspecify.annotations.Nullable;

/** The terms that the distinct cells of a column stand for, each worked out when it is first asked for. */
final class CellTerms {
    /** In place of a value. */
    static final int NO_VALUE = -1;

    /** A list or an object, which is more than one triple. */
    static final int SEVERAL = -2;

    /** What is kept lies above 0 by this much, so that 0 means unknown. */
    private static final int SHIFT = 3;

    private final CellDictionary texts;
    private final RdfMapping graph;
    private final ElementTerms.OfFile file;
    private final Ints known;
    private final BitSet numeric = new BitSet();
    private @Nullable ValueExtent numbers;

    /** A node's IRI in the making, and where its id starts. */
    private byte[] iri = {};

    private int idStart;

    /** It is for one use: for nodes, for labels or for values. */
    CellTerms(CellDictionary texts, RdfMapping graph, ElementTerms.OfFile file) {
        this.file = file;
        this.texts = texts;
        this.graph = graph;
        this.known = graph.terms().room().ints(texts.size());
    }

    private int keep(int code, int term) {
        known.set(code, term + SHIFT);
        return term;
    }

    int node(int code, String space) {
        int kept = known.get(code);
        return kept != 0 ? kept - SHIFT : keep(code, newNode(code, space));
    }

    private int newNode(int code, String space) {
        if (idStart == 0) {
            iri = graph.elements().naming().node(new Id(space, "")).getURI().getBytes(UTF_8);
            idStart = iri.length;
        }
        int end = idStart + texts.length(code);
        iri = ByteArrays.grow(iri, end + Integer.BYTES);
        texts.copy(code, iri, idStart);
        return needsNoEscape(iri, idStart, end)
                ? graph.node(iri, idStart, end)
                : graph.node(new Id(space, texts.cell(code)), file);
    }

    private static boolean needsNoEscape(byte[] text, int from, int until) {
        for (int i = from; i < until; i++) {
            int letter = text[i] | 0x20;
            boolean alphanumeric = (letter >= 'a' && letter <= 'z') || (text[i] >= '0' && text[i] <= '9');
            if (!alphanumeric && text[i] != '_' && text[i] != '-' && (text[i] != '.' || i == from)) {
                return false;
            }
        }
        return true;
    }

    /** The IRI of a label that fills the cell. */
    int name(int code) {
        int kept = known.get(code);
        return kept != 0 ? kept - SHIFT : keep(code, graph.terms().intern(file.labelOf(texts.cell(code))));
    }

    /** The literal, or else {@link #NO_VALUE} or {@link #SEVERAL}. */
    int value(int code, Property property, Cells.Block block, int row) {
        int kept = known.get(code);
        return kept != 0 ? kept - SHIFT : keep(code, newValue(code, property, block, row));
    }

    private int newValue(int code, Property property, Cells.Block block, int row) {
        if (property.isText()) {
            int length = texts.length(code);
            iri = ByteArrays.grow(iri, length + Integer.BYTES);
            texts.copy(code, iri, 0);
            if (CellTexts.isBare(iri, 0, length) && Character.isLetter(iri[0])) {
                return graph.terms().internString(iri, 0, length);
            }
        }
        Value value = property.value(block, row);
        if (!(value instanceof Value.Single single) || (property.hasObjects() && Json.hasBraces(single.text()))) {
            return value == null ? NO_VALUE : SEVERAL;
        }
        ValueExtent.of(EdgeDegrees.numberIn(value)).ifPresent(number -> {
            numeric.set(code);
            numbers = numbers == null ? number : numbers.plus(number);
        });
        return graph.terms().intern(single.literal());
    }

    /** Whether a value that has been asked for is a number, or spells one. */
    boolean isNumeric(int code) {
        return numeric.get(code);
    }

    /** The extent of those. */
    Optional<ValueExtent> numbers() {
        return Optional.ofNullable(numbers);
    }
}
