package org.furql.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.cases.Case;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.QueryTree;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The reference is the judge of the routes, so it is itself held to answers that were worked out apart from it. */
class ReferenceTest {
    @TestFactory
    Stream<DynamicTest> referenceGivesEachCasesAnswer() {
        return Case.own().stream()
                .filter(example -> !example.query().contains("MATCH"))
                .filter(example ->
                        !example.fails() && example.source().options().isEmpty())
                .map(example -> dynamicTest(example.name(), () -> check(example)));
    }

    private static void check(Case example) {
        DatasetGraph data = DatasetGraphFactory.create();
        example.source().files().forEach(file -> RDFParser.source(file).parse(data));
        QueryTree query = FurqlParser.parse(
                new SourceText("case", example.query()), data.prefixes().getMapping(), RandomData.NAMESPACE);
        List<Var> columns = query.selection().columns().stream()
                .map(column -> column.name().variable())
                .toList();
        List<String> names = new ArrayList<>(Var.varNames(columns));
        names.add(names.contains("degree") ? "_degree" : "degree");

        Ranked answer =
                Reference.answer(query, FuzzyDataset.of(data, UnaryOperator.identity()), example.interpretation());

        example.check(
                names, answer.rows().stream().map(row -> cells(row, columns)).toList());
    }

    private static List<Optional<Node>> cells(Row row, List<Var> columns) {
        return Stream.concat(
                        columns.stream()
                                .map(name -> Optional.ofNullable(row.values().get(name))),
                        Stream.of(Optional.of(NodeValue.makeDouble(row.degree()).asNode())))
                .toList();
    }

    @Test
    void judgeAcceptsEitherSideOfATieAndNothingElse() {
        Row best = row("a", 1);
        Ranked topTwo = new Ranked(
                Stream.of(best, row("b", 0.5), row("c", 0.5), row("d", 0.25))
                        .map(row -> new Ranked.Entry(
                                row,
                                List.of(Optional.of(
                                        NodeValue.makeDouble(row.degree()).asNode()))))
                        .toList(),
                0,
                2);

        assertThat(List.of(List.of(best, row("b", 0.5)), List.of(best, row("c", 0.5))))
                .allMatch(topTwo::allows);
        assertThat(List.of(
                        List.of(best),
                        List.of(best, best),
                        List.of(row("b", 0.5), best),
                        List.of(best, row("d", 0.25)),
                        List.of(best, row("b", 0.501))))
                .noneMatch(topTwo::allows);
    }

    private static Row row(String value, double degree) {
        return new Row(Map.of(Var.alloc("x"), NodeFactory.createLiteralString(value)), degree);
    }
}
