package org.furql.internal.table;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.furql.internal.input.Input;
import org.furql.internal.propertygraph.Conventions;
import org.furql.internal.propertygraph.EdgeWeights;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.column.Ints;

/**
 * A table whose rows have been checked, and whose reader has been settled by them.
 *
 * @param cells its rows, unless they must be read from its text each time
 */
record OpenTable(TableReader reader, Optional<Cells> cells, Conventions conventions, CompositeIds composites)
        implements PropertyGraphReader {
    @Override
    public Input input() {
        return reader.input();
    }

    void forEachRow(Consumer<Row> action) throws IOException {
        if (cells.isPresent()) {
            cells.get().rows().forEach(action);
        } else {
            reader.rows(action).finish();
        }
    }

    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        forEachRow(new RowElements(reader, composites, sink));
    }

    @Override
    public void addTo(RdfMapping graph) throws IOException {
        ElementTerms.OfFile file = graph.elements().of(this);
        if (cells.isEmpty() || !CodedRows.suit(reader.roles(), graph.elements(), file)) {
            read(graph.sink(this));
            return;
        }
        RowElements elements = new RowElements(reader, composites, graph.sink(this));
        IdentityHashMap<List<CellDictionary>, CodedRows> byTexts = new IdentityHashMap<>();
        for (Cells.Block block : cells.get().blocks()) {
            CodedRows rows = byTexts.computeIfAbsent(block.texts(), texts -> new CodedRows(reader, texts, graph, file));
            for (int row = 0, size = block.size(); row < size; row++) {
                if (!rows.add(block, row)) {
                    elements.accept(block.row(row));
                }
            }
            rows.noteNumbers();
        }
    }

    /** Where it can, it counts each distinct pair of a label and a weight once. */
    @Override
    public void countWeights(EdgeWeights weights) throws IOException {
        Roles roles = reader.roles();
        List<Property> graded = roles.properties().stream()
                .filter(property -> weights.mayBeUnder(property.key()))
                .toList();
        if (roles.source() < 0) {
            return;
        } else if (cells.isEmpty()
                || graded.size() != 1
                || roles.mixesNodesAndEdges()
                || roles.hasEncodedNames()
                || roles.denial() >= 0
                || roles.properties().stream().anyMatch(Property::hasObjects)) {
            PropertyGraphReader.super.countWeights(weights);
            return;
        }
        Property property = graded.get(0);
        for (Cells.Block block : cells.get().blocks()) {
            Long2IntOpenHashMap firstRows = new Long2IntOpenHashMap();
            int[] counts = new int[block.size()];
            for (int row = 0; row < counts.length; row++) {
                int here = row;
                counts[
                        firstRows.computeIfAbsent(
                                Ints.joined(block.code(row, roles.label()), block.code(row, property.index())),
                                absent -> here)]++;
            }
            firstRows.values().forEach(row -> {
                Value value = property.value(block, row);
                if (value != null) {
                    weights.count(
                            roles.labelOfEdge(block.cell(row, roles.label())),
                            Map.of(property.key(), value),
                            counts[row]);
                }
            });
        }
    }
}
