package org.furql.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.furql.DatasetInfo;
import org.furql.DatasetProfile;
import org.furql.internal.results.ShortNames;

/** What a dataset holds, as tables for people. */
public final class InfoReport {
    private static final String HEIGHTS = "▁▂▃▄▅▆▇█";

    private final DatasetInfo info;
    private final DatasetProfile profile;
    private final Map<String, String> prefixes;
    private final ShortNames names;

    public InfoReport(DatasetInfo info, DatasetProfile profile, Map<String, String> prefixes) {
        this.profile = profile;
        this.info = info;
        this.prefixes = prefixes;
        this.names = new ShortNames(prefixes);
    }

    public List<InfoTable> tables() {
        List<InfoTable> tables = new ArrayList<>();
        tables.add(InfoTable.of(
                "Graphs",
                List.of("graph", "triples"),
                1,
                info.graphs().entrySet().stream()
                        .map(graph -> List.of(
                                Quad.isDefaultGraph(graph.getKey()) ? "default" : names.of(graph.getKey()),
                                count(graph.getValue())))
                        .toList()));
        tables.add(new InfoTable(
                "Predicates",
                List.of("predicate", "triples", "fuzzy", "at 0", "0 ...... 1", "values"),
                List.of(1, 2, 3),
                info.predicates().stream().map(this::row).toList()));
        tables.addAll(new ProfileReport(profile, names).tables());
        ShortNames inFull = new ShortNames(Map.of());
        tables.add(InfoTable.of(
                "Prefixes",
                List.of("prefix", "IRI"),
                2,
                prefixes.entrySet().stream()
                        .map(prefix ->
                                List.of(prefix.getKey() + ":", inFull.of(NodeFactory.createURI(prefix.getValue()))))
                        .toList()));
        return tables;
    }

    /** The tables as text, with an empty line between two. */
    public static String text(List<InfoTable> tables) {
        return tables.stream().map(InfoTable::text).collect(Collectors.joining("\n"));
    }

    private List<String> row(DatasetInfo.PredicateInfo predicate) {
        boolean fuzzy = predicate.fuzzyTriples() > 0;
        return List.of(
                names.of(predicate.predicate()),
                count(predicate.triples()),
                fuzzy ? count(predicate.fuzzyTriples()) : "",
                fuzzy ? count(predicate.zeroTriples()) : "",
                fuzzy ? histogram(predicate.histogram()) : "",
                valueTypes(predicate.valueTypes()));
    }

    private String valueTypes(Map<String, Long> types) {
        return types.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(type ->
                        (type.getKey().contains(":") ? names.of(NodeFactory.createURI(type.getKey())) : type.getKey())
                                + (types.size() > 1 ? " (" + count(type.getValue()) + ")" : ""))
                .collect(Collectors.joining(", "));
    }

    private static String histogram(List<Long> bins) {
        long tallest = Collections.max(bins);
        return bins.stream()
                .map(bin ->
                        bin == 0 ? "·" : String.valueOf(HEIGHTS.charAt((int) ((bin * HEIGHTS.length() - 1) / tallest))))
                .collect(Collectors.joining());
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
