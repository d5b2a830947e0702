package org.furql.internal.spark.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.vocabulary.RDF;
import org.furql.ImportOptions;
import org.furql.Surf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that executors read in pieces, against a load of the same files on one machine. */
class LoadingTest {
    private static final String IN_PIECES = "--conf=spark.sql.files.maxPartitionBytes=64k";
    private static final String ALL = "SELECT * { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }";
    private static final String LONG = "x".repeat(400);

    @TempDir
    Path folder;

    @Test
    void reifiersOfBothKindsAreResolvedAcrossPiecesAndFiles() throws IOException {
        Path links = write(
                "links.nq",
                lines(200, i -> """
                _:r%d <%2$ssubject> <urn:a%1$d> <urn:g> .
                _:r%1$d <%2$spredicate> <urn:p> <urn:g> .
                _:r%1$d <%2$sobject> "%3$s" <urn:g> .
                <urn:t%1$d> <%2$sreifies> <<( <urn:a> <urn:p> <urn:b%4$d> )>> .
                """.formatted(i, RDF.uri, LONG, i / 2))
                        + lines(200, i -> "_:r%d <urn:x:score> \"%<d\" <urn:g> .\n".formatted(i))
                        + "<urn:a> <urn:q> <urn:b> .\n<< <urn:a> <urn:q> <urn:c> >> <urn:x:score> \"30\" .\n"
                        + "<urn:a> <urn:q> <urn:b> .");
        Path scores =
                write("scores.ttl", "PREFIX x: <urn:x:>\n" + lines(150, i -> "<urn:t%d> x:score %<d .\n".formatted(i)));

        assertSameAsOnOneMachine(
                new ImportOptions().degreeProperty("x:score").degreeRange(0, 100),
                List.of(links, scores),
                "--degree-property=x:score",
                "--degree-range=0,100");
    }

    @Test
    void columnsAreTypedByTheWholeTable() throws IOException {
        Path table = write(
                "knows.csv",
                "A title\n\nsource;target;fdegree;count;since;note\r\n"
                        + lines(
                                400,
                                i -> "n%d;n%d;0,%d;%d;0%d/02/2020;%s\r\n"
                                        .formatted(i % 9, i % 7, i % 10, i, 1 + i % 9, LONG))
                        + "a;b;;2,5;25/12/2020;\r\na;b;0,5;;;\r\n");
        Path nodes = write("nodes.csv", "id:ID,:LABEL,tags:string[]\nn1,Person,b;a;b\n");

        assertSameAsOnOneMachine(new ImportOptions().undirected(true), List.of(table, nodes), "--undirected");
    }

    @Test
    void quotedValuesMayRunOverTheEndsOfPieces() throws IOException {
        Path table = write(
                "notes.csv",
                "source,target,note\n"
                        + lines(200, i -> "a%d,b,%s\n".formatted(i, LONG))
                        + lines(200, i -> "c%d,d,\"%s\"\n".formatted(i, "looks,like,a row\n".repeat(40))));

        assertSameAsOnOneMachine(new ImportOptions(), List.of(table));
    }

    @Test
    void rowsWithoutIdsStayApartThoughTheirCellsHoldCarriageReturns() throws IOException {
        Path table = write(
                "notes.csv",
                ":LABEL,n,note\n" + lines(400, i -> "Note,%d,\"a%s%s\"\n".formatted(i, "\r".repeat(i % 3), LONG)));

        assertSameAsOnOneMachine(new ImportOptions(), List.of(table));
    }

    @Test
    void lineEndsInsideCellsFollowTheFirstRowOfTheFileAndNotOfThePiece() throws IOException {
        Path table = write(
                "notes.csv",
                "source,target,note\r\n" + lines(400, i -> "a%d,b,%s\n".formatted(i, LONG)) + "c,d,\"two\r\nlines\"\n");

        assertSameAsOnOneMachine(new ImportOptions(), List.of(table));
    }

