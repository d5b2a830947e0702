package org.furql.internal.load;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.riot.Lang;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.input.Input;
import org.furql.internal.input.Inputs;
import org.furql.internal.json.JsonLayout;
import org.furql.internal.table.TableOptions;
import org.furql.internal.table.Tables;

/** Tells a file's format from its name where that leaves no doubt, and otherwise from its start. */
public final class FormatDetection {
    private static final Set<String> TEXT_RDF = Set.of("ttl", "n3", "trig", "nt", "nq", "jsonld", "rj", "trix");
    private static final Set<String> BINARY_RDF = Set.of("trdf", "rt", "rpb", "pbrdf");
    private static final Set<String> SCRIPTS = Set.of("cypher", "cql", "cyp", "cypherl");
    private static final Set<String> TABLES = Set.of("csv", "tsv", "tab", "edges", "edgelist");
    private static final Set<String> JSON_LINES = Set.of("jsonl", "ndjson");
    private static final Set<String> DOCUMENTS = Set.of("docx", "pptx", "odt", "jar");
    private static final Map<String, String> UNSUPPORTED =
            Map.of("xls", "a spreadsheet in Excel's older format", "ods", "a spreadsheet in OpenDocument's format");
    private static final Pattern CURIE_MAP = Pattern.compile("(?m)^curie_map:");
    private static final Pattern OWL_XML = Pattern.compile("\\s*+(?:<[?!][^>]*+>\\s*+|]>\\s*+)*+<Ontology\\s");

