package org.furql.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeSet;
import org.furql.internal.parser.source.Span;
import org.furql.internal.plan.PathForm;
import org.furql.internal.score.Logic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrailsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 1, 2 1 1        | 2 | 9 | [1]
            1 2 1, 2 1 1        | 3 | 9 | []
            1 2 1, 1 2 1, 2 1 1 | 3 | 9 | [2]
            1 2 1, 2 3 1, 3 4 1 | 0 | 2 | [1, 2, 3]
            1 2 1, 1 3 1, 3 2 1 | 2 | 2 | [2]
            """)
    void noRelationshipIsUsedTwice(String edges, int min, int max, String ends) {
        Trails trails = new Trails(
                new PathForm.Repeat(ListedGraph.HOP, min, max),
                new Span(0, 4),
                new ListedGraph(Logic.GOEDEL, edges),
                ListedGraph.limits(100));

        assertThat(new TreeSet<>(ListedGraph.ends(trails, 1, 0).keySet())).hasToString(ends);
    }
}
