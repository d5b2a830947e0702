package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.IntColumn;
import org.furql.internal.store.column.Ints;
import org.furql.internal.store.column.TermTable;

/** The reifiers that a write has touched, in that order and each with an origin. They take a few ints each. */
final class TouchedReifiers {
    private final TermTable terms;
    private final IntColumn graphs;
    private final IntColumn nodes;
    private final IntColumn files;
    private final IntColumn lines;
    private final IntColumn columns;
    private final List<Origin.File> fileList = new ArrayList<>();

    /** By a node's id from {@link #firstId} on: 1 plus the place of its first entry. */
    private final IntColumn places;

    private final int firstId;

    /** The same by graph and node, for older terms and for nodes that stand in several graphs. */
    private final Long2IntOpenHashMap otherPlaces = new Long2IntOpenHashMap();

    TouchedReifiers(TermTable terms) {
        this.terms = terms;
        firstId = terms.size();
        graphs = new IntColumn(terms.room());
        nodes = new IntColumn(terms.room());
        files = new IntColumn(terms.room());
        lines = new IntColumn(terms.room());
        columns = new IntColumn(terms.room());
        places = new IntColumn(terms.room());
    }

    /**
     * Notes the quad's subject, and returns its place. One that is known keeps its origin, unless this one {@code
     * replaces} it.
     */
    int touch(ParsedQuad quad, Origin origin, boolean replaces) {
        int size = size();
        int place = placeOf(quad.graphId(terms), quad.subject().id(terms));
        if (place < size && !replaces) {
            return place;
        }
        Origin.Place at = origin instanceof Origin.Place inFile && inFile.line() <= Integer.MAX_VALUE
                ? inFile
                : new Origin.Place((line, column, problem) -> origin.error(problem), -1, -1);
        if (fileList.isEmpty() || !fileList.get(fileList.size() - 1).equals(at.file())) {
            fileList.add(at.file());
        }
        files.set(place, fileList.size() - 1);
        lines.set(place, (int) at.line());
        columns.set(place, (int) Math.min(Integer.MAX_VALUE, at.column()));
        return place;
    }

    private int placeOf(int graph, int node) {
        if (node >= firstId) {
            while (places.size() <= node - firstId) {
                places.add(0);
            }
            int first = places.get(node - firstId) - 1;
            if (first < 0) {
                places.set(node - firstId, size() + 1);
                return add(graph, node);
            } else if (graphs.get(first) == graph) {
                return first;
            }
        }
        return otherPlaces.computeIfAbsent(Ints.joined(graph, node), absent -> add(graph, node));
    }

    private int add(int graph, int node) {
        graphs.add(graph);
        nodes.add(node);
        files.add(0);
        lines.add(0);
        columns.add(0);
        return size() - 1;
    }

    int size() {
        return nodes.size();
    }

    int graph(int place) {
        return graphs.get(place);
    }

    int node(int place) {
        return nodes.get(place);
    }

    ReifierKey key(int place) {
        int graph = graph(place);
        return new ReifierKey(
                graph == Columns.DEFAULT_GRAPH ? Quad.defaultGraphIRI : terms.term(graph), terms.term(node(place)));
    }

    Origin origin(int place) {
        return new Origin.Place(fileList.get(files.get(place)), lines.get(place), columns.get(place));
    }
}
