package org.furql.internal.console;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.furql.ImportOptions;
import org.furql.SurfQuery;
import org.furql.internal.load.LoadOptions;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.DegreeRule;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where degrees and quantities come from. They serve a load, and a query on a database. */
public final class DegreeFlags implements Serializable {
    private static final long serialVersionUID = 1L;

    @Option(
            names = "--degree-property",
            paramLabel = "[LABEL=]P",
            description = "The predicate on reifiers, or the column, that holds degrees. Default: fz:degree, fdegree.")
    private List<String> properties = new ArrayList<>();

    @Option(
            names = "--degree-range",
            paramLabel = "[LABEL=]LO,HI",
            description = "Map LO to 0 and HI to 1, clamping outside. LO may be the greater.")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = "--quantity-property",
            paramLabel = "P",
            description = "The predicate on reifiers, or the column, that cheapest paths read. Default: fz:quantity.")
    private @Nullable String quantity;

    public boolean isGiven() {
        return quantity != null || !properties.isEmpty() || !ranges.isEmpty();
    }

    public void applyTo(ImportOptions options) {
        apply(
                options::quantityProperty,
                options::degreeProperty,
                options::degreeProperty,
                options::degreeRange,
                options::degreeRange);
    }

    public void applyTo(LoadOptions options) {
        apply(
                options::quantityProperty,
                options::degreeProperty,
                options::degreeProperty,
                options::degreeRange,
                options::degreeRange);
    }

    public void applyTo(SurfQuery query) {
        apply(
                query::quantityProperty,
                query::degreeProperty,
                query::degreeProperty,
                query::degreeRange,
                query::degreeRange);
    }

    /** Takes the range of one label. */
    private interface LabelledRange {
        void accept(String label, double low, double high);
    }

    private void apply(
            Consumer<String> quantityProperty,
            Consumer<String> property,
            BiConsumer<String, String> labelledProperty,
            BiConsumer<Double, Double> range,
            LabelledRange labelledRange) {
        Optional.ofNullable(quantity).ifPresent(quantityProperty);
        for (Labelled given : parse("--degree-property", properties)) {
            given.label()
                    .ifPresentOrElse(
                            label -> labelledProperty.accept(label, given.value()),
                            () -> property.accept(given.value()));
        }
        for (Labelled given : parse("--degree-range", ranges)) {
            DegreeRange ends = ends(given.value());
            given.label()
                    .ifPresentOrElse(
                            label -> labelledRange.accept(label, ends.low(), ends.high()),
                            () -> range.accept(ends.low(), ends.high()));
        }
    }

    private static List<Labelled> parse(String option, List<String> values) {
        List<Labelled> parsed = values.stream().map(Labelled::parse).distinct().toList();
        if (parsed.stream().map(Labelled::label).distinct().count() < parsed.size()) {
            throw new WrongCall(option + " is given twice; to give one for each edge label, write LABEL=VALUE");
        }
        return parsed;
    }

    private static DegreeRange ends(String text) {
        double[] ends = Stream.of(text.split(",", -1))
                .mapToDouble(end -> DegreeRule.number(NodeFactory.createLiteralString(end)))
                .toArray();
        if (ends.length != 2 || !Double.isFinite(ends[1] - ends[0]) || ends[0] == ends[1]) {
            throw new WrongCall("--degree-range takes two different numbers, as in 0,10, and not '" + text + "'");
        }
        return new DegreeRange(ends[0], ends[1]);
    }
}
