package org.furql;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Dataset;
import org.furql.internal.engine.Engine;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.store.Store;

/** Queries whose planner is given made-up statistics, so that small graphs get the plans of large ones. */
public final class MisinformedQueries {
    private MisinformedQueries() {}

    /** The same seed gives the same statistics, in whatever order they are asked for. */
    public static Function<String, SurfQuery> over(Dataset dataset, long seed) {
        Engine engine = new Engine(
                Store.over(dataset.asDatasetGraph()), Long.MAX_VALUE, MemoryLimit.DEFAULT, real -> new MadeUp(seed));
        return text -> new SurfQuery(engine, Optional.empty(), text);
    }

    private record MadeUp(long seed) implements GraphStatistics {
        /** From 1 to the bound, evenly on a logarithmic scale. */
        private double upTo(double bound, Object... question) {
            return Math.ceil(Math.pow(
                    bound, new SplittableRandom(seed + Arrays.toString(question).hashCode()).nextDouble()));
        }

        @Override
        public Counts counts(Node predicate) {
            double triples = 100 * upTo(1e5, predicate);
            return new Counts(
                    triples, triples / upTo(50, predicate, "subjects"), triples / upTo(50, predicate, "objects"));
        }

        @Override
        public double count(Triple pattern) {
            return upTo(counts(pattern.getPredicate()).triples(), pattern);
        }

        @Override
        public double graphs() {
            return upTo(1e4);
        }
    }
}
