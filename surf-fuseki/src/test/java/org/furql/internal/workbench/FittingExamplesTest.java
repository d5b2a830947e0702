package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.system.Txn;
import org.furql.Surf;
import org.furql.internal.example.Example;
import org.furql.internal.example.Examples;
import org.furql.internal.spelling.QueryNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FittingExamplesTest {
    private static List<Example> examples(Surf surf) {
        return Txn.calculateRead(surf.dataset(), () -> Examples.of(surf, surf.info()));
    }

    private static void assertEachHasAnswers(Surf surf, List<Example> examples) {
        assertThat(examples)
                .allSatisfy(example -> assertThat(surf.select(example.text()))
                        .as(example.text())
                        .isNotEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data/albums.ttl",
                "data/friends.ttl",
                "data/ways.ttl",
                "data/papers.cypher",
                "data/team.cypher",
                "data/trust.csv",
                "../shared/data/movies",
                "../shared/data/arabic-grammar",
                "../shared/data/grateful-dead",
                "../shared/data/air-routes/air-routes-small-latest.graphml"
            })
    void eachExampleHasAnswersAndBothLanguagesHaveSome(String file) {
        assumeTrue(Files.exists(Served.ROOT.resolve(file)), "there is no " + file);
        try (Surf surf = Served.loaded(file)) {
            List<Example> examples = examples(surf);

            assertEachHasAnswers(surf, examples);
            assertThat(examples).extracting(Example::language).contains("FURQL", "FUDGE");
        }
    }

    @Test
    void albumsGetThePapersQuestionFirst() {
        try (Surf surf = Served.loaded("data/albums.ttl")) {
            assertThat(examples(surf).get(0).text())
                    .containsSubsequence(":recommends", "IS recent", "most(", "IS high");
        }
    }

    @Test
    void dataInANamedGraphIsReachedWithFrom() {
        try (Surf surf = Surf.inMemory()) {
            surf.update("INSERT DATA { GRAPH <urn:g> { <urn:a> <urn:p> <urn:b> ; <urn:n> 1 . <urn:b> <urn:n> 2 } }");

            assertThat(examples(surf))
                    .hasSizeGreaterThan(1)
                    .allMatch(each -> each.text().contains("FROM <urn:g>"));
            assertEachHasAnswers(surf, examples(surf));
        }
    }

    @Test
    void emptyDatasetStillHasOneThatRuns() {
        try (Surf surf = Surf.inMemory()) {
            assertThat(examples(surf))
                    .singleElement()
                    .matches(example -> surf.select(example.text()).isEmpty());
        }
    }

    @Test
    void oddNamesStayNames() {
        try (Surf surf = Surf.inMemory()) {
            surf.update("""
                    PREFIX : <urn:furql:graph/>
                    INSERT DATA {
                      :a :name 'a"}) RETURN 1 //' ; <urn:furql:graph/p%60%5D> :b ; <urn:furql:graph/it's#%25s> 1 .
                      :b <urn:furql:graph/p%60%5D> :c ; <urn:furql:graph/it's#%25s> 2 .
                      :c <urn:furql:graph/it's#%25s> 3 .
                    }""");

            assertThat(examples(surf))
                    .hasSize(9)
                    .noneMatch(example -> example.text().contains("RETURN 1"));
            assertEachHasAnswers(surf, examples(surf));
        }
    }

    @Test
    void iriThatWouldEndItsTokenIsNotWritten() {
        assertThat(List.of("urn:a> } #", "urn:a`b", "urn:a\\u003E", "urn:a\nb", "relative"))
                .noneMatch(iri -> QueryNames.isWritable(NodeFactory.createURI(iri)));
        assertThat(new QueryNames(Map.of("x} #", "urn:x:")).furql(NodeFactory.createURI("urn:x:a")))
                .isEqualTo("<urn:x:a>");
    }
}
