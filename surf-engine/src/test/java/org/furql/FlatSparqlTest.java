package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QuerySolution;
import org.apache.jena.query.ResultSetFormatter;
import org.apache.jena.query.Syntax;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.system.Txn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatSparqlTest {
    private static final String LISTING_4 = """
            DEFINEQRELATIVEASC most AS (0,1) DEFINEASC high AS (2,5)
            DEFINEDESC young AS (25,40) DEFINEASC recent AS (2010,2015)
            SELECT ?art1 WHERE { ?art1 recommends ?alb. ?alb date ?date. FILTER ( ?date IS recent ) }
            GROUP BY ?art1
            HAVING most(?alb) ARE ( ?art1 friend ?art2. ?art2 creator ?alb. ?alb rating ?rating. ?art2 age ?age.
                                    FILTER (?rating IS high && ?age IS young) )
            """;

    private static List<QuerySolution> onPlainJena(Dataset dataset, String sparql, Syntax syntax) {
        return Txn.calculateRead(dataset, () -> {
            try (QueryExecution run =
                    QueryExecution.dataset(dataset).query(sparql, syntax).build()) {
                return ResultSetFormatter.toList(run.execSelect().materialise());
            }
        });
    }

    private static double number(QuerySolution row, String name) {
        return row.contains(name) ? row.getLiteral(name).getDouble() : 1;
    }

    @Test
    void listingFourRunsAsSparql11OnPlainJenaAndGivesThePapersDegree() {
        Dataset dataset = RDFDataMgr.loadDataset("src/test/resources/cases/graphs/albums.ttl");
        Surf surf = Surf.over(dataset);
        String sparql = surf.query(LISTING_4).explain().sparql();
        Map<RDFNode, double[]> albums = new HashMap<>();
        for (QuerySolution row : onPlainJena(dataset, sparql, Syntax.syntaxSPARQL_11)) {
            if (row.getResource("art1").getLocalName().equals("JustinT")) {
                double[] best = albums.computeIfAbsent(row.get("alb"), album -> new double[2]);
                best[0] = Math.min(number(row, "_d1"), (number(row, "date") - 2010) / 5);
                double a = !row.contains("art2")
                        ? 0
                        : Math.min(
                                number(row, "_d2"),
                                Math.min((number(row, "rating") - 2) / 3, (40 - number(row, "age")) / 15));
                best[1] = Math.max(best[1], Math.min(a, best[0]));
            }
        }
        double both = albums.values().stream().mapToDouble(best -> best[1]).sum();
        assertThat(both / albums.values().stream().mapToDouble(best -> best[0]).sum())
                .isCloseTo(0.8, within(1e-9));
    }

    @Test
    void crispPredicateCostsNoJoin() {
        Surf surf = Surf.over(Datasets.inMemory(":a :p :b {| fz:degree 0.5 |} ; :q :b ."));
        assertThat(surf.query("SELECT * { ?a :q ?b }").explain().sparql()).doesNotContain("OPTIONAL");
        assertThat(surf.query("SELECT * { ?a :p ?b }").explain().sparql())
                .contains("rdf:reifies")
                .doesNotContain("rdf:subject");
    }

    @Test
    void tripleTermThatTdb2WouldMissIsMatchedByValue() {
        Dataset dataset = Datasets.onTdb2(":a :paid 0.50 {| fz:degree 0.3 |} .");
        String sparql =
                Surf.over(dataset).query("SELECT * { [] :paid ?v }").explain().sparql();
        assertThat(onPlainJena(dataset, sparql, Syntax.syntaxSPARQL_12))
                .singleElement()
                .satisfies(row -> assertThat(number(row, "_d1")).isEqualTo(0.3));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?e ?p ?t FILTER NOT EXISTS { ?f ?q ?t } --> 0
            ?e ?p ?t MINUS { ?f ?q ?t }             --> 0
            :e :says ?t OPTIONAL { ?f ?q ?t }       --> 3
            ?t (^:says)+ ?e                         --> 2
            """)
    void tripleTermThatTdb2HasRespeltIsFoundAgain(String pattern, int answers) {
        Surf surf = Surf.over(Datasets.onTdb2("""
                :e :says <<( :a :v 007 )>> , <<( :a :v 0.50 )>> . :r rdf:reifies <<( :a :v 0.50 )>> ."""));

        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            assertThat(surf.query("SELECT * { " + pattern + " }")
                            .route(route)
                            .onWarning(warning -> {})
                            .select())
                    .hasSize(answers);
        }
    }
}
