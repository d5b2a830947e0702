package org.furql.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.engine.TermSpelling;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;
import org.jspecify.annotations.Nullable;

/** Writes terms as JSON's own values. */
record JsonValues(JsonGenerator json) {
    /** The depth of a list is bounded by the query that makes it. */
    static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            // After a failure, closed brackets would make half an answer look whole.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .characterEscapes(new LineSafeEscapes())
            .rootValueSeparator("")
            .build();

    /** Readers such as pandas refuse a number with more digits before its point. */
    private static final BigDecimal LONGEST_PLAIN = BigDecimal.valueOf(Long.MAX_VALUE);

    /** Null stands for an unbound column. */
    void write(@Nullable Node term) throws IOException {
        if (term == null) {
            json.writeNull();
        } else if (term.isTripleTerm()) {
            json.writeStartObject();
            writeMembers(term.getTriple());
            json.writeEndObject();
        } else if (term.isLiteral()) {
            writeLiteral(term);
        } else {
            json.writeString(term.isURI() ? term.getURI() : TermSpelling.stableName(term));
        }
    }

    void write(String key, @Nullable Node term) throws IOException {
        json.writeFieldName(key);
        write(term);
    }

    private void writeMembers(Triple triple) throws IOException {
        write("subject", triple.getSubject());
        write("predicate", triple.getPredicate());
        write("object", triple.getObject());
    }

    private void writeLiteral(Node literal) throws IOException {
        String text = literal.getLiteralLexicalForm();
        Optional<Walk> path = WalkLiterals.read(literal);
        if (path.isPresent()) {
            writePath(path.get());
        } else if (RDF.dtRDFJSON.getURI().equals(literal.getLiteralDatatypeURI()) && isOneValue(text)) {
            try (JsonParser value = FACTORY.createParser(text)) {
                while (value.nextToken() != null) {
                    json.copyCurrentEventExact(value);
                }
            }
        } else if (TermSpelling.isNumber(literal)) {
            writeNumber(
                    (Number) literal.getLiteralValue(), XSDDatatype.XSDdecimal.equals(literal.getLiteralDatatype()));
        } else if (literal.getLiteral().isWellFormed() && literal.getLiteralValue() instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(text);
        }
    }

    /** A stored literal may call itself JSON and be anything. */
    private static boolean isOneValue(String text) throws IOException {
        try (JsonParser value = FACTORY.createParser(text)) {
            return value.nextToken() != null && value.skipChildren().nextToken() == null;
        } catch (JsonProcessingException malformed) {
            return false;
        }
    }

    /** NaN and the infinities, which JSON lacks, become strings. */
    private void writeNumber(Number number, boolean decimal) throws IOException {
        if (number instanceof Double value) {
            json.writeNumber(value);
        } else if (number instanceof Float value) {
            json.writeNumber(value);
        } else {
            BigDecimal exact = new BigDecimal(number.toString());
            int exponent = exact.precision() - exact.scale() - 1;
            json.writeNumber(
                    exact.abs().compareTo(LONGEST_PLAIN) > 0
                            ? exact.movePointLeft(exponent).toPlainString() + "E" + exponent
                            : exact.setScale(Math.max(exact.scale(), decimal ? 1 : 0))
                                    .toPlainString());
        }
    }

    private void writePath(Walk path) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("nodes");
        write(path.start());
        for (Walk.Leg leg : path.legs()) {
            write(leg.end());
        }
        json.writeEndArray();
        json.writeArrayFieldStart("edges");
        List<Triple> triples = path.triples();
        for (int i = 0; i < triples.size(); i++) {
            json.writeStartObject();
            writeMembers(triples.get(i));
            json.writeNumberField("degree", path.legs().get(i).degree());
            json.writeEndObject();
        }
        json.writeEndArray();
        if (path.cost().isPresent()) {
            json.writeNumberField("cost", path.cost().get().index());
        }
        json.writeEndObject();
    }

    /** Also escapes what some readers take for the end of a line, and what a terminal would obey. */
    private static final class LineSafeEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private final int[] ascii = standardAsciiEscapesForJSON();

        LineSafeEscapes() {
            ascii[0x7F] = ESCAPE_STANDARD;
        }

        @Override
        public int[] getEscapeCodesForAscii() {
            return ascii;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Character.isISOControl(c) || c == 0x2028 || c == 0x2029
                    ? new SerializedString(String.format("\\u%04X", c))
                    : null;
        }
    }
}
