package org.furql.internal.bench.duckdb;

import java.util.List;
import java.util.stream.Stream;
import org.furql.internal.bench.PropertyGraph;
import org.furql.internal.bench.Workload;
import org.furql.internal.bench.peers.Venue;

/** Ordinary questions on the music graph, and the FUZZ-IEEE paper's. */
public final class MusicQuestions {
    private static final String TERMS =
            Workload.PREFIXES + "DEFINEASC high AS (2,5) DEFINEDESC young AS (25,40) DEFINEASC recent AS (2010,2015)\n";

    private static final String SIMPLE_B = """
            WITH b AS MATERIALIZED (
              SELECT r.source AS res, r.target AS x, least(r.degree, (l.date - 2010) / 5, 1) AS mu, l.rating
              FROM recommends r JOIN album_node l ON l.id = r.target WHERE l.date > 2010)
            """;

    private static final String CYCLIC_B = """
            WITH b AS MATERIALIZED (
              SELECT r.source AS res, r.target AS x, least(r.degree, f.degree, (l.date - 2010) / 5, 1) AS mu, l.rating,
                c.source AS maker
              FROM recommends r JOIN album_node l ON l.id = r.target JOIN creator c ON c.target = r.target
                JOIN friend f ON f.source = r.source AND f.target = c.source
              WHERE l.date > 2010)
            """;

    private static final String LISTING_A = """
            , a AS (
              SELECT res, x, least(f.degree, (rating - 2) / 3, (40 - p.age) / 15, 1) AS mu
              FROM b JOIN creator c ON c.target = x JOIN artist_node p ON p.id = c.source
                JOIN friend f ON f.source = res AND f.target = c.source
              WHERE rating > 2 AND p.age < 40)
            """;

    private static final String CYCLIC_A = """
            , a AS (
              SELECT res, x, max(least(f.degree, s.degree, (rating - 2) / 3, (40 - p.age) / 15, 1)) AS mu
              FROM b JOIN friend f ON f.source = res JOIN artist_node p ON p.id = f.target
                JOIN recommends s ON s.source = f.target AND s.target = x
              WHERE rating > 2 AND p.age < 40 GROUP BY res, x)
            """;

    private static final String PATH_A = """
            , good AS MATERIALIZED (
              SELECT res, x, least((rating - 2) / 3, (40 - p.age) / 15, 1) AS mu
              FROM b JOIN artist_node p ON p.id = maker WHERE rating > 2 AND p.age < 40),
            near AS MATERIALIZED (
              SELECT res, x, f.target AS fan, least(mu, f.degree) AS mu FROM good JOIN friend f ON f.source = res),
            fans AS (
              FROM near UNION ALL SELECT res, x, g.target, least(mu, g.degree)
                FROM near JOIN friend g ON g.source = fan),
            a AS (
              SELECT res, x, max(least(mu, s.degree)) AS mu
              FROM fans JOIN recommends s ON s.source = fan AND s.target = x GROUP BY res, x)
            """;

    private MusicQuestions() {}

    /** The albums are numbered after so many artists. */
    public static QuestionSet on(PropertyGraph graph, int artists, Venue.Database database) {
        return new QuestionSet(
                graph,
                database,
                iri -> QuestionSet.lastDigits(iri) + (iri.contains("/album") ? artists : 0),
                Stream.of(ofThePaper(), joins(), groups()).flatMap(List::stream).toList());
    }

