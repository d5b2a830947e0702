package org.furql.internal.bench;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.furql.internal.engine.Engine;
import org.furql.internal.engine.Request;
import org.furql.internal.engine.Resources;
import org.furql.internal.engine.Routing;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.score.Interpretation;
import org.furql.internal.store.DegreeOptions;

/** Runs a workload on an engine of the caller's, for the measures that the API does not give. */
final class BelowApi {
    private BelowApi() {}

    /** Gives the time that Jena took. */
    static Duration evaluate(Engine engine, Workload workload, Routing.Way way) {
        Request request = new Request(
                new SourceText(workload.name(), workload.furql()),
                MusicGraph.NAMESPACE,
                Map.of(),
                Map.of(),
                Map.of(),
                Interpretation.ZADEH,
                Optional.of(way),
                false,
                new DegreeOptions(Map.of(), Map.of()),
                Optional.empty(),
                SearchLimits.DEFAULT_BUDGET,
                ValueStyle.TERMS,
                Resources.DEFAULT,
                System.err::println,
                note -> {});
        return engine.evaluate(request, engine.compile(request), new AtomicBoolean(), evaluation -> {
            evaluation.answers();
            return evaluation.timeInJena();
        });
    }
}
