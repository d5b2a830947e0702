package org.furql.internal.bench.cypher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.BadQueryException;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.spark.command.LocalSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The random Cypher that is compared with Neo4j, on Spark and on one machine. */
class CypherOnSparkTest {
    private static final int GRAPHS = LocalSpark.TRIES_ALL ? 10 : 1;
    private static final int QUERIES = LocalSpark.TRIES_ALL ? 25 : 10;
    private static final String FAILS = "fails";
    private static final Map<String, String> PARAMETERS =
            Map.of("int", "2", "float", "2.5", "string", "'a'", "bool", "true", "date", "date('2020-03-01')");

    @Test
    void randomQueriesHaveTheAnswersOfOneMachine(@TempDir Path folder) throws IOException {
        Dice dice = new Dice(Long.getLong("surf.spark.seed", 2019));
        List<String> faults = new ArrayList<>();
        int withRows = 0;
        for (int graph = 0; graph < GRAPHS; graph++) {
            Path script = Files.writeString(folder.resolve("script.cypher"), new RandomGraph(dice).script());
            Path triples = folder.resolve(graph + ".nt");
            try (Surf first = Surf.inMemory();
                    OutputStream out = Files.newOutputStream(triples)) {
                first.load(script);
                RDFDataMgr.write(out, first.dataset().getDefaultModel(), Lang.NTRIPLES);
            }
            // Each reading labels blank nodes in its own way, and relationships are known by their reifiers.
            Files.writeString(triples, Files.readString(triples).replaceAll("_:(\\w+)", "<urn:reifier:$1>"));
            try (Surf surf = Surf.inMemory();
                    LocalSpark spark = new LocalSpark(List.of(triples))) {
                surf.load(triples);
                for (int i = 0; i < QUERIES; i++) {
                    Question question = RandomQuery.next(dice);
                    List<String> expected = rows(question, () -> {
                        try (QueryExecution execution =
                                withParameters(surf.query(question.text())).build()) {
                            return RowSet.adapt(execution.execSelect()).materialize();
                        }
                    });
                    List<String> actual =
                            rows(question, () -> spark.select(question.text(), CypherOnSparkTest::withParameters));
                    withRows += expected.isEmpty() || expected.contains(FAILS) ? 0 : 1;
                    if (!actual.equals(expected)) {
                        faults.add(question.text() + "\nexpected " + expected + "\nbut was  " + actual + "\n");
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(withRows).isGreaterThan(GRAPHS * QUERIES / 2);
    }

    private static SurfQuery withParameters(SurfQuery query) {
        PARAMETERS.forEach(query::parameter);
        return query.onWarning(told -> {});
    }

    private static List<String> rows(Question question, Supplier<RowSet> query) {
        try {
            RowSet answers = query.get();
            Stream<String> rows = answers.stream()
                    .map(row -> answers.getResultVars().stream()
                            .map(column ->
                                    cell(row.get(column), column.getVarName().startsWith("bag")))
                            .collect(Collectors.joining(" | ")));
            return (question.ordered() ? rows : rows.sorted()).toList();
        } catch (Exception failure) {
            boolean told =
                    failure instanceof BadQueryException || ExceptionUtils.indexOfType(failure, CypherError.class) >= 0;
            return List.of(told ? FAILS : failure.toString());
        }
    }

    /** A sum of floats depends on their order, and so does a list whose column says that it is a bag. */
    private static String cell(Node term, boolean bag) {
        if (term == null || !term.isLiteral()) {
            return String.valueOf(term);
        } else if (bag && term.getLiteralLexicalForm().startsWith("[")) {
            return JsonParser.parseString(term.getLiteralLexicalForm()).getAsJsonArray().asList().stream()
                    .map(String::valueOf)
                    .sorted()
                    .toList()
                    .toString();
        }
        return term.getLiteralValue() instanceof Double real && Double.isFinite(real)
                ? String.valueOf(new BigDecimal(Math.abs(real) < 1e-12 ? 0 : real)
                        .round(new MathContext(11))
                        .doubleValue())
                : term.toString();
    }
}