    private static List<Question> ofThePaper() {
        String listing = SIMPLE_B + LISTING_A;
        String plainRatio = "SELECT res, sum(least(mu, greatest(0, (rating - 2) / 3))) / sum(mu) AS degree"
                + " FROM b GROUP BY res HAVING degree >= 1e-9" + StatementSql.RANKED;
        return List.of(
                new Question(
                        "Listing 4, Zadeh",
                        Workload.LISTING_4.furql(),
                        StatementSql.zadeh(listing, 0, 1),
                        listing + """
                        , hits AS (SELECT res, sum(least(b.mu, a.mu)) AS total
                          FROM b JOIN a USING (res, x) GROUP BY res)
                        SELECT res, hits.total / sizes.total AS degree
                        FROM hits
                          JOIN (SELECT res, sum(mu) AS total FROM b GROUP BY res) sizes
                          USING (res)""" + StatementSql.RANKED),
                new Question("Listing 4, OWA", Workload.LISTING_4.furql() + " USING OWA", StatementSql.owa(listing)),
                new Question(
                        "Listing 4, decomposition",
                        Workload.LISTING_4.furql() + " USING DECOMPOSITION",
                        StatementSql.decomposition(listing)),
                new Question("Music Q1", fuzzy("Q1"), SIMPLE_B.replace("MATERIALIZED ", "") + plainRatio),
                new Question("Music Q2", fuzzy("Q2"), CYCLIC_B.replace("MATERIALIZED ", "") + plainRatio),
                new Question("Music Q3", fuzzy("Q3"), StatementSql.zadeh(SIMPLE_B + CYCLIC_A, 0, 1)),
                new Question("Music Q4", fuzzy("Q4"), StatementSql.zadeh(CYCLIC_B + PATH_A, 0, 1)));
    }

    private static String fuzzy(String name) {
        return Workload.all().stream()
                .filter(each -> each.fuzzy() && each.name().startsWith(name))
                .findFirst()
                .orElseThrow()
                .furql();
    }

    private static List<Question> joins() {
        return List.of(
                new Question("Music, the best 100 of a four-pattern join", TERMS + """
                        SELECT ?a ?f ?l { ?a :friend ?f . ?f :recommends ?l . ?l :rating ?r . ?f :age ?n
                          FILTER (?r IS high && ?n IS young) } LIMIT 100""", """
                        SELECT f.source, f.target, r.target,
                          least(f.degree, r.degree, (l.rating - 2) / 3, (40 - p.age) / 15, 1) AS degree
                        FROM friend f JOIN recommends r ON r.source = f.target JOIN album_node l ON l.id = r.target
                          JOIN artist_node p ON p.id = f.target
                        WHERE l.rating > 2 AND p.age < 40 ORDER BY degree DESC LIMIT 100"""),
                new Question(
                        "Music, triangles",
                        TERMS + "SELECT ?a ?b ?c { ?a :friend ?b . ?b :friend ?c . ?a :friend ?c }",
                        """
                        SELECT f.source, f.target, g.target, least(f.degree, g.degree, h.degree) AS degree
                        FROM friend f JOIN friend g ON g.source = f.target
                          JOIN friend h ON h.source = f.source AND h.target = g.target ORDER BY 4 DESC"""),
                new Question(
                        "Music, NOT EXISTS",
                        TERMS + "SELECT ?a ?l { ?a :recommends ?l"
                                + " FILTER NOT EXISTS { ?a :friend ?f . ?f :creator ?l } }",
                        """
                        SELECT r.source, r.target, least(r.degree, 1 - coalesce(f.degree, 0)) AS mu
                        FROM recommends r JOIN creator c ON c.target = r.target
                          LEFT JOIN friend f ON f.source = r.source AND f.target = c.source
                        WHERE mu >= 1e-9 ORDER BY mu DESC"""),
                new Question("Music, OPTIONAL", TERMS + """
                        SELECT ?a ?f ?l { ?a :friend ?f . ?a :age ?n FILTER (?n IS young)
                          OPTIONAL { ?f :creator ?l . ?l :rating 5 } }""", """
                        SELECT f.source, f.target, best.target, least(f.degree, (40 - p.age) / 15, 1) AS mu
                        FROM friend f JOIN artist_node p ON p.id = f.source
                          LEFT JOIN (SELECT c.* FROM creator c JOIN album_node l ON l.id = c.target
                            WHERE rating = 5) best
                          ON best.source = f.target
                        WHERE p.age < 40 ORDER BY mu DESC"""),
                new Question("Music, DISTINCT pairs over two hops", TERMS + """
                        SELECT DISTINCT ?a ?c { ?a :friend ?b . ?b :friend ?c } CUT 0.5""", """
                        SELECT f.source, g.target, max(least(f.degree, g.degree)) AS mu
                        FROM friend f JOIN friend g ON g.source = f.target WHERE f.degree >= 0.5 AND g.degree >= 0.5
                        GROUP BY ALL ORDER BY mu DESC"""),
                new Question("Music, a UNION in a join", TERMS + """
                        SELECT ?a ?l { ?a :age 20 . ?a :friend ?f . ?f :recommends|:creator ?l }""", """
                        SELECT f.source, e.target, least(f.degree, e.degree) AS mu
                        FROM artist_node p JOIN friend f ON f.source = p.id
                          JOIN (FROM recommends UNION ALL FROM creator) e ON e.source = f.target
                        WHERE p.age = 20 ORDER BY mu DESC"""));
    }

