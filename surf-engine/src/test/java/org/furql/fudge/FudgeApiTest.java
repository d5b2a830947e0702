package org.furql.fudge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.tdb2.TDB2Factory;
import org.apache.jena.vocabulary.RDF;
import org.furql.Answer;
import org.furql.FuzzyPath;
import org.furql.Route;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FudgeApiTest {
    private final Surf surf = Surf.inMemory();

    @BeforeEach
    void load() {
        surf.load(Example.resource("fudge/people.cypher"));
    }

    @Test
    void parametersAreValuesAndNeverText() {
        SurfQuery query = surf.query(
                        "MATCH (p) WHERE p.name IN $names OR p.name = $one RETURN p.name, $nothing ORDER BY"
                                + " p.name LIMIT $most")
                .parameter("names", "['Bob', 'Cy', 'Dee']")
                .substitution("one", NodeFactory.createLiteralString("Ann' OR true OR '"))
                .parameter("nothing", "null")
                .parameter("most", "2");

        assertThat(Example.rows(query)).containsExactly("Bob | null", "Cy | null");
    }

    @Test
    void returnedNodeCanBePassedBack() {
        Node ann = surf.select("MATCH (p:Admin) RETURN p").get(0).get("p");

        assertThat(Example.rows(surf.query("MATCH (p) WHERE p = $who RETURN p.name")
                        .parameter("who", "<" + ann.getURI() + ">")))
                .containsExactly("Ann");
    }

    @Test
    void eachRelationshipHasItsOwnIriOnEveryRouteAndLoad() {
        Surf again = Surf.over(TDB2Factory.createDataset());
        again.load(Example.resource("fudge/people.cypher"));
        String all = "MATCH ()-[r]->() RETURN r";

        List<Answer> answers = surf.query(all).route(Route.INDEX).select();

        assertThat(answers)
                .hasSize(7)
                .doesNotHaveDuplicates()
                .allMatch(answer -> answer.get("r").isURI())
                .containsExactlyInAnyOrderElementsOf(
                        again.query(all).route(Route.SPARQL).select());
    }

    @Test
    void listsAreJsonAndPathsAreFuzzyPaths() {
        Answer answer = surf.select("MATCH p = (a {name: 'Cy'})<-[:KNOWS]-(b) RETURN p, {k: [1, 'a\"', null]} AS map")
                .get(0);

        assertThat(answer.get("map"))
                .isEqualTo(NodeFactory.createLiteralDT("{\"k\": [1, \"a\\\"\", null]}", RDF.dtRDFJSON));
        assertThat(FuzzyPath.of(answer.get("p")).orElseThrow().edges())
                .singleElement()
                .matches(edge -> edge.backward() && edge.degree() == 0.5);
    }

    @Test
    void columnsAreNamedAsWrittenAndTheDegreeGivesWay() {
        try (QueryExecution execution = surf.query("MATCH (a:Admin) RETURN (a.age + 1)*2, a.name AS degree")
                .build()) {
            assertThat(execution.execSelect().getResultVars()).containsExactly("(a.age + 1)*2", "degree", "_degree");
        }
    }

    @Test
    void commentsOfBothLanguagesMayComeBeforeTheBody() {
        assertThat(Example.rows(surf.query("""
    // A term's name may be a keyword.
    DEFINEASC match AS (20, 40) /* it's rising */
    # So may a prefix.
    PREFIX with: <urn:furql:graph/>
    MATCH (a:`with:Admin`) WHERE a.age IS match RETURN a.name; // done"""))).containsExactly("Ann @ 0.5");
    }

    @Test
    void misspeltNamesAreWarnedOf() {
        List<String> warnings = new ArrayList<>();

        surf.query("MATCH (a:Person) OPTIONAL MATCH (b:Ctiy) RETURN a.nmae")
                .onWarning(warnings::add)
                .select();

        assertThat(warnings)
                .hasSize(2)
                .anyMatch(warning -> warning.endsWith("did you mean :name?"))
                .anyMatch(warning -> warning.endsWith("did you mean :City?"));
    }

    @Test
    void conditionThatCanFailSeesOnlyTheRowsOfItsPattern() {
        assertThat(Example.rows(surf.query("MATCH (a)-[:LIVES_IN]->() WHERE a.score * 2 = 2 RETURN count(*)")))
                .containsExactly("2");
    }

    @Test
    void timeoutEndsALongQuery() {
        assertThatThrownBy(() -> surf.query("UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS b RETURN count(*)")
                        .timeout(Duration.ofMillis(200))
                        .select())
                .isInstanceOf(QueryCancelledException.class);
    }

    @Test
    void enumerationPastItsBudgetIsAnError() {
        assertThatThrownBy(() ->
                        surf.query("MATCH (a)-[*5]-(b) RETURN b").pathBudget(3).select())
                .hasMessageContainingAll("1:10", "--path-budget");
    }
}
