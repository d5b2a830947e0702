package org.furql.internal.table;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.propertygraph.Annotations;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.column.Ints;
import org.furql.internal.store.column.TermTable;

/** Adds rows to a graph by their codes, with no object for a row. It gives what {@link RowElements} does. */
final class CodedRows {
    private final TableReader reader;
    private final Roles roles;
    private final List<CellDictionary> texts;
    private final ElementTerms.OfFile file;
    private final int sourceColumn;
    private final int targetColumn;
    private final RdfMapping graph;
    private final TermTable terms;
    private final EdgeDegrees degrees;
    private final boolean degreesDependOnLabels;

    /** By column: its cells as nodes, or as the labels of edges. */
    private final CellTerms[] names;

    private final String[] spaces;

    /** By column: the label that a pattern gives its nodes, or {@link TermTable#ABSENT}. */
    private final int[] labelsOfNodes;

    private final boolean allUndirected;

    /** By property, as are the next two. */
    private final Property[] properties;

    private final CellTerms[] values;
    private final int[] keys;

    /** The properties in the order of their keys' IRIs, which reifiers are named by. */
    private final int[] byKey;

    private final int[] found;
    private final int[] keysAndValues;
    private final Int2ObjectOpenHashMap<int[]> nodeLabels = new Int2ObjectOpenHashMap<>();
    private final IntSet labelsSeen = new IntOpenHashSet();
    private final boolean[] knownNumeric;
    private final String defaultLabel;
    private int defaultLabelId = TermTable.ABSENT;

    /** The property that may hold degrees, or -1. */
    private final int graded;

    /** For each of that one's codes: 1 plus the label that it was last read under, and the degree that it gave. */
    private final Ints knownDegrees;

    CodedRows(TableReader reader, List<CellDictionary> texts, RdfMapping graph, ElementTerms.OfFile file) {
        this.reader = reader;
        this.roles = reader.roles();
        this.file = file;
        sourceColumn = roles.source();
        targetColumn = roles.target();
        allUndirected = file.isUndirected(roles.isUndirected(""));
        this.texts = texts;
        this.graph = graph;
        terms = graph.terms();
        degrees = graph.elements().degrees();
        degreesDependOnLabels = degrees.dependOnLabels();
        names = new CellTerms[texts.size()];
        IntStream.concat(
                        IntStream.of(roles.source(), roles.target(), roles.label()),
                        roles.ids().stream().mapToInt(id -> id))
                .filter(column -> column >= 0)
                .forEach(column -> names[column] = new CellTerms(texts.get(column), graph, file));
        spaces = roles.header().fields().stream().map(Field::space).toArray(String[]::new);
        labelsOfNodes = IntStream.range(0, spaces.length)
                .map(column -> roles.labelOfNodes(column)
                        .map(file::labelOf)
                        .map(terms::intern)
                        .orElse(TermTable.ABSENT))
                .toArray();
        properties = roles.properties().toArray(Property[]::new);
        values = roles.properties().stream()
                .map(property -> new CellTerms(texts.get(property.index()), graph, file))
                .toArray(CellTerms[]::new);
        List<Node> iris = roles.properties().stream()
                .map(property -> graph.elements().naming().name(property.key()))
                .toList();
        keys = iris.stream().mapToInt(terms::intern).toArray();
        byKey = IntStream.range(0, keys.length)
                .boxed()
                .sorted(Comparator.comparing(property -> iris.get(property).getURI()))
                .mapToInt(Integer::intValue)
                .toArray();
        found = new int[keys.length];
        keysAndValues = new int[2 * keys.length];
        knownNumeric = new boolean[keys.length];
        defaultLabel = roles.labelOfEdges().orElse(file.defaultLabel());
        graded = IntStream.range(0, keys.length)
                .filter(property -> file.mayReadDegreesFrom(properties[property].key()))
                .findFirst()
                .orElse(-1);
        knownDegrees = terms.room()
                .ints(graded < 0 ? 2 : 2 * texts.get(properties[graded].index()).size());
    }

    /** Whether the table has none of the rarer things that take a look at a whole row. */
    static boolean suit(Roles roles, ElementTerms elements, ElementTerms.OfFile file) {
        List<String> keys = roles.properties().stream().map(Property::key).toList();
        return !roles.hasEncodedNames()
                && !CompositeIds.areIn(roles.header())
                && !(elements.readsQuantities() && roles.source() >= 0)
                && (roles.ids().size() == 1 || (roles.source() >= 0 && !roles.mixesNodesAndEdges()))
                && roles.labels().size() <= 1
                && keys.stream().distinct().count() == keys.size()
                && keys.stream().filter(file::mayReadDegreesFrom).count() <= 1;
    }

