package org.furql.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathTest;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathFinderTest {
    /** From 1 to 4 there is a short, weak way and a long, strong one. */
    private static final String WAYS = "1 4 0.25, 1 2 0.75, 2 3 0.5, 3 4 0.5";

    private static final PathForm ANY = new PathForm.Repeat(ListedGraph.HOP, 1, PathExpression.Repeat.UNBOUNDED);

    private static PathFinder finder(PathForm form, ListedGraph graph, boolean keepsWalks) {
        return new PathFinder(form, Degrees.TOLERANCE, keepsWalks, graph, ListedGraph.limits(100));
    }

    private static PathForm withHops(Trapezoid shape) {
        return new PathForm.Conditioned(
                ANY, new PathTest.Is(PathCondition.Measure.HOPS, Term.of(shape)), new Span(0, 4));
    }

    @Test
    void endsComeBestFirstAndStopAtTheLevel() {
        PathFinder finder = finder(ANY, new ListedGraph(Logic.GOEDEL, WAYS), false);

        assertThat(ListedGraph.ends(finder, 1, 0.6)).containsExactly(entry(2, 0.75));
        assertThat(ListedGraph.ends(finder, 1, 0.1)).containsExactly(entry(2, 0.75), entry(3, 0.5), entry(4, 0.5));
    }

    @ParameterizedTest
    @CsvSource({"GOEDEL, 0.5, 3", "PRODUCT, 0.25, 1", "LUKASIEWICZ, 0.25, 1"})
    void logicDecidesWhichWayIsBest(Logic logic, double degree, int hops) {
        PathFinder finder = finder(ANY, new ListedGraph(logic, WAYS), true);

        assertThat(finder.degree(1, 4, Degrees.TOLERANCE)).isEqualTo(degree);
        assertThat(finder.walk(4).legs()).hasSize(hops);
    }

    @Test
    void conditionCanMakeTheWeakerWayTheBetter() {
        PathFinder finder = finder(withHops(Trapezoid.falling(1, 3)), new ListedGraph(Logic.GOEDEL, WAYS), false);

        assertThat(finder.degree(1, 4, Degrees.TOLERANCE)).isEqualTo(0.25);
    }

    @Test
    void startThatHasBeenSearchedIsNotSearchedAgain() {
        ListedGraph chain = new ListedGraph(
                Logic.GOEDEL,
                IntStream.range(1, 400)
                        .mapToObj(node -> node + " " + (node + 1) + " " + (1 - node / 1000.0))
                        .collect(Collectors.joining(", ")));
        PathFinder finder = finder(ANY, chain, false);
        List.of(1, 100).forEach(start -> ListedGraph.ends(finder, start, Degrees.TOLERANCE));
        int reads = chain.reads();

        for (int start : List.of(1, 100)) {
            assertThat(finder.degree(start, 251, Degrees.TOLERANCE)).isEqualTo(0.75);
            assertThat(finder.degree(start, start, Degrees.TOLERANCE)).isNegative();
        }
        assertThat(chain.reads()).isEqualTo(reads);
    }

    @Test
    void conditionThatFavoursLongPathsEndsAtTheBudget() {
        PathFinder finder =
                finder(withHops(Trapezoid.rising(0, 1000)), new ListedGraph(Logic.GOEDEL, "1 2 1, 2 1 1"), false);

        assertThatThrownBy(() -> ListedGraph.ends(finder, 1, Degrees.TOLERANCE))
                .hasMessageContaining("budget of 100 partial paths");
    }
}
