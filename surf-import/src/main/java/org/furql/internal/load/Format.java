package org.furql.internal.load;

import java.util.Locale;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.sys.JenaSystem;

/** What kind of file an input is. */
public sealed interface Format
        permits Format.Rdf,
                Format.Table,
                Format.Cypher,
                Format.MappingMetadata,
                Format.Unsupported,
                Format.Unknown,
                GraphFormat {
    /** RDF in one of Jena's syntaxes. */
    record Rdf(Lang lang) implements Format {}

    /** A list of edges or of nodes, in CSV or one of its kin. */
    record Table() implements Format {}

    /** A Cypher script that builds a graph. */
    record Cypher() implements Format {}

    /** The YAML that goes with a table of SSSOM's. */
    record MappingMetadata() implements Format {}

    /** A graph in a format that has no reader. */
    record Unsupported(String description) implements Format {}

    /** No graph, as far as can be told. */
    record Unknown() implements Format {}

    /**
     * The format that {@code --syntax} names.
     *
     * @throws IllegalArgumentException if it names none
     */
    static Format named(String name) {
        JenaSystem.init();
        String word = name.strip().toLowerCase(Locale.ROOT);
        return switch (word) {
            case "csv", "tsv" -> new Table();
            case "cypher", "cql", "cyp", "cypherl" -> new Cypher();
            default -> GraphFormat.named(word).orElseGet(() -> rdf(word, name));
        };
    }

    private static Format rdf(String word, String name) {
        return Stream.of(RDFLanguages.nameToLang(word), RDFLanguages.fileExtToLang(word))
                .filter(lang -> lang != null && RDFParserRegistry.isRegistered(lang) && !lang.equals(Lang.RDFNULL))
                .filter(lang -> RDFLanguages.isTriples(lang) || RDFLanguages.isQuads(lang))
                .findFirst()
                .map(Rdf::new)
                .orElseThrow(() -> new IllegalArgumentException("unknown syntax '" + name
                        + "'; there are ttl, trig, nt, nq, rdfxml, jsonld, rj, trix, trdf, rpb, csv, tsv, "
                        + String.join(", ", GraphFormat.names()) + " and cypher"));
    }
}
