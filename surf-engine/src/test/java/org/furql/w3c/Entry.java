package org.furql.w3c;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.Syntax;
import org.apache.jena.rdf.model.Property;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.ResourceFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFParserBuilder;
import org.apache.jena.system.Txn;
import org.apache.jena.vocabulary.RDF;

/** One test of a W3C manifest. Its name is its folder and its IRI's fragment. */
record Entry(String name, Resource resource) {
    private static final String MANIFEST = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
    private static final String QUERY = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";

    static List<Entry> allUnder(Path suites) throws IOException {
        try (Stream<Path> files = Files.walk(suites, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.endsWith("manifest.ttl"))
                    .sorted()
                    .flatMap(file -> listedIn(file, suites))
                    .toList();
        }
    }

    private static Stream<Entry> listedIn(Path manifest, Path suites) {
        String folder = suites.relativize(manifest.getParent()).toString().replace(File.separatorChar, '/');
        return RDFParser.source(manifest)
                .toModel()
                .listObjectsOfProperty(property(MANIFEST, "entries"))
                .toList()
                .stream()
                .flatMap(list -> list.as(RDFList.class).asJavaList().stream())
                .map(RDFNode::asResource)
                .map(test -> new Entry(folder + "/" + test.getURI().replaceFirst(".*#", ""), test));
    }

    private static Property property(String namespace, String name) {
        return ResourceFactory.createProperty(namespace, name);
    }

    String type() {
        return resource.getPropertyResourceValue(RDF.type).getLocalName();
    }

    /** The query file's IRI, which is also its base. */
    String queryIri() {
        return action().isURIResource() ? action().getURI() : files("query").get(0);
    }

    String queryText() {
        return text(queryIri());
    }

    static String text(String fileIri) {
        try {
            return Files.readString(Path.of(URI.create(fileIri)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** ARQ reads the escape of a backslash, a quote or a line end as that sign itself, so those become spaces. */
    Query stockQuery() {
        return QueryFactory.create(
                queryText().replaceAll("\\\\u00(5C|0A|0D|22|27)", "\\\\u0020"),
                queryIri(),
                queryIri().contains("w3c-1.2") ? Syntax.syntaxSPARQL_12 : Syntax.syntaxSPARQL_11);
    }

    String resultIri() {
        return resource.getPropertyResourceValue(property(MANIFEST, "result")).getURI();
    }

    /** Whether duplicates may be dropped, as REDUCED allows. */
    boolean lax() {
        return resource.hasProperty(property(MANIFEST, "resultCardinality"));
    }

    /** The data, with the files that FROM names as named graphs, so that nothing has to be fetched. */
    Dataset dataset() {
        Dataset dataset = DatasetFactory.createTxnMem();
        Query query = stockQuery();
        Txn.executeWrite(dataset, () -> {
            files("data").forEach(file -> parser(file).parse(dataset));
            Stream.of(files("graphData"), query.getGraphURIs(), query.getNamedGraphURIs())
                    .flatMap(List::stream)
                    .distinct()
                    .forEach(file -> parser(file).parse(dataset.getNamedModel(file)));
        });
        return dataset;
    }

    static RDFParserBuilder parser(String fileIri) {
        return RDFParser.source(Path.of(URI.create(fileIri))).base(fileIri);
    }

    private Resource action() {
        return resource.getPropertyResourceValue(property(MANIFEST, "action"));
    }

    private List<String> files(String role) {
        return action().listProperties(property(QUERY, role))
                .mapWith(it -> it.getResource().getURI())
                .toList();
    }
}
