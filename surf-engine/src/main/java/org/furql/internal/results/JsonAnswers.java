package org.furql.internal.results;

import static org.apache.jena.atlas.json.io.JSWriter.outputQuotedString;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.util.NodeUtils;

/** Answers in W3C's JSON format, one to a line. Jena's writer does not escape the names in the head. */
final class JsonAnswers {
    private final Map<Node, String> blankNodes = new HashMap<>();

    void write(RowSet answers, Writer out) throws IOException {
        List<Var> columns = answers.getResultVars();
        List<String> names = columns.stream()
                .map(column -> outputQuotedString(column.getVarName()))
                .toList();
        out.write("{\"head\": {\"vars\": [" + String.join(", ", names) + "]}, \"results\": {\"bindings\": [");
        for (String separator = "\n"; answers.hasNext(); separator = ",\n") {
            Binding answer = answers.next();
            StringJoiner line = new StringJoiner(", ", separator + "  {", "}");
            for (int i = 0; i < columns.size(); i++) {
                if (answer.contains(columns.get(i))) {
                    line.add(names.get(i) + ": " + term(answer.get(columns.get(i))));
                }
            }
            out.write(line.toString());
        }
        out.write("\n]}}\n");
    }

    private String term(Node term) {
        if (term.isTripleTerm()) {
            Triple triple = term.getTriple();
            return "{\"type\": \"triple\", \"value\": {\"subject\": " + term(triple.getSubject()) + ", \"predicate\": "
                    + term(triple.getPredicate()) + ", \"object\": " + term(triple.getObject()) + "}}";
        }
        if (term.isBlank()) {
            return term("bnode", blankNodes.computeIfAbsent(term, absent -> "b" + blankNodes.size()), "");
        }
        return term.isURI() ? term("uri", term.getURI(), "") : term("literal", term.getLiteralLexicalForm(), tag(term));
    }

    private static String term(String type, String value, String more) {
        return "{\"type\": \"" + type + "\"" + member("value", value) + more + "}";
    }

    private static String tag(Node literal) {
        if (literal.getLiteralLanguage().isEmpty()) {
            return NodeUtils.isSimpleString(literal) ? "" : member("datatype", literal.getLiteralDatatypeURI());
        }
        String language = member("xml:lang", literal.getLiteralLanguage());
        return literal.getLiteralBaseDirection() == null
                ? language
                : language + member("its:dir", literal.getLiteralBaseDirection().direction());
    }

    private static String member(String key, String value) {
        return ", \"" + key + "\": " + outputQuotedString(value);
    }
}
