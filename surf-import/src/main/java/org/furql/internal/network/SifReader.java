package org.furql.internal.network;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.Input;
import org.furql.internal.input.WordLines;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Vertex;

/**
 * Reads Cytoscape's Simple Interaction Format: on each line a node, and perhaps a label and the nodes that it leads to.
 */
public record SifReader(Input input) implements PropertyGraphReader {
    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        boolean tabs = hasTabs();
        LongSet seen = new LongOpenHashSet();
        try (WordLines lines = new WordLines(input)) {
            while (lines.next()) {
                List<String> cells = Stream.of(StringUtils.split(lines.line(), tabs ? "\t" : null))
                        .map(String::strip)
                        .filter(cell -> !cell.isEmpty())
                        .toList();
                if (lines.line().startsWith("# ")) {
                    continue;
                } else if (cells.size() == 1) {
                    sink.node(new Vertex(Id.of(cells.get(0)), List.of(), Map.of()));
                } else if (cells.size() == 2) {
                    throw lines.error(
                            cells.get(1),
                            "this line has a node and a label, and no node that it leads to"
                                    + (tabs ? "\nThe file has tabs, so only those separate names." : ""));
                } else if (cells.get(0).equals("PARTICIPANT_A")) {
                    throw lines.error(
                            cells.get(0),
                            "this is extended SIF, whose further columns are no nodes\n"
                                    + "Read it as a table: --syntax tsv --table"
                                    + " '(PARTICIPANT_A)-[INTERACTION_TYPE]->(PARTICIPANT_B)'");
                }
                for (int target = 2; target < cells.size(); target++) {
                    // The format says that an edge which comes again is the same edge.
                    byte[] edge = (cells.get(0) + "\t" + cells.get(1) + "\t" + cells.get(target))
                            .getBytes(StandardCharsets.UTF_8);
                    if (seen.add(MurmurHash3.hash128x64(edge)[0])) {
                        sink.edge(new Edge(
                                Id.of(cells.get(0)),
                                Id.of(cells.get(target)),
                                Optional.of(cells.get(1)),
                                false,
                                Map.of(),
                                lines.number()));
                    }
                }
            }
        }
    }

    /** One tab between names anywhere makes spaces part of the names. */
    private boolean hasTabs() throws IOException {
        try (WordLines lines = new WordLines(input)) {
            while (lines.next()) {
                if (lines.line().contains("\t")) {
                    return true;
                }
            }
            return false;
        }
    }
}
