package org.furql.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.internal.engine.AnswerStream;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.engine.Prepared;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.why.Part;

/** Answers as JSON Lines: one object for each, with a key for each column, its degree, and perhaps its reasons. */
public final class JsonLines implements Closeable {
    private final JsonGenerator json;
    private final JsonValues values;
    private final int mostMembers;

    /** Some lines that are ready to be written. */
    public interface Content {
        void writeTo(JsonLines lines) throws IOException;
    }

    /** The reasons of a statement list so many of its members, and count the rest. Closing leaves the stream open. */
    public JsonLines(OutputStream out, int mostMembers) throws IOException {
        this.json = JsonValues.FACTORY.createGenerator(out);
        this.values = new JsonValues(json);
        this.mostMembers = mostMembers;
    }

    /** Writes the content to the stream, and leaves that open. */
    public static void write(Content content, OutputStream out) throws IOException {
        try (JsonLines lines = new JsonLines(out, Integer.MAX_VALUE)) {
            content.writeTo(lines);
        }
    }

    /** Runs a selection to its end, for {@link #write(AnswerStream)}. */
    public static AnswerStream evaluate(Prepared query, ExplainedRange explained) {
        return query.in(ValueStyle.JSON).evaluate(evaluation -> evaluation.stream(explained));
    }

    /** Writes them all, and closes them. */
    public void write(AnswerStream answers) throws IOException {
        try (answers) {
            while (answers.hasNext()) {
                Answers block = answers.next();
                for (int row = 0; row < block.size(); row++) {
                    write(block, row);
                }
            }
        }
    }

    public void write(Answers answers, int row) throws IOException {
        List<Var> columns = answers.columns();
        json.writeStartObject();
        for (int column = 0; column < columns.size(); column++) {
            values.write(columns.get(column).getVarName(), answers.term(row, column));
        }
        json.writeNumberField(freeKey("degree", columns), answers.degree(row));
        Optional<Part> reason = answers.reason(row);
        if (reason.isPresent()) {
            json.writeFieldName(freeKey("why", columns));
            writeReason(reason.get(), false);
        }
        endLine();
    }

    /** Rows whose last column is their degree. */
    public void write(RowSet answers) throws IOException {
        while (answers.hasNext()) {
            Binding answer = answers.next();
            json.writeStartObject();
            for (Var column : answers.getResultVars()) {
                values.write(column.getVarName(), answer.get(column));
            }
            endLine();
        }
    }

    /** The result of ASK. */
    public void write(boolean truth) throws IOException {
        json.writeStartObject();
        json.writeBooleanField("boolean", truth);
        endLine();
    }

    /** Why an answer is missing, in the form of an answer without its columns. */
    public void writeMissing(Part verdict) throws IOException {
        json.writeStartObject();
        json.writeNumberField("degree", verdict.degree());
        json.writeFieldName("why");
        writeReason(verdict, false);
        endLine();
    }

    private void writeReason(Part reason, boolean weakest) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", reason.kind().name());
        json.writeStringField("text", reason.text());
        json.writeNumberField("degree", reason.degree());
        if (weakest) {
            json.writeBooleanField("weakest", true);
        }
        List<Part> parts = reason.partsOrHeaviest(mostMembers);
        Predicate<Part> isWeakest = reason.weakest();
        json.writeArrayFieldStart("parts");
        for (Part part : parts) {
            writeReason(part, isWeakest.test(part));
        }
        json.writeEndArray();
        if (parts.size() < reason.parts().size()) {
            json.writeNumberField("omitted", reason.parts().size() - parts.size());
        }
        json.writeEndObject();
    }

    private static String freeKey(String key, List<Var> columns) {
        for (Var column : columns) {
            if (column.getVarName().equals(key)) {
                return freeKey("_" + key, columns);
            }
        }
        return key;
    }

    private void endLine() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
    }

    @Override
    public void close() throws IOException {
        json.close();
    }
}
