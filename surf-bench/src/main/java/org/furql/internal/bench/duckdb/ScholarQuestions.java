package org.furql.internal.bench.duckdb;

import java.util.List;
import java.util.stream.Stream;
import org.furql.internal.bench.PropertyGraph;
import org.furql.internal.bench.ScholarQuery;
import org.furql.internal.bench.peers.Venue;

/** Ordinary questions on the scholar graph, most of them in FUDGE, and the quantified paper's. */
public final class ScholarQuestions {
    /** The SQL knows which labels each type of edge joins, and that a paper has one journal. */
    private static final String B = """
            WITH RECURSIVE b AS (
              SELECT w.source AS res, w.target AS x, least(w.degree, (p.year - 2013) / 3, 1) AS mu
              FROM author_of w JOIN paper_node p ON p.id = w.target WHERE p.year > 2013)
            """;

    private ScholarQuestions() {}

    public static QuestionSet on(PropertyGraph graph, Venue.Database database) {
        return new QuestionSet(
                graph,
                database,
                QuestionSet::lastDigits,
                Stream.of(ofThePaper(), ordinary()).flatMap(List::stream).toList());
    }

    private static Question statement(ScholarQuery query, String a) {
        return new Question(
                "Scholar " + query.name() + ", FUDGE",
                query.fudge(),
                StatementSql.zadeh(B + a, "LEFT JOIN a USING (x)", 0.3, 0.8));
    }

    private static List<Question> ofThePaper() {
        return List.of(
                statement(ScholarQuery.Q1, ", a AS (SELECT source AS x, 1 AS mu FROM published)"),
                statement(
                        ScholarQuery.Q2,
                        ", a AS (SELECT p.source AS x, 1 AS mu"
                                + " FROM published p JOIN impact_factor i ON i.source = p.target)"),
                statement(ScholarQuery.Q3, """
                        , reaching(id) AS (
                          SELECT source FROM contributor JOIN author_node ON id = target WHERE name = 'Claudio'
                          UNION SELECT source FROM contributor JOIN reaching ON id = target),
                        a AS (SELECT DISTINCT target AS x, 1 AS mu FROM author_of JOIN reaching ON id = source)"""),
                statement(ScholarQuery.Q4, """
                        , a AS (
                          SELECT p.source AS x, least((value - 0.5) / 1.5, 1) AS mu
                          FROM published p JOIN impact_factor i ON i.source = p.target
                            JOIN impact_factor_node v ON v.id = i.target
                            JOIN domain d ON d.source = p.target JOIN dom_node n ON n.id = d.target
                          WHERE value > 0.5 AND name = 'database')"""));
    }

    private static List<Question> ordinary() {
        String sameName = "SELECT a.id, b.id, 1 FROM author_node a JOIN author_node b ON lower(a.name) = lower(b.name)";
        return List.of(
                new Question("Scholar, a join on LCASE", """
                        SELECT ?a ?b { ?a a :author ; :name ?x . ?b a :author ; :name ?y
                          FILTER (LCASE(?x) = LCASE(?y)) }""", sameName),
                new Question("Scholar, a join on toLower, FUDGE", """
                        MATCH (a:author), (b:author) WHERE toLower(a.name) = toLower(b.name) RETURN a, b""", sameName),
                new Question("Scholar, count and avg over a join, FUDGE", """
                        MATCH (a:author)-[:author_of]->(p:paper)-[:published]->(j:journal) WHERE p.year > 2005
                        RETURN j, count(*) AS n, avg(p.year) AS year""", """
                        SELECT j.target, count(*), avg(year), 1
                        FROM author_of w JOIN paper_node p ON p.id = w.target JOIN published j ON j.source = p.id
                        WHERE year > 2005 GROUP BY j.target"""),
                new Question("Scholar, co-authors, FUDGE", """
                        MATCH (a:author)-[:author_of]->(p:paper)<-[:author_of]-(b:author) WHERE p.year >= 2015
                        RETURN a, count(DISTINCT b) AS n""", """
                        SELECT v.source, count(DISTINCT w.source), 1
                        FROM author_of v JOIN paper_node p ON p.id = v.target JOIN author_of w ON w.target = v.target
                        WHERE year >= 2015 AND v.source <> w.source GROUP BY v.source"""),
                new Question("Scholar, papers without a journal, FUDGE", """
                        DEFINEASC recent AS (2013,2016) IN
                        MATCH (p:paper) WHERE p.year IS recent AND NOT (p)-[:published]->()
                        RETURN p, p.year AS year""", """
                        SELECT id, year, least((year - 2013) / 3, 1) AS mu
                        FROM paper_node ANTI JOIN published ON source = id WHERE year > 2013 ORDER BY mu DESC"""),
                new Question("Scholar, sorted by name", """
                        SELECT ?a ?name { ?a a :author ; :name ?name } ORDER BY ?name
                        """, "SELECT id, name, 1 FROM author_node ORDER BY name"));
    }
}
