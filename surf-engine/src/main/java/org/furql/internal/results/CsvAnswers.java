package org.furql.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.internal.table.FormulaGuard;

/** Answers in W3C's CSV format. Jena's writer leaves the {@code _:} off blank nodes and drops triple terms. */
public final class CsvAnswers {
    private static final String NEED_QUOTES = "\",\r\n";
    /** A spreadsheet in another locale splits at these too, and a formula could start after one. */
    private static final String OTHER_DELIMITERS = ";\t";

    private final boolean guarded;
    private final Map<Node, String> blankNodes = new HashMap<>();

    /** Where {@code guarded}, text that a spreadsheet would run as a formula gets a {@code '} before it. */
    CsvAnswers(boolean guarded) {
        this.guarded = guarded;
    }

    void write(RowSet answers, Writer out) throws IOException {
        List<Var> variables = answers.getResultVars();
        out.write(Var.varNames(variables).stream().map(this::field).collect(Collectors.joining(",", "", "\r\n")));
        while (answers.hasNext()) {
            Binding answer = answers.next();
            StringJoiner line = new StringJoiner(",", "", "\r\n");
            variables.forEach(variable -> line.add(answer.contains(variable) ? field(text(answer.get(variable))) : ""));
            out.write(line.toString());
        }
    }

    private String field(String text) {
        return field(text, guarded);
    }

    /** A cell's text as it stands in the file. */
    public static String field(String text, boolean guarded) {
        String field = guarded ? FormulaGuard.guarded(text) : text;
        boolean quoted = holdsAny(field, NEED_QUOTES) || (guarded && holdsAny(field, OTHER_DELIMITERS));
        return quoted ? "\"" + field.replace("\"", "\"\"") + "\"" : field;
    }

    private static boolean holdsAny(String text, String characters) {
        for (int i = 0; i < characters.length(); i++) {
            if (text.indexOf(characters.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private String text(Node term) {
        return text(term, blank -> blankNodes.computeIfAbsent(blank, absent -> "_:b" + blankNodes.size()));
    }

    /** A cell's text, before any quoting. */
    public static String text(Node term, Function<Node, String> blanks) {
        if (term.isTripleTerm()) {
            Triple triple = term.getTriple();
            Node object = triple.getObject();
            String last = object.isLiteral() ? NodeFmtLib.strNT(object) : text(object, blanks);
            return "<<( " + text(triple.getSubject(), blanks) + " " + text(triple.getPredicate(), blanks) + " " + last
                    + " )>>";
        }
        if (term.isBlank()) {
            return blanks.apply(term);
        }
        return term.isURI() ? term.getURI() : term.getLiteralLexicalForm();
    }
}
