package org.furql.cases;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.Interpretation;
import org.furql.internal.spark.command.LocalSpark;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CasesOnSparkTest {
    private final Map<Case.Source, LocalSpark> loaded = new HashMap<>();

    @AfterEach
    void close() {
        loaded.values().forEach(LocalSpark::close);
    }

    @TestFactory
    Stream<DynamicTest> eachCaseHasItsAnswer() {
        // Spark refuses the forms of these cases by name.
        List<Case> cases = Case.own().stream()
                .filter(example -> !example.name().startsWith("questions"))
                .toList();
        return tests(LocalSpark.sample(cases, 6));
    }

    @TestFactory
    Stream<DynamicTest> eachSharedCaseHasItsAnswer() {
        Path shared = Path.of(System.getProperty("surf.root")).resolveSibling("shared/cases");
        assumeTrue(Files.exists(shared), "the public data is not at ../shared");
        return tests(Stream.of(
                        "real", "paths", "quantifiers", "quantities", "patterns", "preferences", "fudge", "cypher")
                .flatMap(name -> Case.read(shared.resolve(name + ".cases")).stream())
                .filter(example -> LocalSpark.TRIES_ALL || example.name().matches("quantities.*")));
    }

    private Stream<DynamicTest> tests(Stream<Case> cases) {
        return cases.filter(example -> !example.fails())
                .map(example -> dynamicTest(example.name(), () -> {
                    RowSet result = loaded.computeIfAbsent(example.source(), CasesOnSparkTest::load)
                            .select(
                                    example.query(),
                                    query -> query.interpretation(Interpretation.valueOf(example.interpretation())));
                    List<Var> columns = result.getResultVars();
                    example.check(
                            Var.varNames(columns),
                            result.stream()
                                    .map(row -> columns.stream()
                                            .map(name -> Optional.ofNullable(row.get(name)))
                                            .toList())
                                    .toList());
                }));
    }

    private static LocalSpark load(Case.Source source) {
        return new LocalSpark(
                source.files(),
                source.options().entrySet().stream()
                        .map(option -> option.getKey() + "=" + option.getValue())
                        .toArray(String[]::new));
    }
}
