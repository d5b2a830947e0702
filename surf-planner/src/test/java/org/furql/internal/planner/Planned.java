package org.furql.internal.planner;

import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.compiler.QueryCompiler;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.physical.Stage;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Interpretation;

/** Plans queries for a made-up graph. Each predicate has a million triples, and its name tells its fan-out. */
final class Planned {
    private static final String TERMS = "DEFINEDESC young AS (25,40) DEFINEQRELATIVEASC most AS (0,1)\n";

    /** {@code :one} has one triple for each node, {@code :hub} a thousand, and any other five. */
    private static final GraphStatistics STATISTICS = new GraphStatistics() {
        @Override
        public Counts counts(Node predicate) {
            double nodes = 1e6 / (predicate.hasURI("urn:x:one") ? 1 : predicate.hasURI("urn:x:hub") ? 1000 : 5);
            return new Counts(1e6, nodes, nodes);
        }

        @Override
        public double count(Triple pattern) {
            return fanOut(new End(pattern.getPredicate(), true));
        }

        @Override
        public double graphs() {
            return 1000;
        }
    };

    private Planned() {}

    static CompiledQuery compiled(String query) {
        QueryTree tree = FurqlParser.parse(new SourceText("q", TERMS + query), Map.of("", "urn:x:"), "urn:base:");
        return QueryCompiler.compile(tree, Map.of(), Interpretation.ZADEH, Pricing.QUANTITY);
    }

    static PhysicalPlan plan(String query, PlanningOptions.Strategy strategy, boolean traced) {
        CompiledQuery compiled = compiled(query);
        boolean scored = compiled.prologue().quality().isPresent();
        return Planner.plan(
                compiled.plan(),
                new PlanningOptions(strategy, graph -> STATISTICS, compiled.logic(), false, scored, traced, 1024));
    }

    /** The operations of one kind in the plan on the index, each before those that are nested in it. */
    static <T extends Operation> List<T> operations(String query, Class<T> kind) {
        return operations(plan(query, PlanningOptions.Strategy.INDEX, false), kind);
    }

    static <T extends Operation> List<T> operations(PhysicalPlan plan, Class<T> kind) {
        return plan.root().allStages().stream()
                .map(Stage::operation)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
