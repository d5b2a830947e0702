package org.furql.fudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furql.Answer;
import org.furql.Interpretation;
import org.furql.Surf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The papers' queries, as printed. */
class PapersTest {
    private static final String DECLARATIONS = """
    DEFINERELATIVEASC most AS (0.3,0.8), DEFINEASC recent AS (2013,2016),
    DEFINEASC strong AS (0,1), DEFINEASC high AS (0.5,2) IN
    """;

    private static final String B = """
    MATCH (a:author)-[author_of|ST IS strong]->(p:paper)
    WHERE p.year IS recent
    WITH a
    """;

    private final Surf surf = Surf.inMemory();

    @Test
    void algebraPapersQueryReturnsAllItsVariables() {
        surf.load(Example.resource("cases/graphs/contributors.cypher"));
        List<String> warnings = new ArrayList<>();
        List<Answer> answers = surf.query("""
    DEFINEDESC short AS (3,5)
    DEFINEASC recent AS (2010,2014)
    IN
    MATCH
    (ar1:Article)-[part_of.series]->(s1),
    (ar2:Article)-[part_of.series]->(s2),
    (ar1)-[:creator]->(au1:Author),
    (ar2)-[:creator]->(au1:Author),
    (au1)-[(contributor+)|Length IS short]->(au2:Author)
    WHERE
    s1.id=WWW AND s2.id=Pods AND ar2.year IS recent""").onWarning(warnings::add).select();

        assertThat(answers.get(0).variables()).containsExactly("ar1", "s1", "ar2", "s2", "au1", "au2");
        assertThat(answers).map(answer -> Math.round(100 * answer.degree())).containsExactly(75L, 75L, 50L, 50L, 33L);
        assertThat(warnings).hasSize(2).first().asString().contains("11:7", "'WWW'");
    }

    @Test
    void listing1FindsThoseWhoContributeToAnAuthorOfTwoJournals() {
        assertThat(authors("""
    MATCH
    (au2:author)-[:contributor+]->(au1:author),
    (au1)-[:author_of]->(ar1:paper), (ar1)-[:published]->(j1),
    (au1)-[:author_of]->(ar2:paper), (ar2)-[:published]->(j2)
    WHERE j1.name="IJWS12" AND j1.name <> j2.name""", "au2")).containsExactly("Susan 1.000", "Susan 1.000");
    }

    /** Susan's edge has length 4, and Maria's other journals have the impact factors 2.5 and 1. */
    @Test
    void listing2GradesThemByLengthAndImpact() {
        assertThat(authors("""
    DEFINEDESC short AS (3,5), DEFINEASC high AS (0.5,2) IN
    MATCH
    (au2:author)-[(contributor+)/Length IS short]->(au1:author),
    (au1)-[:author_of]->(ar1:paper), (ar1)-[:published]->(j1),
    (au1)-[:author_of]->(ar2:paper), (ar2)-[:published]->(j2),
    (j2)-[:impact_factor]->(i)
    WHERE j1.name="IJWS12" AND j1.name <> j2.name AND i.value IS high
    """, "au2")).containsExactly("Susan 0.500", "Susan 0.333");
    }

    /** The proportions are 1, 0.714, 0.635 and 0.229. */
    @Test
    void listing4AsksForRenownedDatabaseJournals() {
        assertThat(authors(DECLARATIONS + """
    MATCH (a:author)-[author_of/ST IS strong]->(p:paper)
    WHERE p.year IS recent
    WITH a
    HAVING most(p) ARE ( (p)-[:published]->(j:journal),
    (j)-[:impact_factor]->(i:impact_factor), (j)-[:domain]->(d:dom)
    WHERE i.value IS high AND d.name="database" )
    RETURN a""", "a")).containsExactly("Peter 1.000", "Maria 0.829", "Claudio 0.669");
    }

    @Test
    void listings8And9HoldOfEveryAuthorOfARecentPaper() {
        for (String a : List.of(
                "(p)-[:published]->(j:journal)",
                "(p)-[:published]->(j:journal),\n(j)-[:impact_factor]->(i:impact_factor)")) {
            assertThat(authors(DECLARATIONS + B + "HAVING most(p) ARE ( " + a + " )\nRETURN a", "a"))
                    .containsExactlyInAnyOrder("Peter 1.000", "Maria 1.000", "Claudio 1.000", "Michel 1.000");
        }
    }

    /** Claudio's proportion is 0.3 of 0.633. */
    @Test
    void listing10ReachesClaudio() {
        assertThat(authors(DECLARATIONS + B + """
    HAVING most(p) ARE ( (b:author)-[:author_of]->(p),
                         (b)-[:contributor*]->(c:author)
                         WHERE c.name="Claudio" )
    RETURN a""", "a")).containsExactly("Michel 1.000", "Claudio 0.347");
    }

    @ParameterizedTest
    @EnumSource(Interpretation.class)
    void bothLanguagesGiveTheSameDegrees(Interpretation interpretation) {
        surf.load(Example.resource("cases/graphs/authors.cypher"));
        List<Answer> inFudge = surf.query(DECLARATIONS + B + """
    HAVING most(p) ARE ( (p)-[:published]->(j), (j)-[:impact_factor]->(i),
    (j)-[domain|ST IS strong]->() WHERE i.value IS high )
    RETURN a""")
                .interpretation(interpretation)
                .select();
        List<Answer> inFurql =
                surf.query(DECLARATIONS + """
    SELECT ?a { ?a :author_of ?p . ?p :year ?y FILTER(?y IS recent) } GROUP BY ?a
    HAVING most(?p) ARE ( ?p :published ?j . ?j :impact_factor/:value ?v ; :domain [] FILTER(?v IS high) )
    """).interpretation(interpretation).select();

        assertThat(inFudge).hasSizeGreaterThan(2).containsExactlyInAnyOrderElementsOf(inFurql);
    }

    private List<String> authors(String query, String variable) {
        surf.load(Example.resource("cases/graphs/authors.cypher"));
        return surf.query(query).readable(true).select().stream()
                .map(answer -> String.format(
                        Locale.ROOT,
                        "%s %.3f",
                        answer.get(variable).getLiteralLexicalForm().split("\"")[1],
                        answer.degree()))
                .toList();
    }
}
