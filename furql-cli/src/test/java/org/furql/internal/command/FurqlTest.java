package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.query.QueryFactory;
import org.apache.jena.query.ResultSet;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.ResultSetMgr;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class FurqlTest {
    private static final String FRIENDS = "data/friends.ttl";
    private static final String TRUSTED = "SELECT ?b { :ann :trusts ?b }";

    @TempDir
    private Path folder;

    @Test
    void versionAndHelpGoToStandardOutput() {
        assertThat(Run.of("--version").out()).matches("furql \\d\\S+ \\(Apache Jena \\d\\S+\\)\\R");
        assertThat(Run.of("--help").out()).contains("query", "explain", "load", "update", "info", "compact");
        assertThat(Run.of("load", "--help").out()).contains("--degree-range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                         | Commands:
            qeury                                                      | furql query
            query 'ASK {}'                                             | either --data FILE
            query --data a --loc b 'ASK {}'                            | either --data FILE
            query --data a                                             | give the query once
            query --data a --query q 'ASK {}'                          | give the query once
            query --data a data/friends.ttl                            | is a file
            query --data a --results yaml 'ASK {}'                     | sparql-csv
            query --data data/friends.ttl --results ttl 'ASK {}'       | cannot hold
            query --data a --engine fast 'ASK {}'                      | --engine
            query --data a --repeat 2,0 'ASK {}'                       | --repeat
            query --data a --timeout 0 'ASK {}'                        | --timeout
            query --loc a --undirected 'ASK {}'                        | go with --data
            info --loc a --degree-range 0,1                            | go with --data
            info --data a --degree-range 5,5                           | two different numbers
            info --data a --degree-range 0-10                          | two different numbers
            info --data a --degree-property a --degree-property b      | given twice
            info --data a --columns a,b                                | source and target
            info --data a --encoding morse                             | no encoding
            info --data a --syntax yaml                                | unknown syntax
            load --loc a --graph g a.ttl                               | no absolute IRI
            serve --data a --host 0.0.0.0 --update                     | add --passwd
            serve --data a --allow-load                                | goes with --update
            serve --endpoint http://127.0.0.1:1/ --update              | only queried
            serve --data a --port 70000                                | --port
            serve --data a --name a/b                                  | --name
            serve --data a --max-queries 0                             | above 0
            load a.ttl                                                 | --loc
            """)
    void wrongCallEndsWithTwoAndSaysWhy(String line, String reason) {
        Run run = Run.of(Run.words(line).toArray(String[]::new));
        assertThat(run.err()).contains(reason).doesNotContain("Exception");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void analyzeRunsTheQueryAndCountsEachOperatorsRows() {
        long answers = Run.of("query", "--data", FRIENDS, "--results=csv", TRUSTED)
                        .out()
                        .lines()
                        .count()
                - 1;

        assertThat(answers).isPositive();
        assertThat(Run.of("explain", "--analyze", "--data", FRIENDS, TRUSTED).out())
                .containsPattern("match .*:trusts .*estimated [\\d,]+ rows?, found " + answers + ", [\\d.]+ ms");
        assertThat(Run.of("explain", "--data", FRIENDS, TRUSTED).out())
                .contains("match")
                .doesNotContain("found");
    }

    @Test
    void threadsAndMemoryChangeNoAnswer() {
        String query = "SELECT ?a ?b ?c { ?a :trusts ?b . ?c :trusts ?d }";
        Run plain = Run.of("query", "--data", FRIENDS, query);

        assertThat(plain.out().lines()).hasSizeGreaterThan(10);
        assertThat(Run.of("query", "--data", FRIENDS, "--threads=1", query)).isEqualTo(plain);
        assertThat(Run.of("query", "--data", FRIENDS, "--threads=3", "--memory=1m", query))
                .isEqualTo(plain);
    }

    @Test
    void badQueryEndsWithOneAndHasAStackTraceOnlyOnRequest() throws IOException {
        String file = Files.writeString(folder.resolve("q.furql"), "SELECT * {\n ?a no:p ?b }")
                .toString();
        Run run = query("--query", file);
        assertThat(run.status()).isOne();
        assertThat(run.err()).startsWith(file + ":2:5: ").doesNotContain("\tat ");
        assertThat(query("--query", file, "--debug").err()).contains("\tat ");
        assertThat(query("--query", "absent.furql").err()).startsWith("absent.furql: no such file");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,''", "windows-1252,''"})
    void queryIsReadInItsOwnEncoding(Charset charset, String mark) {
        byte[] text = (mark + "SELECT ('Zoë' AS ?x) {}").getBytes(charset);
        assertThat(Run.reading(text, "query", "--data", FRIENDS, "--query", "-").out())
                .contains("Zoë");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "sparql-csv", "TSV", "json", "xml"})
    void machineFormatsKeepFullPrecision(String format) {
        String out = query("--results", format, "DEFINEASC t AS (0, 3) SELECT ?x { VALUES ?x { 1 } FILTER(?x IS t) }")
                .out();
        Lang lang = Map.of("TSV", ResultSetLang.RS_TSV, "json", ResultSetLang.RS_JSON, "xml", ResultSetLang.RS_XML)
                .getOrDefault(format, ResultSetLang.RS_CSV);
        ResultSet answers = ResultSetMgr.read(new ByteArrayInputStream(out.getBytes(StandardCharsets.UTF_8)), lang);
        assertThat(Double.parseDouble(answers.next().getLiteral("degree").getLexicalForm()))
                .isEqualTo(1.0 / 3);
    }

    @Test
    void csvKeepsTextFromRunningAsAFormula() {
        String values =
                "SELECT ?x { VALUES (?n ?x) { (1 '=1+1') (2 -5) (3 '@a,\"b\"') (4 '-5+x') (5 'a;=1') } } ORDER BY ?n";
        assertThat(firstColumn(query("--results", "csv", values)))
                .containsExactly("'=1+1", "-5", "\"'@a,\"\"b\"\"\"", "'-5+x", "\"a;=1\"");
        assertThat(firstColumn(query("--results", "sparql-csv", values)))
                .containsExactly("=1+1", "-5", "\"@a,\"\"b\"\"\"", "-5+x", "a;=1");
    }

    @Test
    void csvSpellsBlankNodesAndTripleTerms() {
        assertThat(query("--results", "sparql-csv", "SELECT ?r ?t { ?r rdf:reifies ?t }")
                        .out())
                .contains("_:b0,<<( http://example.org/ann http://example.org/trusts http://example.org/bob )>>,");
    }

    @Test
    void tableAlignsWideLettersAndEscapesControlCharacters() {
        assertThat(query("SELECT ?x ?n { VALUES (?x ?n) { ('東京' 1) ('a\\n\\u001B' 2.5e1) (UNDEF 100) } } ORDER BY ?n")
                        .out())
                .isEqualTo("""
                x            n  degree
                ─────────  ───  ────────────────
                東京         1  1.000 ██████████
                a\\n\\u001B   25  1.000 ██████████
                           100  1.000 ██████████
                3 answers
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "nt", "trig", "nq", "json", "xml"})
    void constructedGraphLoadsAgainWithItsDegrees(String format) throws IOException {
        Path graph = Files.writeString(
                folder.resolve("graph"),
                query("--results", format, "CONSTRUCT WHERE { ?a :trusts ?b }").out());
        assertThat(Run.of("query", "--data", graph.toString(), "--prefix", "=http://example.org/", TRUSTED)
                        .out())
                .isEqualTo(query(TRUSTED).out())
                .contains("0.450");
    }

    @Test
    void repeatedQueryPrintsItsAnswersOnce() {
        Run run = query("--repeat", "1,2", "--time", "ASK { :ann :trusts :cy }");
        assertThat(run.out()).isEqualTo("true\n");
        assertThat(run.err()).startsWith("Time: ").contains("2 runs");
    }

    @Test
    void timeOutStopsARegularExpressionThatBacktracks() {
        Run run = query("--timeout", "0.3", "ASK { FILTER REGEX('" + "a".repeat(70) + "!', '^(.*a){30}$') }");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("timed out");
    }

    @Test
    void timeOutEndsWithOneAndNoAnswers() {
        String patterns = IntStream.range(0, 9)
                .mapToObj(i -> "?s%d ?p%<d ?o%<d .".formatted(i))
                .collect(Collectors.joining(" "));
        Run run = query("--timeout", "0.05", "SELECT (COUNT(*) AS ?n) { " + patterns + " }");
        assertThat(run.err()).contains("timed out");
        assertThat(run.status()).isOne();
        assertThat(run.out()).isEmpty();
    }

    @Test
    void explainCanPrintTheFlatQueryAlone() {
        String flat = Run.of("explain", "--data", FRIENDS, "--sparql", TRUSTED).out();
        assertThat(QueryFactory.create(flat).isSelectType()).isTrue();
        assertThat(Run.of("explain", "--data", FRIENDS, "--engine", "sparql", TRUSTED)
                        .out())
                .startsWith("Route: sparql")
                .endsWith(flat);
    }

    @Test
    void queryOnADatabaseCanReadAnotherDegree() {
        String database = folder.toString();
        assertThat(Run.of("load", "--loc", database, "data/trust.csv").err())
                .contains("--degree-property rating", "Loaded 40 triples");
        Run run = Run.of(
                "query",
                "--loc",
                database,
                "--degree-property",
                "trust=:rating",
                "--degree-range",
                "-10,10",
                "SELECT ?b { node:cy :trust ?b }");
        assertThat(run.out()).contains("node:ann  0.350");
    }

    @Test
    void failedFirstLoadLeavesNoDatabase() {
        String database = folder.resolve("db").toString();
        assertThat(Run.of("load", "--loc", database, "--degree-property", "rating", "data/trust.csv")
                        .status())
                .isOne();
        assertThat(folder).isEmptyDirectory();
        assertThat(Run.of("compact", "--loc", database).err()).contains("no database");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe,0,''", "No space left on device,1,furql: cannot write the results: No space left on device"
    })
    void closedPipeIsNoErrorButAFullDiskIs(String failure, int status, String message) {
        OutputStream broken = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(failure);
            }
        };
        for (String format : List.of("text", "json")) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            assertThat(Furql.run(
                            InputStream.nullInputStream(),
                            broken,
                            err,
                            "query",
                            "--data",
                            FRIENDS,
                            "--results",
                            format,
                            TRUSTED))
                    .isEqualTo(status);
            assertThat(err.toString(StandardCharsets.UTF_8).strip()).isEqualTo(message);
        }
    }

    private static Run query(String... arguments) {
        return Run.of(Stream.concat(Stream.of("query", "--data", FRIENDS), Stream.of(arguments))
                .toArray(String[]::new));
    }

    private static List<String> firstColumn(Run run) {
        return run.out()
                .lines()
                .skip(1)
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .toList();
    }

    @Test
    void whyGoesOnlyWithTheTableOrJsonLines() {
        Run run = Run.of(
                "query", "--data", "data/friends.ttl", "--why", "--results", "csv", "SELECT * { ?a :trusts ?b }");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--why goes with --results text or jsonl");
    }

    @Test
    void endpointGetsItsCredentialsFromAFileOrTheEnvironment(@TempDir Path secrets) throws IOException {
        List<String> seen = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            seen.add(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.sendResponseHeaders(401, -1);
            exchange.close();
        });
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        try {
            Run run = Run.of(
                    "query",
                    "--endpoint",
                    url,
                    "--credentials",
                    Files.writeString(secrets.resolve("login"), "\uFEFFann: a b \r\n")
                            .toString(),
                    "ASK { ?s ?p ?o }");
            EndpointFlags flags = CommandLine.populateCommand(new EndpointFlags(), "--endpoint", url);
            assertThatThrownBy(() -> flags.open(Map.of("FURQL_TOKEN", "t0ken")).select("SELECT * { ?s ?p ?o }"))
                    .hasMessageContaining("401");

            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("does not accept these credentials");
            assertThat(seen).containsExactly("Basic YW5uOmEgYg==", "Bearer t0ken");
        } finally {
            server.stop(0);
        }
    }
}
