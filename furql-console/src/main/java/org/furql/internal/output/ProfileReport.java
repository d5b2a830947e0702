package org.furql.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.DatasetProfile;
import org.furql.internal.input.Advice;
import org.furql.internal.results.ShortNames;

/** The shape of a dataset, as tables for people. One that would be empty is left out. */
final class ProfileReport {
    private static final int MOST_CLASSES = 50;
    private static final int PAIRS_PER_PREDICATE = 5;
    private static final List<String> QUARTILES = List.of("min", "25%", "median", "75%", "max");

    private final DatasetProfile profile;
    private final ShortNames names;

    ProfileReport(DatasetProfile profile, ShortNames names) {
        this.profile = profile;
        this.names = names;
    }

    List<InfoTable> tables() {
        return Stream.of(
                        InfoTable.of("Classes", List.of("class", "nodes"), 1, classes()),
                        InfoTable.of(
                                "Links between classes", List.of("from", "predicate", "to", "triples"), 3, links()),
                        InfoTable.of(
                                "Properties of edges",
                                Stream.concat(Stream.of("edges of", "property", "values"), QUARTILES.stream())
                                        .toList(),
                                2,
                                profile.properties().stream()
                                        .filter(property -> property.edgeLabel().isPresent())
                                        .sorted(Comparator.comparing(property -> name(property.edgeLabel())))
                                        .map(this::row)
                                        .toList()),
                        InfoTable.of(
                                "Numbers on nodes",
                                Stream.concat(Stream.of("numbers on nodes", "values"), QUARTILES.stream())
                                        .toList(),
                                1,
                                profile.properties().stream()
                                        .filter(property -> property.edgeLabel().isEmpty()
                                                && !property.quartiles().isEmpty())
                                        .map(this::row)
                                        .toList()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private List<List<String>> classes() {
        List<List<String>> rows = new ArrayList<>();
        profile.classes().entrySet().stream()
                .limit(MOST_CLASSES)
                .forEach(type -> rows.add(List.of(names.of(type.getKey()), InfoReport.count(type.getValue()))));
        if (profile.classes().size() > MOST_CLASSES) {
            rows.add(
                    List.of("(" + InfoReport.count(profile.classes().size() - MOST_CLASSES) + " smaller classes)", ""));
        }
        return rows;
    }

    /** Without classes, the table would only repeat that of the predicates. */
    private List<List<String>> links() {
        List<List<String>> rows = new ArrayList<>();
        profile.links().stream()
                .filter(link -> !profile.classes().isEmpty())
                .collect(Collectors.groupingBy(
                        DatasetProfile.LinkInfo::predicate, LinkedHashMap::new, Collectors.toList()))
                .forEach((predicate, pairs) -> {
                    pairs.stream()
                            .limit(PAIRS_PER_PREDICATE)
                            .forEach(link -> rows.add(List.of(
                                    name(link.from()),
                                    names.of(predicate),
                                    name(link.to()),
                                    InfoReport.count(link.triples()))));
                    if (pairs.size() > PAIRS_PER_PREDICATE) {
                        rows.add(List.of(
                                "",
                                names.of(predicate),
                                "(" + InfoReport.count(pairs.size() - PAIRS_PER_PREDICATE) + " rarer pairs)",
                                ""));
                    }
                });
        return rows;
    }

    private List<String> row(DatasetProfile.PropertyInfo property) {
        List<String> row = new ArrayList<>();
        property.edgeLabel().ifPresent(label -> row.add(names.of(label)));
        row.add(names.of(property.key()));
        row.add(InfoReport.count(property.values()));
        row.addAll(
                property.quartiles().isEmpty()
                        ? Collections.nCopies(QUARTILES.size(), "")
                        : property.quartiles().stream()
                                .map(ProfileReport::number)
                                .toList());
        return row;
    }

    private String name(Optional<Node> type) {
        return type.map(names::of).orElse("(no class)");
    }

    /** With six digits, or all those before the point. */
    private static String number(double value) {
        return Advice.number(
                Math.abs(value) >= 1e5
                        ? Math.rint(value)
                        : BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue());
    }
}
