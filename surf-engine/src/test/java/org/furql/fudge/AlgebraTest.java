package org.furql.fudge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.furql.Answer;
import org.furql.BadQueryException;
import org.furql.FuzzyGraphs;
import org.furql.Surf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlgebraTest {
    private static final String EXAMPLE_3 = """
    DEFINEDESC short AS (3,5) DEFINEASC recent AS (2010,2014) IN
    MATCH (ar1:Article)-[part_of.series]->(s1), (ar2:Article)-[part_of.series]->(s2),
          (ar1)-[:creator]->(au1:Author), (ar2)-[:creator]->(au1:Author),
          (au1)-[(contributor+)|Length IS short]->(au2:Author)
    WHERE s1.id = 'WWW' AND s2.id = 'Pods' AND ar2.year IS recent""";

    private final Surf surf = Surf.inMemory();
    private FuzzyGraphs database;

    @BeforeEach
    void load() {
        surf.load(Example.resource("cases/graphs/contributors.cypher"));
        database = FuzzyGraphs.of(surf);
    }

    @Test
    void selectionGivesThePapersFiveSubgraphsWithTheirPaths() {
        List<FuzzyGraphs.Member> members = database.select(EXAMPLE_3).members();

        assertThat(members).map(member -> Math.round(100 * member.degree())).containsExactly(75L, 75L, 50L, 50L, 33L);
        assertThat(rows(members.get(4), "MATCH (a)-[r:contributor]->(b) RETURN a.name, b.name, ST(r)"))
                .containsExactlyInAnyOrder("Serge | Pierre | 0.3", "Pierre | Yael | 1.0");
        assertThat(rows(members.get(4), "MATCH (n) RETURN count(*)")).containsExactly("9");
    }

    @Test
    void distinctNodesOfAPatternMatchDistinctNodes() {
        String there = "MATCH (:Author {name: 'Victor'})-[:contributor]->()-[:contributor]->(c)";

        assertThat(surf.select(there)).hasSize(4);
        assertThat(database.select(there).members()).hasSize(3);
    }

    @Test
    void matchesThatGiveTheSameSubgraphMerge() {
        assertThat(database.select("MATCH (a)-[:contributor]->(b)-[:contributor]->(a)")
                        .members())
                .hasSize(1);
    }

    @Test
    void cutKeepsTheStrongRelationshipsOfOneLabelAndMakesThemCrisp() {
        FuzzyGraphs.Member cut = database.cut("contributor", 0.3).members().get(0);

        assertThat(rows(cut, "MATCH ()-[r:contributor]->(b) RETURN b.name, ST(r), keys(r)"))
                .containsExactlyInAnyOrder("Pierre | 1.0 | []", "Sophie | 1.0 | []", "Yael | 1.0 | []");
        assertThat(rows(cut, "MATCH ()-[r:creator]->() RETURN count(r)")).containsExactly("5");
    }

    @Test
    void projectionsMergeGraphsAtTheirBestDegree() {
        FuzzyGraphs selected = database.select(EXAMPLE_3);

        assertThat(selected.projectNodes("Article", "Conference").members())
                .map(FuzzyGraphs.Member::degree)
                .containsExactly(0.75);
        assertThat(selected.projectNodes("Author").projectEdges().members())
                .map(member -> Math.round(100 * member.degree()))
                .containsExactly(75L, 75L, 50L, 33L);
    }

    @Test
    void differenceIsOneLessTheOtherDegree() {
        FuzzyGraphs all = database.select("MATCH ({name: 'Serge'})-[:contributor]->()");
        FuzzyGraphs strong =
                database.select("DEFINEASC strong AS (0, 0.5) MATCH ({name: 'Serge'})-[contributor|ST IS strong]->()");

        assertThat(all.difference(strong).members())
                .map(member -> Math.round(100 * member.degree()))
                .containsExactly(98L, 50L, 40L);
    }

    @Test
    void resultCanBeSavedLoadedAndQueriedAgain(@TempDir Path folder) {
        FuzzyGraphs selected = database.select(EXAMPLE_3);
        Surf.over(selected.toDataset()).export().to(folder.resolve("result.trig"));

        try (Surf again = Surf.openOrCreate(folder.resolve("db"))) {
            again.load(folder.resolve("result.trig"));

            assertThat(FuzzyGraphs.savedIn(again)).isEqualTo(selected);
            assertThat(again.select("SELECT ?g { ?g a fz:Graph . GRAPH ?g { [] :name 'Sophie' } }"))
                    .map(Answer::degree)
                    .containsExactly(0.75);
        }
    }

    @Test
    void selectionTakesParametersAndRefusesWhatIsNoPattern() {
        assertThat(database.select("MATCH (a {name: $name})", query -> query.parameter("name", "'Yael'"))
                        .members())
                .hasSize(1);
        assertThatThrownBy(() -> database.select("MATCH (a) RETURN a"))
                .isInstanceOf(BadQueryException.class)
                .hasMessageStartingWith("query:1:11: a selection has only MATCH and WHERE");
        assertThatThrownBy(() -> database.select("SELECT * { }")).isInstanceOf(BadQueryException.class);
    }

    private static List<String> rows(FuzzyGraphs.Member member, String query) {
        return Example.rows(Surf.over(DatasetFactory.wrap(DatasetGraphFactory.wrap(member.graph())))
                .query(query));
    }
}
