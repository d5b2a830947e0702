package org.furql.internal.output;

import java.io.IOException;
import java.io.Writer;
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

    public void write(Writer out) throws IOException {
        Table graphs = new Table(List.of("graph", "triples"));
        info.graphs()
                .forEach((graph, triples) ->
                        graphs.add(List.of(Quad.isDefaultGraph(graph) ? "default" : names.of(graph), count(triples))));
        graphs.write(out, column -> column == 1);
        out.write("\n");

        Table predicates = new Table(List.of("predicate", "triples", "fuzzy", "at 0", "0 ...... 1", "values"));
        info.predicates().forEach(predicate -> predicates.add(row(predicate)));
        predicates.write(out, column -> column >= 1 && column <= 3);
        out.write("\n");

        new ProfileReport(profile, names).write(out);
        Table namespaces = new Table(List.of("prefix", "IRI"));
        ShortNames inFull = new ShortNames(Map.of());
        prefixes.forEach((name, iri) -> namespaces.add(List.of(name + ":", inFull.of(NodeFactory.createURI(iri)))));
        namespaces.write(out, column -> false);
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
