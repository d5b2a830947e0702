package org.furql.internal.results;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsWriter;

/**
 * A format for a table of answers. FUDGE names a column with any text, such as {@code a.x < "1"}, and Jena's writers
 * print names as they are.
 */
public enum TableFormat {
    JSON,
    JSONL,
    XML,
    TSV,
    CSV,
    /** CSV with a {@code '} before text that a spreadsheet would run as a formula. */
    SPREADSHEET_CSV;

    private static final Pattern SPECIAL_IN_XML = Pattern.compile("[&<>\"\\x00-\\x1F]");

    public void write(RowSet answers, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        switch (this) {
            case JSON -> new JsonAnswers().write(answers, text);
            case JSONL -> JsonLines.write(lines -> lines.write(answers), out);
            case XML -> writeRenamed(ResultSetLang.RS_XML, TableFormat::attribute, answers, out);
            case TSV -> writeRenamed(ResultSetLang.RS_TSV, TableFormat::cell, answers, out);
            case CSV, SPREADSHEET_CSV -> new CsvAnswers(this == SPREADSHEET_CSV).write(answers, text);
        }
        text.flush();
    }

    private static String attribute(String name) {
        return SPECIAL_IN_XML
                .matcher(name)
                .replaceAll(special -> "&#" + special.group().codePointAt(0) + ";");
    }

    private static String cell(String name) {
        return name.replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
    }

    private static void writeRenamed(Lang lang, UnaryOperator<String> escape, RowSet answers, OutputStream out) {
        Map<Var, Var> names = new LinkedHashMap<>();
        answers.getResultVars().forEach(column -> names.put(column, Var.alloc(escape.apply(column.getVarName()))));
        List<Var> escaped = List.copyOf(names.values());
        RowSet rows = escaped.equals(answers.getResultVars())
                ? answers
                : RowSetStream.create(escaped, Iter.map(answers, row -> renamed(row, names)));
        ResultsWriter.create().lang(lang).write(out, rows);
    }

    private static Binding renamed(Binding row, Map<Var, Var> names) {
        BindingBuilder renamed = Binding.builder();
        names.forEach((column, name) -> {
            if (row.contains(column)) {
                renamed.add(name, row.get(column));
            }
        });
        return renamed.build();
    }
}
