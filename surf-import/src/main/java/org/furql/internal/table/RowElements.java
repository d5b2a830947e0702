package org.furql.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EncodedNames;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;

/** Hands each row of a table on as a node or an edge. */
final class RowElements implements Consumer<Row> {
    private final TableReader reader;
    private final Roles roles;
    private final CompositeIds composites;
    private final PropertyGraphSink sink;

    /** For nodes that have no id: what theirs start with, and the lines of the file before this part. */
    private final String anonymous;

    private final long linesBefore;

    RowElements(TableReader reader, CompositeIds composites, PropertyGraphSink sink) throws IOException {
        this.reader = reader;
        this.roles = reader.roles();
        this.composites = composites;
        this.sink = roles.hasEncodedNames() ? new EncodedNames(sink) : sink;
        anonymous = roles.ids().isEmpty() && roles.source() < 0 ? reader.input().digest() + "-" : "";
        linesBefore = anonymous.isEmpty() ? 0 : reader.input().content().linesBefore();
    }

    @Override
    public void accept(Row row) {
        if (roles.isEdge(row)) {
            addEdge(row);
            return;
        }
        List<String> labels = new ArrayList<>();
        roles.ids().stream().findFirst().flatMap(roles::labelOfNodes).ifPresent(labels::add);
        roles.labels().forEach(column -> labels.addAll(reader.labelsIn(column, row.cell(column), row.stored(column))));
        sink.node(new Vertex(
                roles.ids().isEmpty() ? Id.of(anonymous + (linesBefore + row.line())) : id(row, roles.ids()),
                labels,
                properties(row)));
    }

    private void addEdge(Row row) {
        Edge edge = new Edge(
                id(row, roles.sources()),
                id(row, roles.targets()),
                roles.labelOfEdge(row.cell(roles.label())),
                roles.isUndirected(row.cell(roles.direction())),
                properties(row),
                row.line());
        if (roles.denial() >= 0 && Roles.negates(row.cell(roles.denial()))) {
            sink.denied(edge);
            return;
        }
        sink.edge(edge);
        roles.labelOfNodes(roles.source()).ifPresent(label -> sink.label(edge.source(), label));
        roles.labelOfNodes(roles.target()).ifPresent(label -> sink.label(edge.target(), label));
    }

    private Id id(Row row, List<Integer> columns) {
        return composites.id(roles.header(), row, columns);
    }

    private Map<String, Value> properties(Row row) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Property property : roles.properties()) {
            Value value = property.value(row);
            if (value != null && values.put(property.key(), value) != null) {
                throw reader.input().error(row.line(), value.text(), "this row has two values of " + property.key());
            }
        }
        for (Property property : roles.properties()) {
            property.members(row.cell(property.index())).forEach((key, value) -> {
                int column = roles.header().names().indexOf(key);
                if (column < 0 || roles.header().fields().get(column).role() == Field.Role.PROPERTY) {
                    values.putIfAbsent(key, value);
                }
            });
        }
        return values;
    }
}
