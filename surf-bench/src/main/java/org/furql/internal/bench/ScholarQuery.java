package org.furql.internal.bench;

import java.util.List;

/**
 * One of the four queries of the quantified paper's section 7, which share their B.
 *
 * @param furql the twin, which gives the same degrees
 * @param derived ways to write the crisp Cypher that the paper derives, for {@link DerivedBaseline}
 */
record ScholarQuery(String name, String fudge, String furql, List<String> derived) {
    private static final String DECLARATIONS = """
            DEFINERELATIVEASC most AS (0.3,0.8), DEFINEASC recent AS (2013,2016),
            DEFINEASC strong AS (0,1), DEFINEASC high AS (0.5,2) IN
            """;

    private static final String FUDGE = """
            MATCH (a:author)-[author_of|ST IS strong]->(p:paper)
            WHERE p.year IS recent
            WITH a
            HAVING most(p) ARE ( %s )
            RETURN a""";

    /** The term strong changes no degree, and a FURQL edge has its own, so the twin needs no condition on it. */
    private static final String FURQL = """
            SELECT ?a WHERE { ?a a :author ; :author_of ?p . ?p a :paper ; :year ?year FILTER (?year IS recent) }
            GROUP BY ?a HAVING most(?p) ARE ( %s )""";

    /** The order of the paper's Listing 7: B, and then A for each of its rows. */
    private static final String B_FIRST = """
            MATCH (a:author)-[e:author_of]->(p:paper) WHERE e.fdegree > 0.0 AND p.year > 2013
            %s
            RETURN id(a) AS a, e.fdegree AS strength, p.year AS year, %s AS value""";

    /** A once for each recent paper, and then the paper's authors. */
    private static final String PAPERS_FIRST = """
            %s
            MATCH (p:paper) WHERE p.year > 2013
            %s
            WITH p, p.year AS year, %s AS value
            MATCH (a:author)-[e:author_of]->(p) WHERE e.fdegree > 0.0
            RETURN id(a) AS a, e.fdegree AS strength, year, value""";

    private static final String RANKED_JOURNALS =
            "MATCH (j:journal)-[:impact_factor]->(:impact_factor) WITH collect(j) AS ranked";
    private static final String DATABASE_JOURNALS =
            "MATCH (j:journal)-[:domain]->(:dom {name: 'database'}) WITH collect(j) AS journals";
    private static final String JOURNAL_THEN_FACTOR = """
            OPTIONAL MATCH (p)-[:published]->(j) WHERE j IN journals
            OPTIONAL MATCH (j)-[:impact_factor]->(i:impact_factor) WHERE i.value > 0.5""";

    private static final String PUBLISHED = "(p)-[:published]->(j:journal)";
    private static final String RANKED = PUBLISHED + ", (j)-[:impact_factor]->(i:impact_factor)";
    private static final String RENOWNED = RANKED + ", (j)-[:domain]->(d:dom) WHERE i.value %s AND d.name=\"database\"";
    private static final String TWIN_PUBLISHED = "?p :published ?j . ?j a :journal";
    private static final String TWIN_RANKED = TWIN_PUBLISHED + " ; :impact_factor ?i . ?i a :impact_factor";

    static List<ScholarQuery> all() {
        return List.of(
                of(
                        "Q1",
                        PUBLISHED,
                        TWIN_PUBLISHED,
                        forms(
                                PUBLISHED,
                                "j IS NOT NULL",
                                PAPERS_FIRST.formatted("", "", "EXISTS { " + PUBLISHED + " }"))),
                of(
                        "Q2",
                        RANKED,
                        TWIN_RANKED,
                        forms(
                                RANKED,
                                "i IS NOT NULL",
                                PAPERS_FIRST.formatted(
                                        RANKED_JOURNALS, "", "EXISTS { (p)-[:published]->(j) WHERE j IN ranked }"))),
                reachability(),
                of(
                        "Q4",
                        RENOWNED.formatted("IS high"),
                        TWIN_RANKED + " ; :value ?value . ?j :domain ?d . ?d a :dom ; :name \"database\""
                                + " FILTER (?value IS high)",
                        forms(
                                RENOWNED.formatted("> 0.5"),
                                "i.value",
                                PAPERS_FIRST.formatted(DATABASE_JOURNALS, JOURNAL_THEN_FACTOR, "i.value"))));
    }

    /**
     * A FUDGE edge counts as 1, so the twin takes the crisp value of an EXISTS. Cypher's own {@code OPTIONAL MATCH}
     * would list every trail, which does not end, so the derived forms search once from Claudio.
     */
    private static ScholarQuery reachability() {
        String reach = "MATCH (:author {name: 'Claudio'})<-[:contributor*]-(b:author) WITH DISTINCT b ";
        return of(
                "Q3",
                "(b:author)-[:author_of]->(p), (b)-[:contributor*]->(c:author) WHERE c.name=\"Claudio\"",
                "BIND (EXISTS { ?b a :author ; :author_of ?p ; :contributor+ ?c . ?c a :author ; :name \"Claudio\" }"
                        + " AS ?found) FILTER (?found)",
                List.of(
                        PAPERS_FIRST.formatted(
                                reach + "WITH collect(b) AS reached",
                                "",
                                "EXISTS { (b)-[:author_of]->(p) WHERE b IN reached }"),
                        """
                        %s WITH collect(id(b)) AS reached
                        MATCH (a:author)-[e:author_of]->(p:paper) WHERE p.year > 2013
                        WITH p, collect([id(a), e.fdegree]) AS authors, max(id(a) IN reached) AS value
                        UNWIND authors AS author
                        RETURN author[0] AS a, author[1] AS strength, p.year AS year, value""".formatted(reach)));
    }

    /** A as an OPTIONAL MATCH in both orders, and a form that is tuned by hand. */
    private static List<String> forms(String pattern, String value, String tuned) {
        String clause = "OPTIONAL MATCH " + pattern;
        return List.of(B_FIRST.formatted(clause, value), PAPERS_FIRST.formatted("", clause, value), tuned);
    }

    private static ScholarQuery of(String name, String fudge, String furql, List<String> derived) {
        return new ScholarQuery(
                name, DECLARATIONS + FUDGE.formatted(fudge), DECLARATIONS + FURQL.formatted(furql), derived);
    }
}
