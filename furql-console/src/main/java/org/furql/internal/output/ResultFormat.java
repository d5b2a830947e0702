package org.furql.internal.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.resultset.ResultsWriter;
import org.apache.jena.sparql.util.NodeUtils;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.results.JsonLines;
import org.furql.internal.results.TableFormat;

/** A value of {@code --results}. Some hold a table, some a graph, and some either. */
public enum ResultFormat {
    TEXT("text|table"),
    CSV("csv"),
    SPARQL_CSV("sparql-csv"),
    TSV("tsv"),
    JSON("json|srj"),
    JSONL("jsonl|ndjson"),
    XML("xml|srx"),
    TURTLE("ttl|turtle"),
    NTRIPLES("nt|n-?triples"),
    TRIG("trig"),
    NQUADS("nq|n-?quads"),
    JSONLD("jsonld|json-ld"),
    RDFXML("rdfxml|rdf/xml|rdf");

    private final String spellings;

    /** The spellings are a regular expression, whose first alternative is the name. */
    ResultFormat(String spellings) {
        this.spellings = spellings;
    }

    /** The format of this name, in any letter case. */
    public static Optional<ResultFormat> named(String name) {
        return Stream.of(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).matches(format.spellings))
                .findFirst();
    }

    /** The names of the formats that pass the test, as a list for a message. */
    public static String names(Predicate<ResultFormat> test) {
        return Stream.of(values()).filter(test).map(ResultFormat::toString).collect(Collectors.joining(", "));
    }

    /** Whether it holds the result of SELECT and of ASK. */
    public boolean holdsTables() {
        return compareTo(XML) <= 0;
    }

    /** Whether it holds the result of CONSTRUCT and of DESCRIBE. */
    public boolean holdsGraphs() {
        return this != CSV && this != SPARQL_CSV && this != TSV && this != JSONL;
    }

    /** Whether it can hold the reasons of answers. */
    public boolean holdsReasons() {
        return this == TEXT || this == JSONL;
    }

    public ValueStyle style() {
        return this == TEXT ? ValueStyle.TEXT : this == JSONL ? ValueStyle.JSON : ValueStyle.TERMS;
    }

    /** Writes answers whose last column is their degree. */
    public void write(RowSet answers, Map<String, String> prefixes, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        switch (this) {
            case TEXT -> TextAnswers.write(answers, prefixes, text);
            case CSV -> TableFormat.SPREADSHEET_CSV.write(answers, out);
            case SPARQL_CSV -> TableFormat.CSV.write(answers, out);
            case TSV -> TableFormat.TSV.write(answers, out);
            case JSON -> TableFormat.JSON.write(answers, out);
            case JSONL -> TableFormat.JSONL.write(answers, out);
            default -> TableFormat.XML.write(answers, out);
        }
        text.flush();
    }

    public void write(boolean answer, OutputStream out) throws IOException {
        if (this == TEXT) {
            out.write((answer + "\n").getBytes(StandardCharsets.UTF_8));
        } else if (this == JSONL) {
            JsonLines.write(lines -> lines.write(answer), out);
        } else {
            ResultsWriter.create().lang(tableLang()).write(out, answer);
        }
    }

    /** Writes the graph with those of the prefixes that it uses. */
    public void write(Graph graph, Map<String, String> prefixes, OutputStream out) {
        Set<String> iris = new HashSet<>();
        graph.find()
                .forEach(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                        .filter(term -> term.isURI() || (term.isLiteral() && !NodeUtils.isSimpleString(term)))
                        .forEach(term -> iris.add(term.isURI() ? term.getURI() : term.getLiteralDatatypeURI())));
        graph.getPrefixMapping().clearNsPrefixMap();
        prefixes.forEach((name, namespace) -> {
            if (iris.stream().anyMatch(iri -> iri.startsWith(namespace))) {
                graph.getPrefixMapping().setNsPrefix(name, namespace);
            }
        });
        RDFDataMgr.write(out, graph, graphLang());
    }

    private Lang tableLang() {
        return switch (this) {
            case JSON -> ResultSetLang.RS_JSON;
            case XML -> ResultSetLang.RS_XML;
            case TSV -> ResultSetLang.RS_TSV;
            default -> ResultSetLang.RS_CSV;
        };
    }

    private Lang graphLang() {
        return switch (this) {
            case JSON, JSONLD -> Lang.JSONLD;
            case XML, RDFXML -> Lang.RDFXML;
            case NTRIPLES -> Lang.NTRIPLES;
            case NQUADS -> Lang.NQUADS;
            case TRIG -> Lang.TRIG;
            default -> Lang.TURTLE;
        };
    }

    @Override
    public String toString() {
        return spellings.replaceFirst("\\|.*", "");
    }
}
