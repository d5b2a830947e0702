package org.furql.internal.spark.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.SparkSession;
import org.furql.Surf;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The searches that the random queries do not have, against one machine. */
class PathsTest {
    private static final String PRELUDE = "PREFIX : <urn:x:> DEFINEDESC low AS (0, 8) DEFINEDESC short AS (2, 7) ";
    private static final int NODES = 5;

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> cheapestPathsTrailsAndNestedDistancesAreThoseOfOneMachine() throws IOException {
        Random dice = new Random(Long.getLong("surf.spark.seed", 2020));
        String edges = Stream.generate(() -> ":n%d :%s :n%d {| fz:quantity \"%d 5 %d\" ; fz:degree 0.%d |} .\n"
                        .formatted(
                                dice.nextInt(NODES),
                                dice.nextBoolean() ? "p" : "q",
                                dice.nextInt(NODES),
                                dice.nextInt(5),
                                5 + dice.nextInt(4),
                                3 + dice.nextInt(7)))
                .limit(12)
                .collect(Collectors.joining());
        Path data = Files.writeString(
                folder.resolve("roads.trig"),
                "PREFIX : <urn:x:> PREFIX fz: <urn:furql:ns:>\n" + edges + ":g { :n0 :p :n9 . :n9 :p :n1 }");
        Surf surf = Surf.inMemory();
        surf.load(data);
        LocalSpark spark = new LocalSpark(List.of(data));
        String cost = "SELECT ?a ?b (ROUND(1e6 * fz:cost(?p)) AS ?cost) ";
        return Stream.of(
                        cost + "{ CHEAPEST PATH ?p { ?a (:p|^:q)+ ?b } }",
                        cost + "{ CHEAPEST PATH ?p LATE MEAN OVER (0, 8) MAXHOPS 4 { ?a (:p~low|:q)+ :n1 } }",
                        cost + "{ CHEAPEST PATH ?p SUM OVER (0, 8) MAXHOPS 2 { ?a (:p~low|:q~low)+ ?b } }",
                        "SELECT * { :n0 ((:p|:q)/((:p | DISTANCE IS short)|:q | DISTANCE < 3)"
                                + " | DISTANCE IS short){1,2} ?b }",
                        "SELECT * { GRAPH ?g { ?a :p* ?b } }",
                        "MATCH (a)-[*2..3]-(b) RETURN a, b",
                        "MATCH (a)-[:p*]-(a) RETURN a",
                        "MATCH (a)-[:p|q*1..3|Length > 3.5]->(b) RETURN a, b")
                .map(query -> dynamicTest(query, () -> {
                    try (QueryExecution expected = surf.query(PRELUDE + query).build()) {
                        assertThat(rows(spark.select(PRELUDE + query, same -> same)))
                                .isNotEmpty()
                                .isEqualTo(rows(RowSet.adapt(expected.execSelect())));
                    }
                }))
                .onClose(spark::close);
    }

    @Test
    void longSearchDoesNotGrowItsLineage() throws IOException {
        Path chain = Files.writeString(
                folder.resolve("chain.csv"),
                IntStream.range(0, 40)
                        .mapToObj(i -> i + "," + (i + 1) + "\n")
                        .collect(Collectors.joining("", "source,target\n", "")));
        IntSummaryStatistics stages = new IntSummaryStatistics();
        SparkListener listener = new SparkListener() {
            @Override
            public void onJobStart(SparkListenerJobStart job) {
                stages.accept(job.stageInfos().size());
            }
        };
        try (LocalSpark spark = new LocalSpark(List.of(chain))) {
            SparkSession.active().sparkContext().addSparkListener(listener);

            assertThat(spark.select("SELECT * { node:0 :chain+ ?b }", same -> same).stream())
                    .hasSize(40);
        } finally {
            SparkSession.active().sparkContext().removeSparkListener(listener);
        }

        assertThat(stages.getCount()).isGreaterThan(40);
        assertThat(stages.getMax()).isLessThan(25);
    }

    private static List<String> rows(RowSet answers) {
        return answers.stream()
                .map(row -> answers.getResultVars().stream()
                        .map(row::get)
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }
}
