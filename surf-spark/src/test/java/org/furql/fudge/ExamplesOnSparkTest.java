package org.furql.fudge;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.spark.command.LocalSpark;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ExamplesOnSparkTest {
    @TestFactory
    Stream<DynamicTest> eachQueryOnAPropertyGraphHasItsRows() throws IOException {
        return examples("people.txt", "fudge/people.cypher", 8);
    }

    @TestFactory
    Stream<DynamicTest> eachQueryOnRdfHasItsRows() throws IOException {
        return examples("rdf.txt", "fudge/rdf.ttl", 3);
    }

    private static Stream<DynamicTest> examples(String file, String graph, int oneIn) throws IOException {
        LocalSpark spark = new LocalSpark(List.of(Example.resource(graph)));
        return LocalSpark.sample(Example.in(file), oneIn)
                .map(example -> dynamicTest(example.query(), () -> {
                    RowSet answers = select(spark, example);
                    List<Var> columns = answers.getResultVars();
                    int last = columns.size() - 1;
                    example.check(answers.stream()
                            .map(row -> Example.row(columns.stream().limit(last).map(row::get), (Double)
                                    row.get(columns.get(last)).getLiteralValue()))
                            .toList());
                }))
                .onClose(spark::close);
    }

    /** An example of a form that Spark refuses by name is skipped, with that refusal. */
    private static RowSet select(LocalSpark spark, Example example) {
        try {
            return spark.select(example.query(), query -> query.readable(true));
        } catch (QueryError error) {
            assumeFalse(error.getMessage().contains("does not run on Spark"), error.getMessage());
            throw error;
        }
    }
}