    /** Adds the row, unless it holds a list or an object, or is negated. */
    boolean add(Cells.Block block, int row) {
        if (!block.isEmpty(row, roles.denial()) && Roles.negates(block.cell(row, roles.denial()))) {
            return false;
        }
        for (int i = 0; i < properties.length; i++) {
            found[i] = values[i].value(block.code(row, properties[i].index()), properties[i], block, row);
            if (found[i] == CellTerms.SEVERAL) {
                return false;
            }
        }
        if (sourceColumn < 0 || (block.isEmpty(row, sourceColumn) && roles.mixesNodesAndEdges())) {
            addNode(block, row);
        } else {
            addEdge(block, row);
        }
        return true;
    }

    private int node(Cells.Block block, int row, int column) {
        int node = names[column].node(block.code(row, column), spaces[column]);
        if (labelsOfNodes[column] != TermTable.ABSENT) {
            graph.addLabel(node, labelsOfNodes[column]);
        }
        return node;
    }

    private void addNode(Cells.Block block, int row) {
        int node = node(block, row, roles.ids().get(0));
        graph.declare(node);
        if (!roles.labels().isEmpty()) {
            int column = roles.labels().get(0);
            int[] labels = nodeLabels.computeIfAbsent(
                    block.code(row, column),
                    (int code) ->
                            reader
                                    .labelsIn(
                                            column,
                                            texts.get(column).cell(code),
                                            texts.get(column).stored(code))
                                    .stream()
                                    .map(file::labelOf)
                                    .mapToInt(terms::intern)
                                    .toArray());
            for (int label : labels) {
                graph.addLabel(node, label);
            }
        }
        for (int i = 0; i < properties.length; i++) {
            if (found[i] != CellTerms.NO_VALUE) {
                graph.add(node, keys[i], found[i]);
            }
        }
    }

    private void addEdge(Cells.Block block, int row) {
        int source = node(block, row, sourceColumn);
        int target = node(block, row, targetColumn);
        int label = label(block, row);
        int code = graded < 0 ? CellDictionary.NONE : block.code(row, properties[graded].index());
        int under = 1 + (degreesDependOnLabels ? label : 0);
        int degree = knownDegrees.get(2 * code + 1);
        if (labelsSeen.add(label) || knownDegrees.get(2 * code) != under) {
            long remarks = degrees.remarks();
            degree = readDegree(block, row, Triple.create(terms.term(source), terms.term(label), terms.term(target)));
            knownDegrees.set(2 * code, degrees.remarks() == remarks ? under : 0);
            knownDegrees.set(2 * code + 1, degree);
        }
        if (degree == Annotations.CRISP) {
            findNumbers(block, row);
        }
        int count = 0;
        for (int i : byKey) {
            if (found[i] != CellTerms.NO_VALUE) {
                keysAndValues[2 * count] = keys[i];
                keysAndValues[2 * count++ + 1] = found[i];
            }
        }
        boolean undirected =
                allUndirected || (roles.direction() >= 0 && roles.isUndirected(block.cell(row, roles.direction())));
        graph.addEdge(source, label, target, graph.annotations().of(degree, keysAndValues, count), undirected);
    }

    private int label(Cells.Block block, int row) {
        if (!block.isEmpty(row, roles.label())) {
            return names[roles.label()].name(block.code(row, roles.label()));
        } else if (defaultLabelId == TermTable.ABSENT) {
            defaultLabelId = terms.intern(file.labelOf(defaultLabel));
        }
        return defaultLabelId;
    }

    private int readDegree(Cells.Block block, int row, Triple triple) {
        Value value = graded < 0 ? null : properties[graded].value(block, row);
        String label = block.isEmpty(row, roles.label()) ? defaultLabel : block.cell(row, roles.label());
        return graph.annotations()
                .degree(file.degree(
                        value == null ? Map.of() : Map.of(properties[graded].key(), value),
                        block.line(row),
                        label,
                        triple));
    }

    private void findNumbers(Cells.Block block, int row) {
        for (int i = 0; i < properties.length; i++) {
            knownNumeric[i] = knownNumeric[i] || values[i].isNumeric(block.code(row, properties[i].index()));
        }
    }

    /** Notes the properties in which crisp edges have had numbers, with the extent of those so far. */
    void noteNumbers() {
        for (int i = 0; i < properties.length; i++) {
            if (knownNumeric[i]) {
                degrees.noteNumbers(properties[i].key(), values[i].numbers().orElseThrow());
            }
        }
    }
}
