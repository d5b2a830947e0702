package org.furql.internal.propertygraph;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.furql.internal.score.Percentiles;

/** Takes the values that the degrees of one file's edges will be mapped from. */
public final class EdgeWeights {
    private final ElementTerms.OfFile file;
    private final Function<String, Optional<Percentiles>> byLabel;

    /** The function gives where the values of a label are counted, if they are. */
    public EdgeWeights(ElementTerms.OfFile file, Function<String, Optional<Percentiles>> byLabel) {
        this.file = file;
        this.byLabel = byLabel;
    }

    /** Whether an edge with some label might have its weight under this key. */
    public boolean mayBeUnder(String key) {
        return file.mayReadDegreesFrom(key);
    }

    /** Counts so many edges that have this label and these properties. */
    public void count(Optional<String> ownLabel, Map<String, Value> properties, long edges) {
        String label = ownLabel.orElse(file.defaultLabel());
        byLabel.apply(label).ifPresent(values -> values.add(file.weight(properties, label), edges));
    }
}