    @Test
    void compressedFilesOtherEncodingsAndArchivesAreReadWhole() throws IOException {
        String triples = lines(300, i -> "<urn:a%d> <urn:p> \"é%s\" .\n".formatted(i, LONG));
        Path inner = Files.createDirectories(folder.resolve("graph [1]"));
        Files.writeString(inner.resolve("wide.nt"), triples, StandardCharsets.UTF_16);
        Files.writeString(inner.resolve("old.csv"), "source,target\nJosé,Zoë\n", StandardCharsets.ISO_8859_1);
        Files.writeString(inner.resolve("README"), "About this graph.");
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(inner.resolve("packed.nt")))) {
            packed.write(triples.replace("urn:p", "urn:q").getBytes(StandardCharsets.UTF_8));
        }
        try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(inner.resolve("more.zip")))) {
            archive.putNextEntry(new ZipEntry("likes.csv"));
            archive.write("source,target,fdegree\nZoë,José,0.5\n".getBytes(StandardCharsets.UTF_8));
        }

        assertSameAsOnOneMachine(new ImportOptions(), List.of(inner, inner.resolve("old.csv")));
    }

    @Test
    void faultInALaterPieceHasItsLine() throws IOException {
        Path triples = write(
                "bad.nt", lines(500, i -> "<urn:a> <urn:p> \"%s\" .\n".formatted(LONG)) + "<urn:a> <urn:p> oops .\n");
        Path wide = write("wide.csv", "source,target\n" + lines(500, i -> "a,%s\n".formatted(LONG)) + "a,b,c\n");
        Path high =
                write("high.csv", "source,target,fdegree\n" + lines(500, i -> "a,%s,1\n".formatted(LONG)) + "a,b,7\n");

        for (Path file : List.of(triples, wide, high)) {
            Run run = Run.of("query", IN_PIECES, "--data", file, ALL);
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).containsPattern(":50[12]:");
            assertThatThrownBy(() -> Surf.inMemory().load(file))
                    .hasMessage(run.err().strip());
        }
    }

    @Test
    void degreeOutOfRangeAndPropertyThatIsNowhereAreErrors() throws IOException {
        Path file = write("high.nt", "<< <urn:a> <urn:p> <urn:b> >> <urn:furql:ns:degree> \"7\" .\n");
        Path table = write("edges.csv", "source,target,weight\na,b,3\n");

        assertThat(Run.of("query", "--data", file, "ASK { ?s <urn:other> ?o }").err())
                .contains("<urn:a> <urn:p> <urn:b> is not between 0 and 1");
        assertThat(Run.of("query", "--data", table, "--degree-property", "wieght", ALL)
                        .err())
                .contains("Did you mean 'weight'?");
    }

    private void assertSameAsOnOneMachine(ImportOptions options, List<Path> files, String... flags) {
        List<Object> arguments = new ArrayList<>(List.of(IN_PIECES, "--results=json", ALL));
        files.forEach(file -> Collections.addAll(arguments, "--data", file));
        Collections.addAll(arguments, (Object[]) flags);
        Run run = Run.of("query", arguments.toArray());
        RowSet actual = RowSet.adapt(ResultSetMgr.read(
                new ByteArrayInputStream(String.join("\n", run.lines()).getBytes(StandardCharsets.UTF_8)),
                ResultSetLang.RS_JSON));
        try (Surf surf = Surf.inMemory()) {
            List<String> warnings = surf.load(options, files).warnings();
            try (QueryExecution expected = surf.query(ALL).build()) {
                assertThat(rows(actual)).isNotEmpty().isEqualTo(rows(RowSet.adapt(expected.execSelect())));
            }
            assertThat(warnings).allSatisfy(warning -> assertThat(run.err()).contains(warning));
        }
    }

    /** A blank node is told by the number of triples that it is the subject of, and a row without an id by its line. */
    private static List<String> rows(RowSet answers) {
        List<Binding> rows = answers.stream().toList();
        Map<Node, Long> sizes =
                rows.stream().collect(Collectors.groupingBy(row -> row.get("s"), Collectors.counting()));
        return rows.stream()
                .map(row -> Stream.of("g", "s", "p", "o", "degree")
                        .map(row::get)
                        .map(term -> term != null && term.isBlank() ? "_:" + sizes.get(term) : String.valueOf(term))
                        .collect(Collectors.joining(" "))
                        .replace(LONG, "…")
                        .replaceAll("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}", "file"))
                .sorted()
                .toList();
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void patternsTypesAndLossesHoldAcrossPieces() throws IOException {
        Path ratings = write(
                "r.csv", "u,f,when,note\n" + lines(400, i -> "%d,%d,%d,%s\n".formatted(i % 9, i, 1000 * i, LONG)));
        Path nodes = write(
                "n.csv",
                ":ID,version,note\nfirst,1.10,\n" + lines(400, i -> "n%d,%<d,%s\n".formatted(i, LONG)) + "last,1.1,\n");

        assertSameAsOnOneMachine(
                new ImportOptions()
                        .table("r.csv", "(u:User)-[:rated]->(f:Film)")
                        .columnType("when", "epoch"),
                List.of(ratings, nodes),
                "--table=r.csv=(u:User)-[:rated]->(f:Film)",
                "--column-type=when=epoch");
    }

    @Test
    void otherFormatsPassThroughTheDriver() throws IOException {
        Path fixtures = Path.of("surf-engine/src/test/resources/formats");
        Path mappings =
                write("m.tsv", "subject_id\tpredicate_id\tobject_id\tconfidence\nowl:a\towl:sameAs\towl:b\t0.5\n");

        assertSameAsOnOneMachine(
                new ImportOptions(),
                List.of(
                        fixtures.resolve("types.parquet").toAbsolutePath(),
                        fixtures.resolve("park.xlsx").toAbsolutePath(),
                        fixtures.resolve("networkx-undirected.gexf").toAbsolutePath(),
                        mappings));
    }

    @Test
    void openRangesAndStatementNodesAreLeftToTheDriver() throws IOException {
        Path table = write("e.csv", "source,target,fdegree\na,b,8\nb,c,2\n");
        Path quads = write("g.nq", "<urn:a> <urn:p> <urn:b> <urn:g> .\n<urn:g> <urn:x:confidence> \"0.5\" .\n");

        assertSameAsOnOneMachine(new ImportOptions().degreeRange("0", "max"), List.of(table), "--degree-range=0,max");
        assertSameAsOnOneMachine(
                new ImportOptions().degreeProperty("urn:x:confidence"),
                List.of(quads),
                "--degree-property=urn:x:confidence");
    }
}
