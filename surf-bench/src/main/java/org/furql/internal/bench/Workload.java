package org.furql.internal.bench;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.Fz;

/**
 * A quantified query, and the flat SPARQL that an expert would write for it on this data, where every friendship and
 * recommendation has exactly one reifier. The flat query's columns that start with b and a are the parts of B and A.
 */
public record Workload(String name, String furql, String flat, boolean fuzzy) {
    public static final String PREFIXES =
            "PREFIX : <" + MusicGraph.NAMESPACE + "> PREFIX rdf: <" + RDF.uri + "> PREFIX fz: <" + Fz.NAMESPACE + ">\n";

    private static final String DECLARATIONS = """
            DEFINEQRELATIVEASC most AS (0,1)
            DEFINEASC high AS (2,5)
            DEFINEDESC young AS (25,40)
            DEFINEASC recent AS (2010,2015)
            """;

    /** A pattern in both languages. The FURQL one has %1$s, %2$s and %3$s for its tests of date, rating and age. */
    private record Part(String furql, String flat) {}

    private static final Part SIMPLE_B = new Part("?art :recommends ?alb . ?alb :date ?date FILTER (%1$s)", """
            ?alb :date ?bDate FILTER (?bDate > 2010)
            { ?r1 rdf:object ?alb ; rdf:subject ?art ; fz:degree ?bRecommends }""");

    private static final Part CYCLIC_B = new Part(
            "?art :recommends ?alb . ?by :creator ?alb . ?art :friend ?by . ?alb :date ?date FILTER (%1$s)", """
            ?alb :date ?bDate FILTER (?bDate > 2010)
            { ?by :creator ?alb . ?art :recommends ?alb . ?art :friend ?by }
            { ?r1 rdf:subject ?art ; rdf:object ?alb ; fz:degree ?bRecommends }
            { ?r2 rdf:subject ?art ; rdf:object ?by ; fz:degree ?bFriend }""");

    private static final Part SIMPLE_A =
            new Part("?alb :rating ?rating FILTER (%2$s)", "?alb :rating ?aRating FILTER (?aRating > 2)");

    private static final Part LISTING_A = new Part(
            "?art :friend ?art2 . ?art2 :creator ?alb . ?alb :rating ?rating . ?art2 :age ?age FILTER (%2$s && %3$s)",
            """
            ?art2 :creator ?alb . ?art :friend ?art2 . ?art2 :age ?aAge . ?alb :rating ?aRating
            FILTER (?aAge < 40) FILTER (?aRating > 2)
            { ?r3 rdf:subject ?art ; rdf:object ?art2 ; fz:degree ?aFriend }""");

    private static final Part CYCLIC_A = new Part(
            "?art :friend ?fan . ?fan :recommends ?alb . ?alb :rating ?rating . ?fan :age ?age FILTER (%2$s && %3$s)",
            """
            ?alb :rating ?aRating FILTER (?aRating > 2)
            { ?art :friend ?fan . ?fan :recommends ?alb . ?fan :age ?aAge FILTER (?aAge < 40) }
            { ?r3 rdf:subject ?art ; rdf:object ?fan ; fz:degree ?aFriend }
            { ?r4 rdf:subject ?fan ; rdf:object ?alb ; fz:degree ?aRecommends }""");

    private static final Part PATH_A = new Part(
            "?by :age ?age . ?alb :rating ?rating . ?art :friend{1,2} ?fan ."
                    + " ?fan :recommends ?alb FILTER (%2$s && %3$s)",
            """
            ?by :age ?aAge . ?alb :rating ?aRating FILTER (?aAge < 40) FILTER (?aRating > 2)
            { { ?art :friend ?fan . ?fan :recommends ?alb }
              { ?r3 rdf:subject ?art ; rdf:object ?fan ; fz:degree ?aFriend, ?aSecond } }
            UNION
            { { ?art :friend ?via . ?via :friend ?fan . ?fan :recommends ?alb }
              { ?r3 rdf:subject ?art ; rdf:object ?via ; fz:degree ?aFriend }
              { ?r5 rdf:subject ?via ; rdf:object ?fan ; fz:degree ?aSecond } }
            { ?r4 rdf:subject ?fan ; rdf:object ?alb ; fz:degree ?aRecommends }""");

    public static final Workload LISTING_4 = of("Listing 4", SIMPLE_B, LISTING_A, true);

    /** Listing 4, and after the paper's Table 1 each of simple and complex B and A, with crisp and fuzzy conditions. */
    public static List<Workload> all() {
        List<Workload> all = new ArrayList<>(List.of(LISTING_4));
        for (boolean fuzzy : List.of(false, true)) {
            String kind = fuzzy ? " fuzzy" : " crisp";
            all.add(of("Q1" + kind, SIMPLE_B, SIMPLE_A, fuzzy));
            all.add(of("Q2" + kind, CYCLIC_B, SIMPLE_A, fuzzy));
            all.add(of("Q3" + kind, SIMPLE_B, CYCLIC_A, fuzzy));
            all.add(of("Q4" + kind, CYCLIC_B, PATH_A, fuzzy));
        }
        return all;
    }

    private static Workload of(String name, Part b, Part a, boolean fuzzy) {
        String query =
                "SELECT ?art WHERE { " + b.furql() + " }\nGROUP BY ?art HAVING most(?alb) ARE ( " + a.furql() + " )";
        String furql = fuzzy
                ? query.formatted("?date IS recent", "?rating IS high", "?age IS young")
                : query.formatted("?date > 2010", "?rating > 2", "?age < 40");
        String flat = "SELECT * WHERE { { " + b.flat() + " }\nOPTIONAL { " + a.flat() + " } }";
        return new Workload(name, PREFIXES + DECLARATIONS + furql, PREFIXES + flat, fuzzy);
    }
}
