package org.furql.internal.bench.peers;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furql.Interpretation;

/** Questions of trust on Bitcoin OTC. */
public final class TrustContests {
    private static final double CUT = 0.3;
    private static final List<Integer> SOURCES =
            IntStream.rangeClosed(1, 10).boxed().toList();
    private static final String VALUES =
            SOURCES.stream().map(number -> "node:" + number).collect(Collectors.joining(" ", "VALUES ?a { ", " }"));

    private static final Scoring TRADERS = new Scoring(
            List.of("a"),
            "b",
            Map.of("aRating", TrustLoops.HIGH::degree),
            members -> members.drain(TrustLoops.MOST, Interpretation.ZADEH));

    private static final Scoring PAIRS = new Scoring(List.of("a", "c"), "b", Map.of(), Members::best);

    private static final String TERMS = "DEFINEQRELATIVEASC most AS (0.3, 0.8) DEFINEASC high AS (1, 5) ";

    private static final String BACK =
            TERMS + "SELECT ?a { ?a :trusts ?b } GROUP BY ?a HAVING most(?b) ARE ( ?b :trusts ?a )";

    /** A negative rating has degree 0 and matches no edge, so the raters are found through the reifiers. */
    private static final String RATED = TERMS + """
            SELECT ?a { ?r rdf:subject ?b ; rdf:object ?a }
            GROUP BY ?a HAVING most(?b) ARE ( ?r :rating ?rating FILTER (?rating IS high) )""";

    private static final String CHAIN = "SELECT DISTINCT ?a ?c { ?a :trusts ?b . ?b :trusts ?c } CUT " + CUT;

    private static final String PATH = "SELECT ?a ?c { " + VALUES + " ?a :trusts{1,3} ?c }";

    /** Listing each edge in both roles, for a join in Java, is faster than looking for its reverse. */
    private static final String BACK_SPARQL = """
            SELECT ?a ?b ?bTrust ?aTrust {
              { ?r rdf:subject ?a ; rdf:object ?b ; fz:degree ?bTrust }
              UNION
              { ?r rdf:subject ?b ; rdf:object ?a ; fz:degree ?aTrust } }""";

    private static final String BACK_CYPHER = """
            MATCH (a:trader)-[e:trusts]->(b)
            RETURN id(a) AS a, id(b) AS b, e.fdegree AS bTrust, 0.0 AS aTrust
            UNION ALL
            MATCH (a:trader)<-[e:trusts]-(b)
            RETURN id(a) AS a, id(b) AS b, 0.0 AS bTrust, e.fdegree AS aTrust""";

    /** There is no column for B, whose degrees are all 1. */
    private static final String RATED_SPARQL = "SELECT ?a ?aRating { ?r rdf:object ?a ; fz:degree ?aRating }";

    private static final String RATED_CYPHER = """
            MATCH (a)<-[e:trusts]-() WITH a, e.fdegree AS d
            WITH a, (avg(CASE WHEN d >= 0.5 THEN 1.0 WHEN d > 0.1 THEN (d - 0.1) / 0.4 ELSE 0.0 END) - 0.3) / 0.5 AS d
            WHERE d > 0
            RETURN id(a) AS a, CASE WHEN d < 1.0 THEN d ELSE 1.0 END AS degree""";

    /** GROUP BY makes Jena run the subquery once and join by hash, here and for the paths. */
    private static final String CHAIN_SPARQL = """
            SELECT ?a ?c ?bFirst ?bSecond {
              { ?r fz:degree ?bFirst ; rdf:subject ?a ; rdf:object ?b FILTER (?bFirst >= %1$s) }
              { SELECT ?b ?c (MAX(?d) AS ?bSecond)
                { ?s fz:degree ?d ; rdf:subject ?b ; rdf:object ?c FILTER (?d >= %1$s) }
                GROUP BY ?b ?c } }""".formatted(CUT);

    private static final String CHAIN_CYPHER = """
            MATCH (b)-[f:trusts]->(c) WHERE f.fdegree >= %1$s
            WITH b, collect([id(c), f.fdegree]) AS ends
            MATCH (a)-[e:trusts]->(b) WHERE e.fdegree >= %1$s
            WITH id(a) AS a, e.fdegree AS bFirst, ends
            UNWIND ends AS second
            RETURN a, second[0] AS c,
              max(CASE WHEN bFirst < second[1] THEN bFirst ELSE second[1] END) AS degree""".formatted(CUT);

    /** The walks of up to two edges are merged by their ends before the third edge is added. */
    private static final String PATH_SPARQL = """
            SELECT ?a ?c ?bFirst ?bSecond {
              { %1$s ?r rdf:subject ?a ; rdf:object ?c ; fz:degree ?bFirst, ?bSecond }
              UNION
              { { SELECT ?a ?y (MAX(IF(?d < ?e, ?d, ?e)) AS ?bFirst) {
                    %1$s
                    { ?r rdf:subject ?a ; rdf:object ?y ; fz:degree ?d, ?e FILTER (?d > 0) }
                    UNION
                    { { ?r rdf:subject ?a ; fz:degree ?d ; rdf:object ?x FILTER (?d > 0) }
                      { ?s rdf:subject ?x ; fz:degree ?e ; rdf:object ?y FILTER (?e > 0) } } }
                  GROUP BY ?a ?y }
                { SELECT ?y ?c (MAX(?f) AS ?bSecond)
                  { ?t rdf:subject ?y ; fz:degree ?f ; rdf:object ?c FILTER (?f > 0) }
                  GROUP BY ?y ?c } } }""".formatted(VALUES);

    /** One edge further or none, read once for all the sources that have reached its start. */
    private static final String STEP = """
            WITH b, collect([a, d]) AS starts
            MATCH (b)-[e:trusts*0..1]->(c)
            WITH c, starts, coalesce(e[0].fdegree, 1.0) AS f WHERE f > 0
            UNWIND starts AS start
            WITH start[0] AS a, c AS b, max(CASE WHEN start[1] < f THEN start[1] ELSE f END) AS d
            """;

    private static final String PATH_CYPHER = """
            MATCH (a:trader) WHERE a.number IN %1$s
            MATCH (a)-[e:trusts]->(b) WHERE e.fdegree > 0
            WITH id(a) AS a, b, e.fdegree AS d
            %2$s %2$s
            RETURN a, id(b) AS c, d AS degree""".formatted(SOURCES, STEP);

    private TrustContests() {}

    public static Venue on(TrustGraph graph, Venue.Database database) {
        return new Venue(
                graph,
                database,
                List.of("FOR (n:trader) ON (n.number)", "FOR ()-[e:trusts]-() ON (e.fdegree)"),
                List.of(
                        contest("trusted back", BACK, BACK_SPARQL, BACK_CYPHER, TRADERS, TrustLoops::trustedBack),
                        contest("rated highly", RATED, RATED_SPARQL, RATED_CYPHER, TRADERS, TrustLoops::ratedHighly),
                        contest("two hops", CHAIN, CHAIN_SPARQL, CHAIN_CYPHER, PAIRS, loops -> loops.twoHops(CUT)),
                        contest("paths", PATH, PATH_SPARQL, PATH_CYPHER, PAIRS, loops -> loops.paths(SOURCES, 3))));
    }

    private static Contest contest(
            String name,
            String furql,
            String sparql,
            String cypher,
            Scoring scoring,
            Function<TrustLoops, Ranking> loop) {
        return new Contest(
                "Bitcoin, " + name,
                furql,
                SparqlPeer.IMPORTED + sparql,
                cypher,
                scoring,
                loop.compose(TrustLoops::new));
    }
}
