package org.furql.internal.bench.duckdb;

import java.util.List;
import org.furql.internal.bench.PropertyGraph;
import org.furql.internal.bench.peers.Venue;

/** Questions on the ratings of Bitcoin OTC. */
public final class TrustQuestions {
    private TrustQuestions() {}

    public static QuestionSet on(PropertyGraph graph, Venue.Database database) {
        return new QuestionSet(
                graph,
                database,
                QuestionSet::lastDigits,
                List.of(
                        new Question("Bitcoin, most trust back", """
                        DEFINEQRELATIVEASC most AS (0.3, 0.8)
                        SELECT ?a { ?a :trusts ?b } GROUP BY ?a
                        HAVING most(?b) ARE ( ?b :trusts ?a )""", StatementSql.zadeh("""
                        WITH b AS (SELECT source AS res, target AS x, degree AS mu FROM trusts),
                        a AS (SELECT target AS res, source AS x, degree AS mu FROM trusts)""", 0.3, 0.8)),
                        new Question(
                                "Bitcoin, triangles",
                                "SELECT ?a ?b ?c { ?a :trusts ?b . ?b :trusts ?c . ?c :trusts ?a }",
                                """
                        SELECT f.source, g.source, h.source, least(f.degree, g.degree, h.degree) AS mu
                        FROM trusts f JOIN trusts g ON g.source = f.target
                          JOIN trusts h ON h.source = g.target AND h.target = f.source ORDER BY mu DESC"""),
                        new Question("Bitcoin, trusted through another but not directly", """
                        SELECT DISTINCT ?a ?c { ?a :trusts ?b . ?b :trusts ?c MINUS { ?a :trusts ?c } } CUT 0.3""", """
                        SELECT t.source, t.target, least(best, 1 - coalesce(d.degree, 0)) AS mu
                        FROM (SELECT f.source, g.target, max(least(f.degree, g.degree)) AS best
                              FROM trusts f JOIN trusts g ON g.source = f.target
                              WHERE f.degree >= 0.3 AND g.degree >= 0.3 GROUP BY ALL) t
                          LEFT JOIN trusts d USING (source, target)
                        WHERE mu >= 0.3 - 1e-9 ORDER BY mu DESC"""),
                        new Question("Bitcoin, reach in two hops, FUDGE", """
                        MATCH (a)-[:trusts]->(b)-[:trusts]->(c) RETURN a, count(DISTINCT c) AS n""", """
                        SELECT f.source, count(DISTINCT g.target), 1
                        FROM trusts f JOIN trusts g ON g.source = f.target GROUP BY f.source""")));
    }
}
