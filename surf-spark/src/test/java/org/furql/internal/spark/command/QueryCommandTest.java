package org.furql.internal.spark.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryCommandTest {
    private static final String FRIENDS = "--data=data/friends.ttl";

    @TempDir
    Path folder;

    @Test
    void firstExampleOfTheManualPrintsWhatItShows() throws IOException {
        Matcher example = Pattern.compile("(?s)```sh\\nsurf-spark/furql-spark query (.*?)\\n```\\s+```text\\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/spark.md")));

        assertThat(example.find()).isTrue();
        assertThat(Run.of("query", (Object[]) example.group(1).split(" ")).out())
                .isEqualTo(example.group(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT * { SERVICE <urn:x> { ?s ?p ?o } }               | query:1:12: SERVICE does not run on Spark
            DESCRIBE :ann                                           | query:1:1: DESCRIBE does not run on Spark
            QTAWARE SELECT * { ?s ?p ?o }                           | query:1:1: QTAWARE does not run on Spark
            SELECT * { GRAPH ?g { SELECT ?s { ?s ?p ?o } LIMIT 1 } } | query:1:12: a subquery inside GRAPH
            SELECT * { ?a :age ?n FILTER(?n IS high) }              | a term that is fitted to the data does not run
            DEFINE ?a :k ?b AS { ?b :trusts ?a } SELECT * { ?a :k ?b } | query:1:1: a defined relation does not run
            SELECT * { ?a :age ?n } GRADE BY 0.5                    | GRADE BY does not run on Spark
            SELECT * { ?a :age ?n LATERAL { SELECT * { ?a ?p ?o } LIMIT 1 } } | LATERAL does not run on Spark
            SELECT * { PATH ?p TOP 2 { :ann :trusts+ ?b } }         | TOP does not run on Spark
            MATCH p = ALL (a)-[:trusts*]->(b) RETURN b              | ALL does not run on Spark
            MATCH (a) RETURN COUNT { (a)-->() }                     | COUNT { … } or a pattern comprehension does not
            SELECT * { :ann :trusts+ ?b }                           | query:1:17: a search for paths needs checkpoints
            SELECT (RAND() AS ?r) {}                                | a random or new value needs checkpoints
            SELECT * { ?a :age ?n FILTER(?n IS old) }               | query:1:36: unknown term 'old'
            """)
    void whatCannotRunIsRefusedBeforeSparkStarts(String query, String message) {
        // No Spark could start under this master.
        Run run = Run.of("query", FRIENDS, "--master=none", query);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message);
    }

    @Test
    void optionsOfOneMachineAreWrongCalls() {
        assertThat(Stream.of(
                        "--why",
                        "--why-not=a=1",
                        "--engine=index",
                        "--out=x --repeat=2",
                        "--out=x --results=json",
                        "--results=ttl"))
                .allSatisfy(options -> assertThat(
                                Run.of("query", (Object[]) (FRIENDS + " SELECT*{} " + options).split(" "))
                                        .status())
                        .isEqualTo(2));
    }

    @Test
    void termsParametersAndPrefixesReachTheExecutors() throws IOException {
        Path terms = Files.writeString(
                folder.resolve("terms.furql"), "PREFIX my: <urn:my:> DEFINE liked AS { my:tea 0.25 }");

        assertThat(Run.of(
                                "query",
                                FRIENDS,
                                "--terms",
                                terms,
                                "--prefix=your=urn:my:",
                                "--param=drink=your:tea",
                                "--results=csv",
                                "SELECT ?drink { FILTER(?drink IS liked) }")
                        .lines())
                .containsExactly("drink,degree", "urn:my:tea,0.25e0");
    }

    @Test
    void valuesThatChangeAreDrawnOnce() {
        assertThat(Run.of("query", FRIENDS, "--results=csv", """
                        SELECT (COUNT(DISTINCT ?id) AS ?ids) (COUNT(DISTINCT ?now) AS ?moments) {
                          { SELECT ?a (STRUUID() AS ?id) (NOW() AS ?now) { VALUES ?a { 1 2 3 } } }
                          { BIND(1 AS ?b) } UNION { BIND(2 AS ?b) }
                        }""").lines())
                .containsExactly("ids,moments,degree", "3,1,1.0e0");
    }

    @Test
    void labelNamesOneBlankNodeInARowWhateverIsLookedUpInBetween() {
        assertThat(Run.of("query", FRIENDS, "--results=csv", """
                        SELECT (COUNT(DISTINCT ?a) AS ?nodes) (SUM(IF(?a = ?b && ?a != ?c && ?seen, 1, 0)) AS ?rows) {
                          SELECT (BNODE("x") AS ?a) (EXISTS { ?s :trusts ?o FILTER(isBlank(?a)) } AS ?seen)
                                 (BNODE(LCASE("X")) AS ?b) (BNODE("y") AS ?c)
                          { VALUES ?n { 1 1 2 } }
                        }""").lines())
                .containsExactly("nodes,rows,degree", "3,3,1.0e0");
    }

    @Test
    void joinOnComputedValuesMeetsEqualNumbersOfAnyTypeAndDropsErrors() {
        assertThat(Run.of("query", FRIENDS, "--results=csv", """
                        SELECT ?x ?y { VALUES ?x { 1 2.5 "text" 7 }
                          VALUES ?y { 2.0e0 3.50 "8"^^xsd:float 9 "text" }
                          FILTER (?x + 1 = ?y) } ORDER BY ?x""").lines())
                .containsExactly("x,y,degree", "1,2.0e0,1.0e0", "2.5,3.50,1.0e0", "7,8,1.0e0");
    }

    @Test
    void executorsWriteTheAnswersInOrder() throws IOException {
        String query =
                "SELECT ?a ?A { VALUES (?a ?A) { ('=1+1' 2) (' say \"hi\"\\n' UNDEF) (<urn:x> 1) } } ORDER BY ?A";

        assertThat(Run.of("query", FRIENDS, "--out", folder.resolve("answers.csv"), query)
                        .lines())
                .isEmpty();
        assertThat(Run.of("query", FRIENDS, "--out", folder.resolve("answers"), query)
                        .lines())
                .isEmpty();

        SparkSession spark = SparkSession.active();
        assertThat(inOrder(
                        folder.resolve("answers.csv"),
                        spark.read().options(Map.of("header", "true", "multiLine", "true", "escape", "\""))::csv))
                .containsExactly("[ say \"hi\"\n,null,1.0e0]", "[urn:x,1,1.0e0]", "['=1+1,2,1.0e0]");
        assertThat(inOrder(
                        folder.resolve("answers"),
                        file -> spark.read().parquet(file).select("a", "degree")))
                .containsExactly("[\" say \\\"hi\\\"\\n\",1.0]", "[<urn:x>,1.0]", "[\"=1+1\",1.0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "sparql-csv"})
    void filesSpellCsvAsTheCommandPrintsIt(String format) throws IOException {
        String query = """
        SELECT ?a ?b { VALUES (?a ?b) { ('=1+1' 'a;b') ('a, "b"\\n' UNDEF) (' é ' -1.5) ('' <urn:x>) } }
        ORDER BY ?a""";
        String printed = Run.of("query", FRIENDS, "--results", format, query).out();
        Path answers = folder.resolve("answers");

        assertThat(Run.of("query", FRIENDS, "--results", format, "--out", answers, query)
                        .lines())
                .isEmpty();

        String header = "a,b,degree\r\n";
        assertThat(csvFiles(answers)).allMatch(file -> file.startsWith(header));
        assertThat(header + String.join("", csvFiles(answers)).replace(header, ""))
                .hasLineCount(6)
                .isEqualTo(printed);
    }

    @Test
    void csvWithoutAnswersHasItsHeader() throws IOException {
        Path answers = folder.resolve("answers.csv");

        assertThat(Run.of("query", FRIENDS, "--out", answers, "SELECT ?a { VALUES ?a {} }")
                        .lines())
                .isEmpty();
        assertThat(csvFiles(answers)).containsOnly("a,degree\r\n");
    }

    private static List<String> csvFiles(Path answers) throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(answers)) {
            for (Path file : files.filter(any -> any.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    @ParameterizedTest
    @ValueSource(strings = {"answers", "answers.csv"})
    void failedRunLeavesNothingInTheWayOfTheNext(String name) {
        Path answers = folder.resolve(name);
        Path checkpoints = folder.resolve("checkpoints");

        Run failed = Run.of(
                "query",
                FRIENDS,
                "--out",
                answers,
                "--checkpoint",
                checkpoints,
                "UNWIND [1, 0] AS n RETURN 1 / n, rand()");

        assertThat(failed.status()).isEqualTo(1);
        assertThat(answers).doesNotExist();
        assertThat(checkpoints).isEmptyDirectory();
        assertThat(Run.of("query", FRIENDS, "--out", answers, "RETURN 1").lines())
                .isEmpty();
        assertThat(answers).isNotEmptyDirectory();
    }

    @Test
    void stackOverflowInALocalTaskIsAnErrorOfTheCommand() {
        Run run = Run.of(
                "query",
                FRIENDS,
                "SELECT * { VALUES ?a { '" + "ab".repeat(100_000) + "' } FILTER REGEX(?a, '^(a|b.?)*$') }");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("nested too deeply");
    }

    @Test
    void optionalWithoutASharedVariableSendsNothingThroughTheDriver() {
        LocalSpark.start();
        // A broadcast of any size would fail.
        SparkSession.active().conf().set("spark.sql.maxBroadcastTableSize", "1");
        try {
            String query =
                    "SELECT ?a ?b { VALUES ?a { 1 2 } OPTIONAL { VALUES ?b { 3 4 } FILTER(?b > %d) } } ORDER BY ?a ?b";

            assertThat(Run.of("query", FRIENDS, "--results=csv", query.formatted(0))
                            .lines())
                    .containsExactly("a,b,degree", "1,3,1.0e0", "1,4,1.0e0", "2,3,1.0e0", "2,4,1.0e0");
            assertThat(Run.of("query", FRIENDS, "--results=csv", query.formatted(9))
                            .lines())
                    .containsExactly("a,b,degree", "1,,1.0e0", "2,,1.0e0");
        } finally {
            SparkSession.active().conf().unset("spark.sql.maxBroadcastTableSize");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*.nt", "day:1/at 10:*", "day:?/at 10:{00,30}.nt", "{day:1/at 10:00,day:1/at 10:30}.nt"})
    void patternMatchesNamesWithColons(String pattern) throws IOException {
        Path day = Files.createDirectory(folder.resolve("day:1"));
        Files.writeString(day.resolve("at 10:00.nt"), "<urn:a> <urn:p> <urn:b> .");
        Files.writeString(day.resolve("at 10:30.nt"), "<urn:a> <urn:p> <urn:c> .");
        Files.writeString(day.resolve("at 11:00.ttl"), "<urn:a> <urn:p> <urn:d> .");

        assertThat(Run.of("query", "--data", folder + "/" + pattern, "--results=csv", "SELECT ?b { ?a ?p ?b }")
                        .lines())
                .containsExactly("b,degree", "urn:b,1.0e0", "urn:c,1.0e0");
    }

    @Test
    void manyRowsAreSortedAndSlicedAcrossPartitions() {
        assertThat(Run.of(
                                "query",
                                FRIENDS,
                                "--results=csv",
                                "UNWIND range(1, 25000) AS n RETURN n ORDER BY n % 1000, n DESC SKIP 24997 LIMIT 2")
                        .lines())
                .containsExactly("n,degree", "2999,1.0e0", "1999,1.0e0");
    }

    @Test
    void unionTakesADegreeFromWhicheverGraphHasIt() throws IOException {
        Path data = Files.writeString(folder.resolve("graphs.nq"), """
                <urn:a> <urn:p> <urn:b> <urn:g> .
                << <urn:a> <urn:p> <urn:b> >> <urn:furql:ns:degree> "0.5" <urn:h> .
                """);

        assertThat(Run.of("query", "--data", data, "--union", "--results=csv", "SELECT * { ?a <urn:p> ?b }")
                        .lines())
                .containsExactly("a,b,degree", "urn:a,urn:b,0.5e0");
        assertThat(Run.of("query", "--data", data, "SELECT * { ?a <urn:p> ?b }").err())
                .contains("all in named graphs");
    }

    @Test
    void filesMayBeOnAnotherFileSystemAndNamedByAPattern() throws IOException {
        Files.writeString(folder.resolve("part-0"), "<urn:a> <urn:p> <urn:b> .");
        Files.writeString(folder.resolve("part-1"), "<urn:a> <urn:p> <urn:c> .");
        String mount = "--conf=spark.hadoop.fs.viewfs.mounttable.graphs.link./mine=" + folder.toUri();

        assertThat(Run.of(
                                "query",
                                mount,
                                "--data=viewfs://graphs/mine/part-*",
                                "--syntax=nt",
                                "--results=csv",
                                "SELECT ?b { ?a ?p ?b }")
                        .lines())
                .containsExactly("b,degree", "urn:b,1.0e0", "urn:c,1.0e0");
    }

    @Test
    void faultOnAnExecutorIsToldWithItsPlace() {
        assertThat(Run.of("query", FRIENDS, "UNWIND [1, 0] AS n RETURN 1 / n").err())
                .startsWith("query:1:")
                .doesNotContain("Spark");
        assertThat(Run.of("query", FRIENDS, "SELECT * { CHEAPEST PATH ?p { :ann :trusts ?b } }")
                        .err())
                .contains("has no quantity");
    }

    @Test
    void searchEndsAtItsBudgetOrItsTimeLimit() {
        String endless = "SELECT * { :ann ((:trusts|^:trusts)+ | HOPS >= 100000) ?b }";

        assertThat(Run.of("query", FRIENDS, "--path-budget=3", endless).err()).contains("outgrew its budget of 3");
        assertThat(Run.of("query", FRIENDS, "--path-budget=3", "MATCH (a)-[*3]-(b) RETURN a")
                        .err())
                .contains("outgrew its budget of 3");
        assertThat(Run.of("query", FRIENDS, "--timeout=1", endless).err()).contains("timed out");
    }

    private static List<String> inOrder(Path answers, Function<String, Dataset<Row>> reader) throws IOException {
        try (Stream<Path> files = Files.list(answers)) {
            return files.filter(file -> file.getFileName().toString().startsWith("part-"))
                    .sorted()
                    .flatMap(file -> reader.apply(file.toString()).collectAsList().stream())
                    .map(Row::toString)
                    .toList();
        }
    }

    @Test
    void everyReleasedFlagIsStillThere() throws IOException {
        for (String line : Files.readAllLines(Path.of("surf-spark/src/test/resources/flags-d559d18.txt"))) {
            String[] words = line.split(" ");

            assertThat(Run.of(words[0], "--help").out()).as(line).containsPattern("(?m)^ {2,6}(-\\w, )?" + words[1]);
        }
    }
}
