package org.furql.internal.graphml;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.furql.internal.input.Input;
import org.furql.internal.propertygraph.Id;

/** The ids that several graphs of one file declare. Each of those moves into the id space of its graph. */
final class GraphIds {
    /** By id: the graphs that declare it, each by its place in the file. */
    private final Map<String, IntList> graphsOf = new HashMap<>();

    private final List<String> spaces = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final IntList parents = new IntArrayList();

    /** Whether the text starts a graph more than once. Only then can there be such ids. */
    static boolean mayBeIn(Input input) throws IOException {
        byte[] name = "graph".getBytes(StandardCharsets.US_ASCII);
        byte[] buffer = new byte[1 << 16];
        int graphs = 0;
        int matched = -1;
        try (InputStream bytes = input.utf8()) {
            for (int count = bytes.read(buffer); count >= 0 && graphs < 2; count = bytes.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    byte next = buffer[i];
                    graphs += matched == name.length && (next <= ' ' || next == '>') ? 1 : 0;
                    boolean goesOn = matched >= 0 && matched < name.length && next == name[matched];
                    matched = next == '<' || next == ':' ? 0 : goesOn ? matched + 1 : -1;
                }
            }
        }
        return graphs > 1;
    }

    /**
     * Notes the next graph, inside another one or else -1. Its space is its id, or its number where that will not do.
     */
    void declareGraph(Optional<String> id, int parent) {
        String space = id.filter(text -> !text.isEmpty()).orElse(String.valueOf(spaces.size() + 1));
        while (!taken.add(space)) {
            space += "-" + (spaces.size() + 1);
        }
        spaces.add(space);
        parents.add(parent);
    }

    void declareNode(String id, int graph) {
        IntList graphs = graphsOf.computeIfAbsent(id, absent -> new IntArrayList(1));
        if (graph >= 0 && (graphs.isEmpty() || (graphs.getInt(graphs.size() - 1) != graph))) {
            graphs.add(graph);
        }
    }

    /** Forgets the other ids, once the whole file has been seen, and returns how many are left. */
    int settle() {
        graphsOf.replaceAll((id, graphs) ->
                new IntArrayList(graphs.intStream().sorted().distinct().toArray()));
        graphsOf.values().removeIf(graphs -> graphs.size() < 2);
        return graphsOf.size();
    }

    /** The node that the id names in a graph: its own, or that of the nearest graph around it. */
    Optional<Id> resolve(String id, int graph) {
        IntList graphs = graphsOf.get(id);
        if (graphs == null) {
            return Optional.of(Id.of(id));
        }
        for (int around = graph; around >= 0; around = parents.getInt(around)) {
            if (Collections.binarySearch(graphs, around) >= 0) {
                return Optional.of(new Id(spaces.get(around), id));
            }
        }
        return Optional.empty();
    }
}
