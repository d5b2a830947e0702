package org.furql.internal.fudge;

import java.util.List;
import java.util.Optional;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.plan.PathChoice;

/** What ALL, TOP, {@code shortestPath} and {@code allShortestPaths} make of a pattern. */
final class PathSelectors {
    private PathSelectors() {}

    static boolean isShortest(Pattern path) {
        return path.search().filter(name -> !name.is("ALL", "TOP")).isPresent();
    }

    /** With {@code everyPath}, a pattern that names no choice has all its paths, as in Cypher. */
    static PathChoice choice(Pattern path, boolean everyPath) {
        Name search = path.search().orElse(new Name(everyPath ? "ALL" : "", path.span()));
        if (search.is("TOP")) {
            if (path.relationships().size() != 1) {
                throw new CypherError(
                        search.span(),
                        "TOP takes two nodes and one relationship pattern between them",
                        "Join the steps inside the brackets: TOP 5 (a)-[knows+.likes]->(b)");
            }
            return PathChoice.top(path.top());
        }
        return search.is("ALL", "allShortestPaths")
                ? new PathChoice(
                        search.is("ALL") ? PathChoice.Kind.ALL : PathChoice.Kind.ALL_SHORTEST,
                        0,
                        Optional.empty(),
                        Optional.empty())
                : PathChoice.BEST;
    }

    /**
     * The pattern of a shortest path with its range from 0, since between two different nodes it needs no lower bound.
     */
    static Pattern fromZero(Pattern path) {
        Name search = path.search().orElseThrow();
        Pattern.Relationship step = Optional.of(path.relationships())
                .filter(steps -> steps.size() == 1)
                .map(steps -> steps.get(0))
                .filter(only -> only.range().filter(range -> range.least() <= 1).isPresent()
                        && only.expression().map(PathShapes::isHop).orElse(true))
                .orElseThrow(() -> new CypherError(
                        search.span(),
                        search.text() + " takes one range that starts at 0 or 1",
                        "Write " + search.text() + "((a)-[:knows*]-(b))."));
        Pattern.Range range = new Pattern.Range(0, step.range().orElseThrow().most());
        return new Pattern(
                path.variable(),
                path.search(),
                0,
                path.nodes(),
                List.of(new Pattern.Relationship(
                        step.variable(),
                        step.types(),
                        step.expression(),
                        step.direction(),
                        Optional.of(range),
                        step.properties(),
                        step.span())),
                path.span());
    }
}
