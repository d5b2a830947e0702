package org.furql.internal.bench.peers;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.furql.internal.bench.PropertyGraph;

/** A graph in primitive arrays, for the loops. Like an index, it holds the data as it is, and no term's degrees. */
final class ArrayGraph implements PropertyGraph.Sink {
    private record EdgeList(IntArrayList from, IntArrayList to, DoubleArrayList degrees) {}

    private final Map<String, Integer> ends = new HashMap<>();
    private final Map<String, Integer> named = new HashMap<>();
    private final Map<String, DoubleArrayList> values = new HashMap<>();
    private final Map<String, EdgeList> lists = new HashMap<>();
    private final Map<String, Edges> forward = new HashMap<>();
    private final Map<String, Edges> backward = new HashMap<>();
    private int nodes;

    private ArrayGraph() {}

    static ArrayGraph of(PropertyGraph source) {
        ArrayGraph graph = new ArrayGraph();
        source.writeTo(graph);
        graph.lists.forEach((type, list) -> {
            int[] from = list.from().toIntArray();
            int[] to = list.to().toIntArray();
            double[] degrees = list.degrees().toDoubleArray();
            graph.forward.put(type, new Edges(graph.nodes, from, to, degrees));
            graph.backward.put(type, new Edges(graph.nodes, to, from, degrees));
        });
        graph.lists.clear();
        return graph;
    }

    @Override
    public void node(int number, String label, Map<String, Object> properties) {
        nodes = number + 1;
        ends.put(label, nodes);
        properties.forEach((key, value) -> {
            if (value instanceof Number amount) {
                DoubleArrayList column = values.computeIfAbsent(key, absent -> new DoubleArrayList());
                while (column.size() < number) {
                    column.add(0);
                }
                column.add(amount.doubleValue());
            } else {
                named.put(value.toString(), number);
            }
        });
    }

    @Override
    public void edge(int from, String type, int to, OptionalDouble degree) {
        EdgeList list = lists.computeIfAbsent(
                type, absent -> new EdgeList(new IntArrayList(), new IntArrayList(), new DoubleArrayList()));
        list.from().add(from);
        list.to().add(to);
        list.degrees().add(degree.orElse(1));
    }

    /** The number after that of the label's last node. */
    int end(String label) {
        return requireNonNull(ends.get(label), label);
    }

    /** The node that has this text as a property. */
    int named(String name) {
        return requireNonNull(named.get(name), name);
    }

    /** A numeric property by node, up to the last node that has it. */
    double[] values(String key) {
        return requireNonNull(values.get(key), key).elements();
    }

    Edges out(String type) {
        return requireNonNull(forward.get(type), type);
    }

    /** The edges turned round, so that their targets are the sources. */
    Edges in(String type) {
        return requireNonNull(backward.get(type), type);
    }
}
