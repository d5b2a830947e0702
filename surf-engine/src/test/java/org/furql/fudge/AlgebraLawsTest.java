package org.furql.fudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.furql.FuzzyGraphs;
import org.furql.Surf;

/** Degrees are eighths, so that 1 − d is exact. */
class AlgebraLawsTest {
    private static final List<String> CONDITIONS =
            List.of("ST IS up", "ST IS NOT up", "ST > 0.4", "ST IS VERY up", "HOPS = 1");

    @Property(tries = 25, seed = "2014", shrinking = ShrinkingMode.OFF)
    void setOperatorsFormADistributiveLattice(@ForAll long seed) {
        Random random = new Random(seed);
        FuzzyGraphs database = database(random);
        FuzzyGraphs a = edges(database, random);
        FuzzyGraphs b = edges(database, random);
        FuzzyGraphs c = edges(database, random);

        assertThat(a.union(b)).isEqualTo(b.union(a));
        assertThat(a.intersection(b).intersection(c)).isEqualTo(a.intersection(b.intersection(c)));
        assertThat(a.union(a.intersection(b))).isEqualTo(a);
        assertThat(a.intersection(b.union(c))).isEqualTo(a.intersection(b).union(a.intersection(c)));
        assertThat(a.difference(b.union(c))).isEqualTo(a.difference(b).intersection(a.difference(c)));
        Statistics.collect(a.intersection(b).members().isEmpty() || a.equals(b) ? "trivial" : "overlapping");
        Statistics.coverage(coverage -> coverage.check("overlapping").percentage(share -> share > 40));
    }

    @Property(tries = 25, seed = "2014", shrinking = ShrinkingMode.OFF)
    void otherOperatorsComposeAndDistributeOverUnion(@ForAll long seed) {
        Random random = new Random(seed);
        FuzzyGraphs database = database(random);
        FuzzyGraphs a = database.select("DEFINEASC up AS (0, 1) MATCH ()-[_|ST IS up]->()-->()");
        FuzzyGraphs b = edges(database, random);
        double level = random.nextInt(9) / 8.0;
        String pattern = "DEFINEASC up AS (0, 1) MATCH ()-[p|ST IS up]->()";

        assertThat(a.members()).isNotEmpty();
        assertThat(a.cut("p", level).cut("p", 1)).isEqualTo(a.cut("p", level));
        assertThat(a.cut("p", level).cut("q", 0.5)).isEqualTo(a.cut("q", 0.5).cut("p", level));
        assertThat(a.projectEdges("p", "q").projectEdges("q", "r")).isEqualTo(a.projectEdges("q"));
        assertThat(a.projectNodes("A").projectEdges("p"))
                .isEqualTo(a.projectEdges("p").projectNodes("A"));
        assertThat(a.union(b).projectNodes("B")).isEqualTo(a.projectNodes("B").union(b.projectNodes("B")));
        assertThat(a.union(b).select(pattern)).isEqualTo(a.select(pattern).union(b.select(pattern)));
        assertThat(database.select(pattern).select(pattern)).isEqualTo(database.select(pattern));
        assertThat(database.projectEdges("p").select(pattern)).isEqualTo(database.select(pattern));
        assertThat(FuzzyGraphs.savedIn(Surf.over(a.projectEdges("p").toDataset())))
                .isEqualTo(a.projectEdges("p"));
    }

    /** Some nodes have no label, and some relationships are parallel. */
    private static FuzzyGraphs database(Random random) {
        StringBuilder triples =
                new StringBuilder(":n0 a :A ; :size 3 . :n1 a :A, :B . :n2 a :B . :n0 :p :n3 . :n3 :q :n1 . ");
        for (int i = 0; i < 8; i++) {
            triples.append(":n%d :%s :n%d {| fz:degree %s |} . "
                    .formatted(
                            random.nextInt(4),
                            random.nextBoolean() ? "p" : "q",
                            random.nextInt(4),
                            (1 + random.nextInt(8)) / 8.0));
        }
        Surf surf = Surf.inMemory();
        surf.update("PREFIX : <urn:furql:graph/> INSERT DATA { " + triples + "}");
        return FuzzyGraphs.of(surf);
    }

    private static FuzzyGraphs edges(FuzzyGraphs database, Random random) {
        return database.select("DEFINEASC up AS (0, 1) MATCH ()-[" + (random.nextBoolean() ? "p" : "_") + "|"
                + CONDITIONS.get(random.nextInt(CONDITIONS.size())) + "]->()");
    }
}
