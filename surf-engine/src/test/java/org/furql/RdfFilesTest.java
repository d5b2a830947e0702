package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RdfFilesTest extends LoadingFixture {
    private static final String TURTLE =
            StoredGraph.PREFIXES + "[] rdf:subject :zoë ; rdf:predicate :p ; rdf:object :b ; fz:degree 0.4 .";
    private static final Map<String, Double> DEGREES = Map.of("zoë p b", 0.4);

    @ParameterizedTest
    @CsvSource({
        "ttl,a.ttl",
        "nt,a.nt",
        "nq,a.nq",
        "trig,a.trig",
        "rdf,a.rdf",
        "jsonld,a.jsonld",
        "rj,a.rj",
        "trix,a.trix",
        "trdf,a.trdf",
        "rpb,a.rpb",
        "ttl,a.n3",
        "ttl,A.TTL",
        "ttl,a.txt",
        "ttl,a.owl",
        "ttl,a.rdf",
        "rdf,a.owl",
        "rdf,a.xml",
        "nt,dump",
        "jsonld,a.json",
        "rj,a.json",
        "trix,a.xml"
    })
    void everySyntaxIsToldFromItsNameOrItsContent(String syntax, String name) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        RDFDataMgr.write(
                bytes, RDFParser.fromString(TURTLE, Lang.TURTLE).toGraph(), RDFLanguages.fileExtToLang(syntax));
        assertThat(surf.load(file(name, bytes.toByteArray())).warnings()).isEmpty();
        assertThat(stored.degrees()).isEqualTo(DEGREES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz", "zstd", "lz4-framed", "snappy-framed"})
    void compressionIsToldFromTheBytes(String compression) throws IOException {
        Path file = folder.resolve("a.ttl");
        try (OutputStream out =
                new CompressorStreamFactory().createCompressorOutputStream(compression, Files.newOutputStream(file))) {
            out.write(TURTLE.getBytes(StandardCharsets.UTF_8));
        }
        surf.load(file);
        assertThat(stored.degrees()).isEqualTo(DEGREES);

        byte[] whole = Files.readAllBytes(file);
        Path cut = file("cut.ttl", Arrays.copyOf(whole, whole.length - 20));
        assertThatThrownBy(() -> surf.load(cut))
                .isInstanceOf(BadDataException.class)
                .hasMessageStartingWith(cut.toString());
    }

    @Test
    void archiveIsReadLikeAFolderAndWhatIsNoGraphIsNamed() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("all.zip")))) {
            zip.putNextEntry(new ZipEntry("data/a.ttl"));
            zip.write(TURTLE.getBytes(StandardCharsets.UTF_8));
        }
        file("README.md", "# Data\nEach row has a source and a target.\n");
        assertThat(surf.load(folder).warnings()).singleElement().asString().contains("README.md: skipped");
        assertThat(stored.degrees()).isEqualTo(DEGREES);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void encodingIsToldFromTheBytes(Charset charset, boolean marked) throws IOException {
        LoadReport report = surf.load(file("a.ttl", ((marked ? "\uFEFF" : "") + TURTLE).getBytes(charset)));
        assertThat(stored.degrees()).isEqualTo(DEGREES);
        assertThat(report.warnings()).hasSize(charset.name().startsWith("UTF") ? 0 : 1);
    }

    @Test
    void damagedUtf8IsAnErrorAtItsLine() throws IOException {
        byte[] bytes = (TURTLE + "\n:a :name 'X' .").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 4] = (byte) 0xE9;
        assertThatThrownBy(() -> surf.load(file("a.ttl", bytes))).hasMessageContainingAll("a.ttl:5:11:", "--encoding");
    }

    @Test
    void syntaxErrorShowsItsLineAndUndoesTheFilesBefore() {
        assertThatThrownBy(
                        () -> surf.load(file("a.ttl", TURTLE), file("b.ttl", "<urn:a> <urn:p> 1 .\n<urn:a> no:p 1 .")))
                .isInstanceOf(BadDataException.class)
                .hasMessageEndingWith("b.ttl:2:9: not valid Turtle: Undefined prefix: no\n<urn:a> no:p 1 .\n        ^");
        assertThat(stored.quads()).isEmpty();
    }

    @Test
    void quotedTripleOfRdfStarIsOneReifierPerFile() throws IOException {
        surf.load(file("old.nq", """
                << <http://x/a> <http://x/p> <http://x/b> >> <urn:furql:ns:degree> "0.5" .
                << <http://x/a> <http://x/p> <http://x/b> >> <http://example.org/by> "Ann" .
                << <http://x/a> <http://x/p> <http://x/c> >> <urn:furql:ns:degree> "0.7" <http://example.org/g> .
                """));
        assertThat(stored.degrees()).containsOnly(entry("a p b", 0.5));
        assertThat(stored.has("?r fz:degree '0.5' ; :by 'Ann'")).isTrue();
        assertThat(stored.has("GRAPH :g { ?s ?p <http://x/c> {| fz:degree '0.7' |} }"))
                .isTrue();
    }

    @Test
    void blankNodesAreTheSameOnEveryRunAndApartBetweenFiles() throws IOException {
        Path[] files = {file("a.ttl", "_:x <urn:p> [] ."), file("b.ttl", "_:x <urn:p> [] .")};
        Dataset other = DatasetFactory.create();
        Surf.over(other).load(files);
        surf.load(files);
        assertThat(stored.quads()).hasSize(2).isEqualTo(new StoredGraph(other).quads());
    }

    @Test
    void firstMeaningOfAPrefixStays() throws IOException {
        LoadReport report =
                surf.load(file("a.ttl", "PREFIX x: <http://a/>"), file("b.ttl", "PREFIX x: <http://b/> x:a x:p 1 ."));
        assertThat(surf.prefixes()).containsEntry("x", "http://a/");
        assertThat(report.warnings()).singleElement().asString().contains("x: stays <http://a/>");
    }

    @Test
    void jsonLdContextIsNotFetched() throws IOException {
        Path context = file("context.json", "{\"@context\": {\"p\": \"urn:p\"}}");
        Path data = file("a.jsonld", "{\"@context\": \"" + context.toUri() + "\", \"p\": 1}");
        assertThatThrownBy(() -> surf.load(data))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining("fetches nothing");
    }

    @Test
    void externalXmlEntityIsNotRead() throws IOException {
        surf.load(file("a.rdf", """
                <!DOCTYPE rdf:RDF [<!ENTITY own "mine"> <!ENTITY other SYSTEM "%s">]>
                <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://example.org/">
                  <rdf:Description><p>&own;&other;</p></rdf:Description>
                </rdf:RDF>""".formatted(file("other.txt", "theirs").toUri())));
        assertThat(stored.has("?s :p 'mine'")).isTrue();
    }

    @Test
    void filesThatCannotBeLoadedSayWhy() throws IOException {
        assertThatThrownBy(() -> surf.load(folder)).hasMessageContaining("no file here holds a graph");
        assertThatThrownBy(() -> surf.load(folder.resolve("absent.ttl")))
                .hasMessageEndingWith("absent.ttl: no such file or folder");
        assertThatThrownBy(() -> surf.load(file("notes", "Dear Ann"))).hasMessageContaining("--syntax");
        file("g.owl", "<?xml version='1.0'?><Ontology xmlns='http://www.w3.org/2002/07/owl#'/>");
        assertThatThrownBy(() -> surf.load(folder)).hasMessageContaining("g.owl: this is OWL/XML");
    }
}
