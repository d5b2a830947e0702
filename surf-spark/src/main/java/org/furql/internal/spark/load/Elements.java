package org.furql.internal.spark.load;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.propertygraph.Arc;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.spark.cluster.SortedGroups;
import org.furql.internal.spark.table.Statements;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.write.Reifier;
import org.jspecify.annotations.Nullable;

/**
 * A property graph on its way to RDF. What an edge becomes depends on the others between the same nodes, so a shuffle
 * brings those together.
 */
final class Elements implements SortedGroups.Reader, Arc.Sink {
    /** A plain statement has no annotations. An arc has them as keys and values in turn. */
    static final StructType SCHEMA = StructType.fromDDL("g string, s string, p string, o string,"
            + " annotations array<string>, degree double, quantities array<string>");

    private final Consumer<Row> results;
    private final List<Arc> twins = new ArrayList<>();

    private Elements(Consumer<Row> results) {
        this.results = results;
    }

    /** Makes such rows of a file's nodes and edges. */
    static PropertyGraphSink sink(ElementTerms.OfFile file, Consumer<Row> rows) {
        Consumer<Quad> plain = quad -> rows.accept(row(quad, null, OptionalDouble.empty(), List.of()));
        return file.sink(
                plain,
                plain,
                arcs -> arcs.forEach(arc -> {
                    List<Node> annotations = new ArrayList<>();
                    arc.annotations()
                            .forEach((key, values) ->
                                    values.forEach(value -> Collections.addAll(annotations, key, value)));
                    rows.accept(row(arc.quad(), texts(annotations), arc.degree(), arc.quantities()));
                }));
    }

    /** Makes settled {@link Statements} of such rows. */
    static Dataset<Row> statements(Dataset<Row> elements) {
        return SortedGroups.of(elements, 4, 0, Statements.SCHEMA, Elements::new);
    }

    @Override
    public void add(Row row) {
        if (row.isNullAt(4)) {
            return;
        }
        Map<Node, List<Node>> annotations = new LinkedHashMap<>();
        for (Iterator<Node> terms = terms(row, 4).iterator(); terms.hasNext(); ) {
            annotations
                    .computeIfAbsent(terms.next(), absent -> new ArrayList<>(1))
                    .add(terms.next());
        }
        OptionalDouble degree = row.isNullAt(5) ? OptionalDouble.empty() : OptionalDouble.of(row.getDouble(5));
        twins.add(new Arc(Statements.quadOf(row), annotations, degree, terms(row, 6)));
    }

    @Override
    public void end(Row last) {
        if (twins.isEmpty()) {
            results.accept(RowFactory.create(last.get(0), last.get(1), last.get(2), last.get(3), true));
            return;
        }
        Arc.Twins all = new Arc.Twins(
                twins.size() > 1, twins.stream().anyMatch(arc -> arc.degree().isPresent()), new Long2IntOpenHashMap(0));
        twins.forEach(arc -> arc.write(all, this));
        twins.clear();
    }

    @Override
    public void add(Quad quad) {
        results.accept(Statements.of(quad, true));
    }

    @Override
    public void addReified(Quad quad, Node reifier, Map<Node, List<Node>> annotations, OptionalDouble degree) {
        Reifier.classic(quad, reifier, annotations, degree, this::add);
    }

    private static Row row(Quad quad, String @Nullable [] annotations, OptionalDouble degree, List<Node> quantities) {
        return RowFactory.create(
                Statements.graphOf(quad),
                TermText.of(quad.getSubject()),
                TermText.of(quad.getPredicate()),
                TermText.of(quad.getObject()),
                annotations,
                degree.isPresent() ? degree.getAsDouble() : null,
                texts(quantities));
    }

    private static String[] texts(List<Node> terms) {
        return terms.stream().map(TermText::of).toArray(String[]::new);
    }

    private static List<Node> terms(Row row, int column) {
        return row.<String>getList(column).stream().map(TermText::read).toList();
    }
}
