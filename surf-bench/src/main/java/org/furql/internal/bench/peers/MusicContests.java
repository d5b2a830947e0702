package org.furql.internal.bench.peers;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.Interpretation;
import org.furql.internal.bench.PropertyGraph;
import org.furql.internal.bench.Workload;

/** Listing 4 and the fuzzy forms of Q1 to Q4, on the music graph. */
public final class MusicContests {
    private static final Map<String, DoubleUnaryOperator> TERMS = Map.of(
            "bDate", MusicLoops.RECENT::degree, "aRating", MusicLoops.HIGH::degree, "aAge", MusicLoops.YOUNG::degree);

    /** The flat query's filters have done all that a crisp condition asks. */
    private static final Map<String, DoubleUnaryOperator> THRESHOLDS =
            Map.of("bDate", date -> 1, "aRating", rating -> 1, "aAge", age -> 1);

    private static final List<String> INDEXES =
            List.of("FOR (n:album) ON (n.date)", "FOR (n:album) ON (n.rating)", "FOR (n:artist) ON (n.age)");

    /** Listing B and A apart, and joining them in Java, is faster than looking for A in each row of B. */
    private static final String LISTING_SPARQL = """
            SELECT ?art ?alb ?bDate ?bRecommends ?aRating ?aAge ?aFriend {
              { ?alb :date ?bDate FILTER (?bDate > 2010)
                { ?r1 rdf:object ?alb ; rdf:subject ?art ; fz:degree ?bRecommends } }
              UNION
              { { ?by :age ?aAge FILTER (?aAge < 40) }
                { ?by :creator ?alb . ?alb :rating ?aRating ; :date ?date
                  FILTER (?aRating > 2) FILTER (?date > 2010) }
                { ?r2 rdf:object ?by ; rdf:subject ?art ; fz:degree ?aFriend } } }""";

    private static final String LISTING_CYPHER = """
            MATCH (alb:album) WHERE alb.date > 2010
            MATCH (art)-[r:recommends]->(alb)
            RETURN id(art) AS art, id(alb) AS alb, alb.date AS bDate, r.fdegree AS bRecommends,
              null AS aRating, null AS aAge, null AS aFriend
            UNION ALL
            MATCH (by:artist)-[:creator]->(alb) WHERE by.age < 40 AND alb.rating > 2 AND alb.date > 2010
            WITH by, alb, alb.rating AS aRating, by.age AS aAge
            MATCH (art)-[f:friend]->(by)
            RETURN id(art) AS art, id(alb) AS alb, null AS bDate, null AS bRecommends,
              aRating, aAge, f.fdegree AS aFriend""";

    /** A rating is read once for each album. Braces keep the patterns in this order. */
    private static final String Q1_SPARQL = """
            SELECT ?art ?bDate ?bRecommends ?aRating {
              { ?alb :date ?bDate FILTER (?bDate > 2010) }
              { ?alb :rating ?aRating }
              { ?r1 rdf:object ?alb ; rdf:subject ?art ; fz:degree ?bRecommends } }""";

    private static final String Q1_CYPHER = """
            MATCH (alb:album) WHERE alb.date > 2010
            WITH alb, alb.date AS bDate, alb.rating AS aRating
            MATCH (art)-[r:recommends]->(alb)
            RETURN id(art) AS art, bDate, r.fdegree AS bRecommends, aRating""";

    private static final String Q2_SPARQL = """
            SELECT ?art ?bDate ?bRecommends ?bFriend ?aRating {
              { ?alb :date ?bDate FILTER (?bDate > 2010) }
              { ?alb :rating ?aRating . ?by :creator ?alb }
              { ?r1 rdf:object ?alb ; rdf:subject ?art }
              { ?art :friend ?by }
              { ?r1 fz:degree ?bRecommends }
              { ?r2 rdf:subject ?art ; rdf:object ?by ; fz:degree ?bFriend } }""";

    private static final String Q2_CYPHER = """
            MATCH (art)-[f:friend]->(by)-[:creator]->(alb:album)<-[r:recommends]-(art)
            USING JOIN ON art WHERE alb.date > 2010
            RETURN id(art) AS art, alb.date AS bDate, r.fdegree AS bRecommends, f.fdegree AS bFriend,
              alb.rating AS aRating""";

    /** Few artists meet A in Q3 and Q4, so those are found first, and B is read for them alone. */
    private static final String Q3_SPARQL = """
            SELECT ?art ?alb ?bDate ?bRecommends ?aRating ?aAge ?aFriend ?aRecommends {
              { SELECT DISTINCT ?art {
                  { ?alb :date ?date FILTER (?date > 2010) }
                  { ?alb :rating ?rating FILTER (?rating > 2) }
                  { ?fan :recommends ?alb . ?fan :age ?age FILTER (?age < 40) }
                  { ?art :friend ?fan }
                  { ?art :recommends ?alb } } }
              { ?r1 rdf:subject ?art ; rdf:object ?alb ; fz:degree ?bRecommends }
              { ?alb :date ?bDate FILTER (?bDate > 2010) }
              OPTIONAL {
                ?alb :rating ?aRating FILTER (?aRating > 2)
                { ?art :friend ?fan . ?fan :recommends ?alb . ?fan :age ?aAge FILTER (?aAge < 40) }
                { ?r3 rdf:subject ?art ; rdf:object ?fan ; fz:degree ?aFriend }
                { ?r4 rdf:subject ?fan ; rdf:object ?alb ; fz:degree ?aRecommends } } }""";

