package org.furql.internal.bench.peers;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.furql.Interpretation;
import org.furql.internal.bench.PropertyGraph;
import org.furql.internal.bench.ScholarQuery;

/** The four FUDGE queries on the scholar graph. The peers know which labels an edge joins, and test none of them. */
public final class ScholarContests {
    private static final List<String> INDEXES = List.of(
            "FOR (n:paper) ON (n.year)",
            "FOR (n:author) ON (n.name)",
            "FOR (n:dom) ON (n.name)",
            "FOR (n:impact_factor) ON (n.value)");

    /** A is found once for each recent paper, and then come the paper's authors. */
    private static final String SPARQL = """
            SELECT ?a ?bYear ?bAuthor ?aValue {
              { ?p :year ?bYear FILTER (?bYear > 2013) }
              OPTIONAL { %s }
              { ?r rdf:object ?p ; rdf:subject ?a ; fz:degree ?bAuthor } }""";

    /** The same order. */
    private static final String CYPHER = """
            %s
            WITH p, p.year AS bYear, %s AS aValue
            MATCH (a)-[e:author_of]->(p)
            RETURN id(a) AS a, bYear, e.fdegree AS bAuthor, aValue""";

    private static final String PAPERS = "MATCH (p:paper) WHERE p.year > 2013";

    private static final String Q1_SPARQL = SPARQL.formatted("?p :published ?aValue");
    private static final String Q1_CYPHER = CYPHER.formatted(PAPERS, "COUNT { (p)-[:published]->() }");

    private static final String Q2_SPARQL = SPARQL.formatted("?p :published ?j . ?j :impact_factor ?aValue");
    private static final String Q2_CYPHER = CYPHER.formatted(
            "MATCH (j:journal)-[:impact_factor]->() WITH collect(j) AS ranked " + PAPERS,
            "CASE WHEN EXISTS { (p)-[:published]->(j) WHERE j IN ranked } THEN 1 END");

    /** Both search once, from Claudio. From each author, Cypher would list every trail, which does not end. */
    private static final String Q3_SPARQL = SPARQL.formatted("""
            SELECT DISTINCT ?p (1 AS ?aValue) { ?c :name "Claudio" . ?b :contributor+ ?c . ?b :author_of ?p }""");

    private static final String Q3_CYPHER =
            CYPHER.formatted("""
            MATCH (:author {name: 'Claudio'})<-[:contributor*]-(b) WITH DISTINCT b WITH collect(b) AS reached
            """ + PAPERS, "CASE WHEN EXISTS { (b)-[:author_of]->(p) WHERE b IN reached } THEN 1 END");

    private static final String Q4_SPARQL = SPARQL.formatted("""
            SELECT DISTINCT ?p ?aValue {
              ?d :name "database" . ?j :domain ?d ; :impact_factor ?i . ?i :value ?aValue FILTER (?aValue > 0.5)
              { ?p :published ?j } }""");

    private static final String Q4_CYPHER = CYPHER.formatted("""
            MATCH (j)-[:domain]->(:dom {name: 'database'}) WITH collect(j) AS journals
            %s
            OPTIONAL MATCH (p)-[:published]->(j) WHERE j IN journals
            OPTIONAL MATCH (j)-[:impact_factor]->(i)""".formatted(PAPERS), "i.value");

    private ScholarContests() {}

    public static Venue on(PropertyGraph graph, Venue.Database database) {
        return new Venue(
                graph,
                database,
                INDEXES,
                List.of(
                        contest(ScholarQuery.Q1, Q1_SPARQL, Q1_CYPHER, ScholarLoops::q1),
                        contest(ScholarQuery.Q2, Q2_SPARQL, Q2_CYPHER, ScholarLoops::q2),
                        contest(ScholarQuery.Q3, Q3_SPARQL, Q3_CYPHER, ScholarLoops::q3),
                        contest(ScholarQuery.Q4, Q4_SPARQL, Q4_CYPHER, ScholarLoops::q4)));
    }

    private static Contest contest(
            ScholarQuery query, String sparql, String cypher, Function<ScholarLoops, Ranking> loop) {
        // Only in Q4 is A's value an impact factor. Elsewhere it says whether A holds.
        DoubleUnaryOperator ofA = query.equals(ScholarQuery.Q4) ? ScholarLoops.HIGH::degree : holds -> holds;
        Scoring scoring = new Scoring(
                List.of("a"),
                "p",
                Map.of("bYear", ScholarLoops.RECENT::degree, "aValue", ofA),
                members -> members.drain(ScholarLoops.MOST, Interpretation.ZADEH));
        return new Contest(
                "Scholar " + query.name(),
                query.fudge(),
                SparqlPeer.IMPORTED + sparql,
                cypher,
                scoring,
                loop.compose(ScholarLoops::new));
    }
}
