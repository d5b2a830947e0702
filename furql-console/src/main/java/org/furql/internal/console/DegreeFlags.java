package org.furql.internal.console;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.furql.ImportOptions;
import org.furql.SurfQuery;
import org.furql.internal.load.LoadOptions;
import org.furql.internal.load.RangeEnds;
import org.furql.internal.store.DegreeRange;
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
            description = "Map LO to 0 and HI to 1, clamping outside. LO may be the greater. "
                    + "With files, an end may be min, max or a percentile such as P95.")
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
                (low, high) -> query.degreeRange(
                        fixed(low, high).low(), fixed(low, high).high()),
                (label, low, high) -> query.degreeRange(
                        label, fixed(low, high).low(), fixed(low, high).high()));
    }

    /** Takes the range of one label. */
    private interface LabelledRange {
        void accept(String label, String low, String high);
    }

    private void apply(
            Consumer<String> quantityProperty,
            Consumer<String> property,
            BiConsumer<String, String> labelledProperty,
            BiConsumer<String, String> range,
            LabelledRange labelledRange) {
        Optional.ofNullable(quantity).ifPresent(quantityProperty);
        for (Labelled given : parse("--degree-property", properties)) {
            given.label()
                    .ifPresentOrElse(
                            label -> labelledProperty.accept(label, given.value()),
                            () -> property.accept(given.value()));
        }
        for (Labelled given : parse("--degree-range", ranges)) {
            List<String> ends = ends(given.value());
            given.label()
                    .ifPresentOrElse(
                            label -> labelledRange.accept(label, ends.get(0), ends.get(1)),
                            () -> range.accept(ends.get(0), ends.get(1)));
        }
    }

    private static List<Labelled> parse(String option, List<String> values) {
        List<Labelled> parsed = values.stream().map(Labelled::parse).distinct().toList();
        if (parsed.stream().map(Labelled::label).distinct().count() < parsed.size()) {
            throw new WrongCall(option + " is given twice; to give one for each edge label, write LABEL=VALUE");
        }
        return parsed;
    }

    private static List<String> ends(String text) {
        List<String> ends = List.of(text.split(",", -1));
        try {
            if (ends.size() == 2) {
                RangeEnds.of(ends.get(0), ends.get(1));
                return ends;
            }
        } catch (IllegalArgumentException noRange) {
            // One message serves all faults.
        }
        throw new WrongCall("--degree-range takes two different numbers, as in 0,10, and not '" + text
                + "'; an end may also be min, max or a percentile such as P95");
    }

    private static DegreeRange fixed(String low, String high) {
        return RangeEnds.of(low, high)
                .fixed()
                .orElseThrow(
                        () -> new WrongCall("min, max and percentiles are ends of --degree-range for --data and 'furql"
                                + " load'; here give two numbers, as 'furql info' shows them"));
    }
}
