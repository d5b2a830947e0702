package org.furql.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.vocabulary.XSD;
import org.furql.Surf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar under {@code spark-submit}, on a master and two workers that are processes of their own. */
class ClusterIT {
    private static final Path BUILD = Path.of(System.getProperty("spark.build"));
    private static final Path SPARK = BUILD.resolve("spark");
    private static final int STAGES = 18;
    private static final int WIDTH = 40;

    /** Its search takes a round for each stage, and so passes a checkpoint. */
    private static final String QUERY = """
            PREFIX : <urn:x:>
            DEFINEQRELATIVEASC most AS (0.1, 0.9)
            DEFINEDESC young AS (20, 70)
            SELECT ?a { :n0 :knows+ ?a . ?a :knows ?b } GROUP BY ?a
            HAVING most(?b) ARE ( ?b :age ?age FILTER(?age IS young) ) USING OWA""";

    private final Deque<Process> started = new ArrayDeque<>();

    @TempDir
    Path folder;

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void answerIsTheSameWhenAnExecutorIsKilledInMidQuery() throws IOException, InterruptedException {
        Path data = Files.writeString(folder.resolve("stages.nt"), stages());
        Path answers = folder.resolve("answers.csv");
        Process cluster = start(new ProcessBuilder(System.getProperty("surf.root") + "/surf-spark/cluster")
                .redirectError(Redirect.INHERIT));
        String master = cluster.inputReader().readLine();
        assertThat(master).startsWith("spark://127.0.0.1:");

        Process driver = start(submit(master, data).redirectOutput(answers.toFile()));
        List<String> log = new ArrayList<>();
        int jobsAfterCheckpoint = -1;
        for (String line : (Iterable<String>) driver.errorReader().lines()::iterator) {
            log.add(line);
            if (jobsAfterCheckpoint < 0 && line.contains("Done checkpointing")) {
                jobsAfterCheckpoint = 0;
            } else if (jobsAfterCheckpoint >= 0
                    && line.matches(".*Job \\d+ finished.*")
                    && ++jobsAfterCheckpoint == 2) {
                List<ProcessHandle> executors =
                        cluster.descendants().filter(ClusterIT::isExecutor).toList();
                assertThat(executors).hasSize(2);
                executors.get(0).destroyForcibly();
            }
        }

        assertThat(driver.waitFor())
                .as(String.join("\n", log.subList(Math.max(0, log.size() - 40), log.size())))
                .isZero();
        assertThat(log.stream()
                        .dropWhile(line -> !line.contains("Lost executor"))
                        .anyMatch(line -> line.matches(".*Job \\d+ finished.*")))
                .as("jobs that ended after the loss")
                .isTrue();
        Map<String, Double> actual = Files.readAllLines(answers).stream()
                .skip(1)
                .map(row -> row.split(","))
                .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[1])));
        try (Surf surf = Surf.inMemory()) {
            surf.load(data);
            assertThat(surf.select(QUERY))
                    .hasSizeGreaterThan(STAGES * WIDTH / 2)
                    .hasSize(actual.size())
                    .allSatisfy(answer ->
                            assertThat(actual.get(answer.get("a").getURI())).isCloseTo(answer.degree(), within(1e-12)));
        }
        assertThat(folder.resolve("checkpoints")).isEmptyDirectory();
    }

    @AfterEach
    void stop() throws InterruptedException {
        for (Process process : started) {
            process.destroy();
            process.waitFor();
        }
    }

    private Process start(ProcessBuilder command) throws IOException {
        command.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        SPARK.toString(),
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "FURQL_SPARK_LOG",
                        "info",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        started.addFirst(command.start());
        return started.getFirst();
    }

    private ProcessBuilder submit(String master, Path data) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + SPARK.resolve("conf/java-options"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                SPARK.resolve("conf") + File.pathSeparator + SPARK.resolve("jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master));
        Stream.of(
                        "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "spark.cores.max=2",
                        "spark.shuffle.io.maxRetries=0",
                        "spark.sql.files.maxPartitionBytes=100k")
                .forEach(setting -> Collections.addAll(command, "--conf", setting));
        Collections.addAll(command, BUILD.resolve("furql-spark.jar").toString(), "query", "--results", "csv");
        Collections.addAll(
                command,
                "--data",
                data.toString(),
                "--checkpoint",
                folder.resolve("checkpoints").toString(),
                QUERY);
        return new ProcessBuilder(command);
    }

    /** The workers' only children. */
    private static boolean isExecutor(ProcessHandle process) {
        return process.info().command().orElse("").endsWith("java")
                && process.parent()
                        .flatMap(worker -> worker.info().command())
                        .orElse("")
                        .endsWith("java");
    }

    /** Each node knows a few of the next stage. */
    private static String stages() {
        Random dice = new Random(9);
        StringBuilder text = new StringBuilder();
        for (int node = 0; node < STAGES * WIDTH; node++) {
            text.append("<urn:x:n%d> <urn:x:age> \"%d\"^^<%s> .\n".formatted(node, dice.nextInt(80), XSD.integer));
            for (int edge = 0; edge < 4; edge++) {
                String triple = "<urn:x:n%d> <urn:x:knows> <urn:x:n%d>"
                        .formatted(node, (node / WIDTH + 1) * WIDTH + dice.nextInt(WIDTH));
                text.append("<< %s >> <urn:furql:ns:degree> \"0.%d\" .\n".formatted(triple, 50 + dice.nextInt(50)));
            }
        }
        return text.toString();
    }
}
