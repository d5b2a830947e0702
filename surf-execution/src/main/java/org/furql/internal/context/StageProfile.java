package org.furql.internal.context;

import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import org.furql.internal.physical.Stage;

/** The rows and the time of each stage of a plan, summed over all threads. */
public final class StageProfile {
    private final IdentityHashMap<Stage, Totals> byStage = new IdentityHashMap<>();

    /** The rows that a stage has given, and the time that it has taken without that of any other stage. */
    public record Totals(LongAdder rows, LongAdder nanos) {}

    public synchronized Totals of(Stage stage) {
        return byStage.computeIfAbsent(stage, absent -> new Totals(new LongAdder(), new LongAdder()));
    }

    /** As it follows the stage in the text of a plan. */
    public String describe(Stage stage) {
        Totals totals = of(stage);
        return String.format(
                Locale.ROOT,
                "  (estimated %,.0f rows, found %,d, %,.1f ms)",
                stage.rows(),
                totals.rows().sum(),
                (double) totals.nanos().sum() / 1e6);
    }
}