    private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!--|!DOCTYPE|[\\w:.-]+\\s+[\\w:]+\\s*=|\\w+>)");
    private static final Pattern JSON = Pattern.compile("(?:\\s++|(?:#|//|```).*+)*+(\\[\\s*)?\\{\\s*\"");
    private static final Pattern RDF_JSON = Pattern.compile("\"type\"\\s*:\\s*\"(uri|literal|bnode)\"");
    private static final String COMMENTS = "(?:\\s++|#.*+)*+";
    private static final String RESOURCE = "(?:<[^<>\\s]*+>|_:\\S++)";
    private static final Pattern TURTLE =
            Pattern.compile(COMMENTS + "(?:(?i:@?prefix\\s+[^\\s:]*:|@?base)\\s*<|(?i:@?version)\\s+[\"']|(?:<<\\s*)?"
                    + RESOURCE + "\\s*(?:<|a\\s|\\{))");
    private static final Pattern QUAD = Pattern.compile("(?m)^" + RESOURCE + "\\s+" + RESOURCE + "\\s+(?:" + RESOURCE
            + "|\".*\"\\S*)\\s+" + RESOURCE + "\\s*\\.\\s*$");

    private static final Pattern CYPHER =
            Pattern.compile("(?i)(?:\\s++|//.*+|(?s:/\\*.*?\\*/)|begin\\b;?|commit\\b;?)*+"
                    + "(?::(?:begin|params?|use|auto)\\b"
                    + "|(?:create|merge|(?:optional\\s+)?match|foreach)\\s*(?:\\w+\\s*=\\s*)?\\("
                    + "|(?:create|drop)\\s+(?:\\w+\\s+)?(?:index|constraint)\\b|(?:unwind|with)\\s*(?:[\\[{$]|range\\()"
                    + "|call\\s+\\w+\\.[\\w.]+\\(|load\\s+csv\\s+(?:with|from)\\b)");

    private FormatDetection() {}

    public static Format of(Input input, TableOptions options) throws IOException {
        String extension = input.extension();
        if (TEXT_RDF.contains(extension) || BINARY_RDF.contains(extension) || SCRIPTS.contains(extension)) {
            return Format.named(extension);
        }
        String magic = input.magic();
        if (magic.startsWith("PAR1\u0015")) {
            return GraphFormat.PARQUET;
        } else if (Inputs.isOfficeDocument(magic) && !DOCUMENTS.contains(extension)) {
            return GraphFormat.XLSX;
        } else if (UNSUPPORTED.containsKey(extension)) {
            return new Format.Unsupported(UNSUPPORTED.get(extension));
        }
        String head = input.head();
        Optional<Format> known = GraphFormat.withEnding(extension).or(() -> GraphFormat.startingAs(head));
        if (known.isPresent()) {
            return known.get();
        } else if (TABLES.contains(extension)) {
            return new Format.Table();
        } else if (JSON.matcher(head).lookingAt()) {
            return ofJson(head, input, options);
        }
        Optional<Format> byStart = byStart(head, extension);
        return byStart.isPresent() ? byStart.get() : ofOtherText(head, input, options);
    }

    private static Format ofOtherText(String head, Input input, TableOptions options) throws IOException {
        String extension = input.extension();
        if (head.indexOf(0) >= 0) {
            return new Format.Unknown();
        } else if (Set.of("yml", "yaml").contains(extension)
                && CURIE_MAP.matcher(head).find()) {
            return new Format.MappingMetadata();
        }
        boolean headed = Tables.hasHeader(input);
        boolean table = (headed && !isDocument(input) && Tables.hasMarkedHeader(input))
                || (headed && (input.isNamed() || extension.equals("txt")))
                || options.names(input)
                || (options.describeAll() && (input.isNamed() || (extension.equals("txt") && !isDocument(input))));
        if (!headed && input.isNamed() && (extension.equals("json") || JSON_LINES.contains(extension))) {
            return GraphFormat.JSON_ROWS; // Its reader tells why it is no JSON.
        }
        // A table without a known header gets advice that fits its rows.
        return table || (input.isNamed() && Tables.isRegular(input)) ? new Format.Table() : new Format.Unknown();
    }

    /** Whether the name is that of a text which comes with data, and is none. */
    static boolean isDocument(Input input) {
        return input.fileName().matches("(?i).*(readme|licen[cs]e|notice|copying|citation|\\.(md|pdf|html)$).*");
    }

    private static Optional<Format> byStart(String head, String extension) {
        if (XML.matcher(head).lookingAt()) {
            return Optional.of(ofXml(head, extension));
        }

        if (TURTLE.matcher(head).lookingAt()) {
            // TriG takes in Turtle and N-Triples.
            return Optional.of(new Format.Rdf(QUAD.matcher(head).find() ? Lang.NQUADS : Lang.TRIG));
        }
        if (CYPHER.matcher(head).lookingAt() && !Set.of("sql", "md").contains(extension)) {
            return Optional.of(new Format.Cypher());
        }
        return extension.equals("rdf") ? Optional.of(new Format.Rdf(Lang.RDFXML)) : Optional.empty();
    }

    private static Format ofXml(String head, String extension) {
        if (head.contains("<graphml")) {
            return GraphFormat.GRAPHML;
        } else if (OWL_XML.matcher(head).lookingAt()) {
            return new Format.Unsupported("OWL/XML");
        }
        if (head.contains("<TriX") || head.contains("<trix")) {
            return new Format.Rdf(Lang.TRIX);
        }
        boolean rdf = extension.equals("rdf")
                || (head.contains(RDF.uri) && !Set.of("svg", "html").contains(extension));
        return rdf ? new Format.Rdf(Lang.RDFXML) : new Format.Unknown();
    }

    private static Format ofJson(String head, Input input, TableOptions options) throws IOException {
        OptionalInt apoc = JsonLayout.apocType(head);
        // What follows the type of APOC's first item is its data, and may have any key.
        String frame = apoc.isPresent() && head.contains("\"properties\"") ? head.substring(0, apoc.getAsInt()) : head;
        JsonLayout layout = JsonLayout.of(head);
        boolean lines = JSON_LINES.contains(input.extension());
        if (Stream.of("\"@context\"", "\"@id\"", "\"@graph\"").anyMatch(frame::contains)
                && !(lines && layout == JsonLayout.ROWS)) {
            return new Format.Rdf(Lang.JSONLD);
        } else if (layout == JsonLayout.APOC) {
            return GraphFormat.APOC_JSON;
        } else if (layout == JsonLayout.SINGLE && RDF_JSON.matcher(head).find() && !head.contains("\"bindings\"")) {
            return new Format.Rdf(Lang.RDFJSON);
        } else if (layout == JsonLayout.NODE_LINK && !(lines && !head.contains("\"nodes\""))) {
            return GraphFormat.NODE_LINK;
        }
        return layout == JsonLayout.ROWS || lines || input.isNamed() || options.names(input)
                ? GraphFormat.JSON_ROWS
                : new Format.Unknown();
    }
}
