package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import org.apache.commons.io.FileUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.SurfExport.Format;
import org.furql.SurfExport.Reification;
import org.furql.internal.store.Fz;

/** Export and then import gives the same fuzzy graph. */
class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "a", "b", "007", "7", "a b", " a", "a ", "a/b", "a:b", "::", "a;b", "a\\", "%41", "=1+1", "'=x", "-5", "'",
            "\"", "<&>", "]]>", "# a", "_id", "_type", "labelV", "labelE", "labels", "label", "TYPE", "source", "é𝄞",
            "a\r\nb", "\r", "\t", "\u0001", "\uFEFF", "[1]", "{a}", ":A", "1,5");
    private static final Set<Node> LINKS =
            Set.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object, RDF.Nodes.reifies);

    private final Path folder;

    RoundTripTest() throws IOException {
        folder = Files.createTempDirectory("round-trip");
    }

    @AfterProperty
    void deleteFiles() throws IOException {
        FileUtils.deleteDirectory(folder.toFile());
    }

    @Property(tries = 200)
    void anyRdfComesBackThroughRdf(
            @ForAll("statements") List<String> statements,
            @ForAll Reification reification,
            @ForAll("rdfFormats") Format format)
            throws IOException {
        boolean quads = format == Format.TRIG || format == Format.NQ;
        String text = statements.stream()
                .map(each -> (quads && each.length() % 2 == 0 ? ":g" : "") + " { " + each + " }\n")
                .collect(Collectors.joining());
        Dataset original = load(Files.writeString(folder.resolve("in.trig"), StoredGraph.PREFIXES + text));
        Path file = folder.resolve("out." + format.name().toLowerCase(Locale.ROOT));

        Surf.over(original).export().reification(reification).to(file);

        assertThat(fuzzyGraph(load(file))).isEqualTo(fuzzyGraph(original));
    }

    @Property(tries = 400)
    void importedPropertyGraphComesBackThroughEveryFormat(
            @ForAll("items") List<String> items, @ForAll("tables") String table, @ForAll Format format)
            throws IOException {
        String json = String.join("\n", items);
        Dataset original = load(
                Files.writeString(folder.resolve("in.json"), json), Files.writeString(folder.resolve("in.csv"), table));
        Path file = folder.resolve("out." + format.name().toLowerCase(Locale.ROOT));

        assertThat(Surf.over(original).export().to(file)).isEmpty();

        Dataset copy = load(file);
        assertThat(fuzzyGraph(copy)).as(Files.readString(file)).isEqualTo(fuzzyGraph(original));
        assertThat(edges(copy)).as(Files.readString(file)).isEqualTo(edges(original));
    }

    @Provide
    Arbitrary<Format> rdfFormats() {
        return Arbitraries.of(Format.TTL, Format.NT, Format.TRIG, Format.NQ);
    }

    @Provide
    Arbitrary<List<String>> statements() {
        Arbitrary<String> node = Arbitraries.of(":a", ":b", "<http://example.org/c.>", "<urn:x:%20é>");
        Arbitrary<String> object = Arbitraries.oneOf(
                node,
                texts().map(RoundTripTest::quoted),
                Arbitraries.of("0.50", "007", "1e0", "true", "'x'@en", "'x'@ar--rtl", "'x'^^:t", "<<( :a :p 1 )>>"));
        Arbitrary<String> form = Arbitraries.of(
                "%s %s %s",
                "%s %s %s {| fz:degree %s |}",
                "%s %s %s {| :note 1 |}",
                "[] rdf:subject %s; rdf:predicate %s; rdf:object %s; fz:degree %s",
                "%s %s %s ~ :shared . :shared fz:degree %s");
        return Combinators.combine(form, node, Arbitraries.of(":p", "rdf:type"), object, degrees())
                .as(String::format)
                .list()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    /** Lines of APOC's JSON. A graph draws its names from a few, so that edges meet and some need no encoding. */
    @Provide
    Arbitrary<List<String>> items() {
        return Arbitraries.of(AWKWARD).list().ofMinSize(1).ofMaxSize(4).flatMap(pool -> {
            Arbitrary<String> name = Arbitraries.of(pool).map(RoundTripTest::quoted);
            Arbitrary<String> simple = Arbitraries.oneOf(
                    texts().map(RoundTripTest::quoted),
                    Arbitraries.of("true", "false", "NaN", "-Infinity", "1.234", "1e21"),
                    Arbitraries.longs().map(String::valueOf));
            Arbitrary<String> value =
                    Arbitraries.oneOf(simple, simple.list().ofMaxSize(3).map(List::toString));
            Arbitrary<List<String>> properties = Arbitraries.maps(name, value)
                    .ofMaxSize(2)
                    .map(map -> map.entrySet().stream()
                            .map(entry -> entry.getKey() + ":" + entry.getValue())
                            .toList());
            Arbitrary<List<String>> nodes = Combinators.combine(
                            name, name.list().ofMaxSize(2), properties)
                    .as((id, labels, own) -> List.of(
                            id,
                            "{\"type\":\"node\",\"id\":%s,\"labels\":%s,\"properties\":{%s}}"
                                    .formatted(id, labels, String.join(",", own))))
                    .list()
                    .uniqueElements(node -> node.get(0))
                    .ofMinSize(1)
                    .ofMaxSize(pool.size())
                    .map(all -> all.stream().map(node -> node.get(1)).toList());
            Arbitrary<String> edge = Combinators.combine(
                            name, name, name, properties, degrees().optional(0.7))
                    .as((start, label, end, own, degree) ->
                            "{\"type\":\"relationship\",\"start\":%s,\"label\":%s,\"end\":%s,\"properties\":{%s}}"
                                    .formatted(
                                            start,
                                            label,
                                            end,
                                            Stream.concat(
                                                            own.stream(),
                                                            degree.map(number -> "\"fdegree\":" + number).stream())
                                                    .collect(Collectors.joining(","))));
            return Combinators.combine(nodes, edge.list().ofMaxSize(6))
                    .as((first, then) ->
                            Stream.concat(first.stream(), then.stream()).toList());
        });
    }

    /** What JSON cannot bring: an id space, decimals, dates and times. */
    @Provide
    Arbitrary<String> tables() {
        return Arbitraries.of("", "(Film)")
                .map(space -> ":ID" + space + ",price,on:date,at:datetime[],for:duration\n"
                        + "film,1.250,2024-02-01,2024-02-01T10:00:00Z;2023-01-01T00:00:00.5+02:00,P1DT2H\n");
    }

    private static Arbitrary<String> texts() {
        return Arbitraries.of(AWKWARD).list().ofMaxSize(2).map(parts -> String.join("", parts));
    }

    private static Arbitrary<String> degrees() {
        return Arbitraries.oneOf(
                Arbitraries.of("0", "1", "1.0e-7"),
                Arbitraries.integers().between(1, 999).map(n -> Double.toString(n / 999.0)));
    }

    private static String quoted(String text) {
        return text.chars()
                .mapToObj(c -> Character.isSurrogate((char) c) ? String.valueOf((char) c) : "\\u%04x".formatted(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static Dataset load(Path... files) {
        Dataset dataset = DatasetFactory.create();
        Surf.over(dataset).load(files);
        return dataset;
    }

    /** Each triple that is no part of a reifier, with its degree. */
    private static Map<Quad, Double> fuzzyGraph(Dataset dataset) {
        Set<Quad> quads = new StoredGraph(dataset).quads();
        Map<Quad, Double> stated = new HashMap<>();
        Map<List<Node>, List<Quad>> reifiers = reifiers(quads);
        reifiers.values()
                .forEach(parts -> objects(parts, Fz.DEGREE)
                        .forEach(degree -> reified(parts)
                                .forEach(quad -> stated.merge(
                                        quad, Double.parseDouble(degree.getLiteralLexicalForm()), Math::max))));
        return quads.stream()
                .filter(quad -> !reifiers.containsKey(List.of(quad.getGraph(), quad.getSubject())))
                .collect(Collectors.toMap(quad -> quad, quad -> stated.getOrDefault(quad, 1.0)));
    }

    /**
     * How often each edge is there, with its properties. An export states the degree 1 of a fuzzy edge's crisp twin.
     */
    private static Map<Set<List<Node>>, Long> edges(Dataset dataset) {
        return reifiers(new StoredGraph(dataset).quads()).values().stream()
                .map(parts -> parts.stream()
                        .filter(part -> !(part.getPredicate().getURI().endsWith("/fdegree")
                                && part.getObject().getLiteralLexicalForm().equals("1.0")))
                        .map(part -> List.of(part.getPredicate(), part.getObject()))
                        .collect(Collectors.toSet()))
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
    }

    private static Map<List<Node>, List<Quad>> reifiers(Set<Quad> quads) {
        Map<List<Node>, List<Quad>> bySubject =
                quads.stream().collect(Collectors.groupingBy(quad -> List.of(quad.getGraph(), quad.getSubject())));
        bySubject.values().removeIf(parts -> parts.stream().noneMatch(part -> LINKS.contains(part.getPredicate())));
        return bySubject;
    }

    private static Stream<Quad> reified(List<Quad> parts) {
        Stream<Triple> classic = objects(parts, RDF.Nodes.subject)
                .flatMap(s -> objects(parts, RDF.Nodes.predicate)
                        .flatMap(p -> objects(parts, RDF.Nodes.object).map(o -> Triple.create(s, p, o))));
        return Stream.concat(classic, objects(parts, RDF.Nodes.reifies).map(Node::getTriple))
                .map(triple -> Quad.create(parts.get(0).getGraph(), triple));
    }

    private static Stream<Node> objects(List<Quad> parts, Node predicate) {
        return parts.stream()
                .filter(part -> part.getPredicate().equals(predicate))
                .map(Quad::getObject);
    }
}
