package org.furql.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.explain.PlanText;
import org.furql.internal.physical.Expand;
import org.furql.internal.physical.Parallel;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.physical.Sort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassesTest {
    private static final String CHAIN = "SELECT ?a { ?a :p ?b . ?b :q ?c . ?c :r :x }";

    private static List<String> outputsOfMatches(boolean traced) {
        return Planned.plan(CHAIN, PlanningOptions.Strategy.INDEX, traced).root().allStages().stream()
                .filter(stage -> stage.operation() instanceof Expand)
                .map(stage ->
                        stage.outputs().stream().map(Var::getVarName).sorted().collect(Collectors.joining()))
                .toList();
    }

    @Test
    void rowsCarryOnlyWhatIsStillRead() {
        assertThat(outputsOfMatches(false)).containsExactly("c", "b", "a");
    }

    @Test
    void reasonsKeepWhatEachPatternHasMatched() {
        assertThat(outputsOfMatches(true)).containsExactly("c", "bc", "ab");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?a :p ?b . ?b :q ?c                                         --> 1
            { ?a :p ?b . ?b :q ?c } UNION { ?a :q ?b . ?b :p ?c }       --> 2
            ?a :p ?b FILTER EXISTS { ?b :q ?c . ?c :q ?d }              --> 1
            :x :p ?b . ?b :q ?c                                         --> 0
            ?a :p ?b . ?b :q ?c BIND (BNODE() AS ?d)                    --> 0
            ?a :p ?b . ?b :q ?c SERVICE <urn:s> { ?c :r ?d }            --> 0
            """)
    void costlyPipelineThatRunsOnceIsSplitIntoMorsels(String pattern, int splits) {
        assertThat(Planned.operations("SELECT * { " + pattern + " }", Parallel.class))
                .hasSize(splits);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            SELECT * { ?a :p ?b } LIMIT 5                   --> true
            SELECT * { ?a :p ?b }                           --> false
            SELECT * { ?a :p ?b } ORDER BY ?b LIMIT 5       --> false
            QTAWARE SELECT DISTINCT ?a { ?a :p ?b } LIMIT 5 --> false
            """)
    void limitRaisesTheThresholdOnlyWhereWeakerRowsCannotMatter(String query, boolean raises) {
        assertThat(Planned.operations(query, Sort.class))
                .extracting(Sort::raisesThreshold)
                .containsExactly(raises);
    }

    @Test
    void textShowsStagesInTheOrderOfTheRows() {
        String query = "SELECT ?b { :x :p ?b OPTIONAL { ?b :q ?n FILTER (?n IS young) } } LIMIT 3";
        PhysicalPlan plan = Planned.plan(query, PlanningOptions.Strategy.INDEX, false);

        assertThat(PlanText.of(plan, Planned.compiled(query).prologue(), "index", stage -> ""))
                .isEqualTo("""
                select ?b, limit 3
                  top 3 by degree
                    match [index] :x :p ?b
                    left join
                      match [index] ?b :q ?n
                      filter ?n IS young
                """);
    }
}
