package org.furql.internal.console;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.NodeFactory;
import org.furql.ImportOptions;
import org.furql.SurfQuery;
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
        Optional.ofNullable(quantity).ifPresent(options::quantityProperty);
        for (Labelled property : parse("--degree-property", properties)) {
            property.label()
                    .ifPresentOrElse(
                            label -> options.degreeProperty(label, property.value()),
                            () -> options.degreeProperty(property.value()));
        }
        for (Labelled range : parse("--degree-range", ranges)) {
            DegreeRange ends = ends(range.value());
            range.label()
                    .ifPresentOrElse(
                            label -> options.degreeRange(label, ends.low(), ends.high()),
                            () -> options.degreeRange(ends.low(), ends.high()));
        }
    }

    public void applyTo(SurfQuery query) {
        Optional.ofNullable(quantity).ifPresent(query::quantityProperty);
        for (Labelled property : parse("--degree-property", properties)) {
            property.label()
                    .ifPresentOrElse(
                            label -> query.degreeProperty(label, property.value()),
                            () -> query.degreeProperty(property.value()));
        }
        for (Labelled range : parse("--degree-range", ranges)) {
            DegreeRange ends = ends(range.value());
            range.label()
                    .ifPresentOrElse(
                            label -> query.degreeRange(label, ends.low(), ends.high()),
                            () -> query.degreeRange(ends.low(), ends.high()));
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
