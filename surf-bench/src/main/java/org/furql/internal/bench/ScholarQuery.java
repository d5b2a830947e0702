package org.furql.internal.bench;

import java.util.List;

/**
 * One of the four queries of the quantified paper's section 7, which share their B.
 *
 * @param furql the twin, which gives the same degrees
 */
public record ScholarQuery(String name, String fudge, String furql) {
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

    private static final String PUBLISHED = "(p)-[:published]->(j:journal)";
    private static final String RANKED = PUBLISHED + ", (j)-[:impact_factor]->(i:impact_factor)";
    private static final String TWIN_PUBLISHED = "?p :published ?j . ?j a :journal";
    private static final String TWIN_RANKED = TWIN_PUBLISHED + " ; :impact_factor ?i . ?i a :impact_factor";

    public static final ScholarQuery Q1 = of("Q1", PUBLISHED, TWIN_PUBLISHED);
    public static final ScholarQuery Q2 = of("Q2", RANKED, TWIN_RANKED);

    /** A FUDGE edge counts as 1, so the twin takes the crisp value of an EXISTS. */
    public static final ScholarQuery Q3 = of(
            "Q3",
            "(b:author)-[:author_of]->(p), (b)-[:contributor*]->(c:author) WHERE c.name=\"Claudio\"",
            "BIND (EXISTS { ?b a :author ; :author_of ?p ; :contributor+ ?c . ?c a :author ; :name \"Claudio\" }"
                    + " AS ?found) FILTER (?found)");

    public static final ScholarQuery Q4 = of(
            "Q4",
            RANKED + ", (j)-[:domain]->(d:dom) WHERE i.value IS high AND d.name=\"database\"",
            TWIN_RANKED + " ; :value ?value . ?j :domain ?d . ?d a :dom ; :name \"database\" FILTER (?value IS high)");

    static List<ScholarQuery> all() {
        return List.of(Q1, Q2, Q3, Q4);
    }

    private static ScholarQuery of(String name, String fudge, String furql) {
        return new ScholarQuery(name, DECLARATIONS + FUDGE.formatted(fudge), DECLARATIONS + FURQL.formatted(furql));
    }
}