    private static final String Q3_CYPHER = """
            MATCH (alb:album)<-[:recommends]-(fan) WHERE alb.date > 2010 AND alb.rating > 2
            WITH alb, collect(fan) AS fans WHERE size(fans) > 1
            UNWIND fans AS fan
            WITH fans, fan WHERE fan.age < 40
            MATCH (art)-[:friend]->(fan) WHERE art IN fans
            WITH DISTINCT art
            MATCH (art)-[r:recommends]->(alb) WHERE alb.date > 2010
            OPTIONAL MATCH (art)-[f:friend]->(fan)-[s:recommends]->(alb) WHERE alb.rating > 2 AND fan.age < 40
            RETURN id(art) AS art, id(alb) AS alb, alb.date AS bDate, r.fdegree AS bRecommends,
              alb.rating AS aRating, fan.age AS aAge, f.fdegree AS aFriend, s.fdegree AS aRecommends""";

    private static final String Q4_SPARQL = """
            SELECT * {
              { SELECT DISTINCT ?art {
                  { ?by :age ?age FILTER (?age < 40) }
                  { ?by :creator ?alb . ?alb :date ?date ; :rating ?rating
                    FILTER (?date > 2010) FILTER (?rating > 2) }
                  { ?art :friend ?by }
                  { ?art :recommends ?alb }
                  { ?art :friend ?via }
                  { ?via :recommends ?alb } UNION { ?via :friend ?fan . ?fan :recommends ?alb } } }
              { ?r1 rdf:subject ?art ; rdf:object ?alb ; fz:degree ?bRecommends }
              { ?alb :date ?bDate FILTER (?bDate > 2010) }
              { ?by :creator ?alb }
              { ?r2 rdf:subject ?art ; rdf:object ?by ; fz:degree ?bFriend }
              OPTIONAL {
                ?by :age ?aAge . ?alb :rating ?aRating FILTER (?aAge < 40) FILTER (?aRating > 2)
                { { ?art :friend ?fan . ?fan :recommends ?alb }
                  { ?r3 rdf:subject ?art ; rdf:object ?fan ; fz:degree ?aFriend, ?aSecond } }
                UNION
                { { ?art :friend ?via . ?via :friend ?fan . ?fan :recommends ?alb }
                  { ?r3 rdf:subject ?art ; rdf:object ?via ; fz:degree ?aFriend }
                  { ?r5 rdf:subject ?via ; rdf:object ?fan ; fz:degree ?aSecond } }
                { ?r4 rdf:subject ?fan ; rdf:object ?alb ; fz:degree ?aRecommends } } }""";

    private static final String Q4_CYPHER = """
            MATCH (by:artist)-[:creator]->(alb) WHERE by.age < 40 AND alb.date > 2010 AND alb.rating > 2
            WITH by, alb, COLLECT { MATCH (fan)-[:recommends]->(alb) RETURN fan } AS fans
            MATCH (art)-[:friend]->(by) WHERE art IN fans
            WITH art, fans
            MATCH (art)-[:friend*1..2]->(fan) WHERE fan IN fans
            WITH DISTINCT art
            MATCH (art)-[g:friend]->(by)-[:creator]->(alb:album)<-[r:recommends]-(art) WHERE alb.date > 2010
            OPTIONAL MATCH (art)-[f:friend*1..2]->()-[s:recommends]->(alb) WHERE alb.rating > 2 AND by.age < 40
            RETURN id(art) AS art, id(alb) AS alb, alb.date AS bDate, r.fdegree AS bRecommends, g.fdegree AS bFriend,
              alb.rating AS aRating, by.age AS aAge, f[0].fdegree AS aFriend, f[-1].fdegree AS aSecond,
              s.fdegree AS aRecommends""";

    private MusicContests() {}

    public static Venue on(PropertyGraph graph, Venue.Database database) {
        return new Venue(
                graph,
                database,
                INDEXES,
                List.of(
                        listing4("Zadeh", Interpretation.ZADEH),
                        listing4("OWA", Interpretation.OWA),
                        listing4("decomposition", Interpretation.DECOMPOSITION),
                        contest("Q1", Q1_SPARQL, Q1_CYPHER, MusicLoops::q1),
                        contest("Q2", Q2_SPARQL, Q2_CYPHER, MusicLoops::q2),
                        contest("Q3", Q3_SPARQL, Q3_CYPHER, MusicLoops::q3),
                        contest("Q4", Q4_SPARQL, Q4_CYPHER, MusicLoops::q4)));
    }

    /** The paper's method: the workload's own flat query on plain Jena, and Zadeh's formula over its rows. */
    public static Ranking baseline(Workload workload, DatasetGraph dataset) {
        return new SparqlPeer(dataset)
                .answer(workload.flat(), scoring(workload.fuzzy() ? TERMS : THRESHOLDS, Interpretation.ZADEH));
    }

    private static Contest listing4(String name, Interpretation interpretation) {
        return new Contest(
                "Listing 4, " + name,
                Workload.LISTING_4.furql() + " USING " + interpretation,
                Workload.PREFIXES + LISTING_SPARQL,
                LISTING_CYPHER,
                scoring(TERMS, interpretation),
                graph -> new MusicLoops(graph).listing4(interpretation));
    }

    private static Contest contest(String name, String sparql, String cypher, Function<MusicLoops, Ranking> loop) {
        Workload workload = Workload.all().stream()
                .filter(each -> each.fuzzy() && each.name().startsWith(name))
                .findFirst()
                .orElseThrow();
        return new Contest(
                "Music " + name,
                workload.furql(),
                Workload.PREFIXES + sparql,
                cypher,
                scoring(TERMS, Interpretation.ZADEH),
                loop.compose(MusicLoops::new));
    }

    private static Scoring scoring(Map<String, DoubleUnaryOperator> terms, Interpretation interpretation) {
        return new Scoring(List.of("art"), "alb", terms, members -> members.drain(MusicLoops.MOST, interpretation));
    }
}