    private static List<Question> groups() {
        return List.of(
                new Question("Music, AVG and SUM over a join", TERMS + """
                        SELECT ?d (AVG(?r) AS ?mean) (SUM(DEGREE()) AS ?total)
                        { ?a :recommends ?l . ?l :date ?d ; :rating ?r } GROUP BY ?d""", """
                        SELECT date, avg(rating), sum(degree), max(degree) AS mu
                        FROM recommends JOIN album_node ON id = target GROUP BY date ORDER BY mu DESC"""),
                new Question("Music, a self-join grouped by pairs", TERMS + """
                        SELECT ?a ?b (COUNT(*) AS ?n) { ?a :recommends ?l . ?b :recommends ?l FILTER (?a != ?b) }
                        GROUP BY ?a ?b HAVING (COUNT(*) > 1)""", """
                        SELECT r.source, s.source, count(*), max(least(r.degree, s.degree)) AS mu
                        FROM recommends r JOIN recommends s USING (target) WHERE r.source <> s.source
                        GROUP BY ALL HAVING count(*) > 1 ORDER BY mu DESC"""),
                new Question("Music, two grouped subqueries joined by a pattern", TERMS + """
                        SELECT ?a ?b ?n ?m {
                          { SELECT ?a (COUNT(*) AS ?n) { ?a :recommends ?l } GROUP BY ?a }
                          { SELECT ?b (AVG(?r) AS ?m) { ?b :creator ?l . ?l :rating ?r } GROUP BY ?b }
                          ?a :friend ?b FILTER (?n > 10 && ?m > 3) }""", """
                        SELECT f.source, f.target, n, m, least(f.degree, best) AS mu
                        FROM friend f
                          JOIN (SELECT source, count(*) AS n, max(degree) AS best FROM recommends GROUP BY source) x
                          ON x.source = f.source
                          JOIN (SELECT source, avg(rating) AS m
                            FROM creator JOIN album_node ON id = target GROUP BY source) y
                          ON y.source = f.target
                        WHERE n > 10 AND m > 3 ORDER BY mu DESC"""),
                new Question(
                        "Music, COUNT over two hops",
                        TERMS + "SELECT (COUNT(*) AS ?n) { ?a :friend ?b . ?b :recommends ?l }",
                        """
                        SELECT count(*), max(least(f.degree, r.degree))
                          FROM friend f JOIN recommends r ON r.source = f.target""",
                        """
                        SELECT sum(n), max(least(f.degree, best))
                        FROM friend f
                          JOIN (SELECT source, count(*) AS n, max(degree) AS best FROM recommends GROUP BY source) r
                          ON r.source = f.target"""),
                // Both sides round, since equal sums of doubles can differ in their last bit.
                new Question("Music, the 100 most recommended", TERMS + """
                        SELECT ?l (SUM(DEGREE()) AS ?total) { ?a :recommends ?l } GROUP BY ?l
                          ORDER BY DESC(ROUND(?total * 1e9)) LIMIT 100""", """
                        SELECT target, sum(degree) AS total, max(degree) FROM recommends GROUP BY target
                        ORDER BY round(total, 9) DESC, 3 DESC LIMIT 100"""));
    }
}
