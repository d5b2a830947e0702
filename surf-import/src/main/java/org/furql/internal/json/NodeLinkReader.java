package org.furql.internal.json;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.furql.internal.input.Input;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;

/**
 * Reads node-link JSON, as NetworkX, D3, Cytoscape and their kin write it. A first pass learns how edges name nodes.
 */
public final class NodeLinkReader implements PropertyGraphReader {
    private static final int ENDS_COMPARED = 1000;

    private final Input input;

    /** The nodes' ids, in the file's order. */
    private final List<String> ids = new ArrayList<>();

    private final List<String> names = new ArrayList<>();
    private final Set<String> firstEnds = new HashSet<>();
    private boolean hasIds;
    private boolean endsAreIntegers = true;
    private boolean undirected;
    private boolean byPosition;

    private NodeLinkReader(Input input) {
        this.input = input;
    }

    public static NodeLinkReader open(Input input, Consumer<String> warnings) throws IOException {
        NodeLinkReader reader = new NodeLinkReader(input);
        JsonFile.read(
                input,
                file -> reader.undirected = new NodeLinkItems(file, reader::surveyNode, reader::surveyEdge).read());
        reader.settleIds(warnings);
        return reader;
    }

    private void surveyNode(NodeLinkItems.Item node) {
        Optional<Value> id = takeId(node);
        if (!ids.isEmpty() && id.isPresent() != hasIds) {
            throw input.error(node.line(), 1, "some nodes have an \"id\", and some have none");
        }
        hasIds = id.isPresent();
        ids.add(id.map(Value::text).orElse(String.valueOf(ids.size())));
        if (!hasIds && node.members().containsKey("name")) {
            names.add(requireNonNull(node.members().get("name")).text());
        }
    }

    private void surveyEdge(NodeLinkItems.Item edge) {
        for (Value end : takeEnds(edge)) {
            endsAreIntegers &= end instanceof Value.Single single
                    && single.literal().getLiteralDatatype().equals(XSDDatatype.XSDinteger);
            if (firstEnds.size() < ENDS_COMPARED) {
                firstEnds.add(end.text());
            }
        }
    }

    private void settleIds(Consumer<String> warnings) {
        if (ids.isEmpty() || firstEnds.isEmpty()) {
            return;
        } else if (hasIds) {
            // So NetworkX wrote them before its version 2.
            byPosition = endsAreIntegers && ids.stream().noneMatch(firstEnds::contains);
        } else if (endsAreIntegers) {
            byPosition = true;
        } else if (names.size() == ids.size()) {
            Collections.copy(ids, names);
        } else {
            throw input.error("the edges name their ends, and the nodes have neither an \"id\" nor a \"name\"");
        }
        if (hasIds && byPosition) {
            warnings.accept(input.name()
                    + ": the edges' ends are no node's id, so they are read as positions in the list of nodes");
        }
    }

    @Override
    public Input input() {
        return input;
    }

    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        Iterator<String> next = ids.iterator();
        Consumer<NodeLinkItems.Item> nodes = node -> {
            takeId(node);
            sink.node(new Vertex(Id.of(next.next()), List.of(), Json.withInnerKeys(node.members())));
        };
        JsonFile.read(input, file -> new NodeLinkItems(file, nodes, edge -> sink.edge(edge(edge))).read());
    }

    private Edge edge(NodeLinkItems.Item item) {
        List<Value> ends = takeEnds(item);
        Map<String, Value> members = item.members();
        Optional<Boolean> own = takeTruth(members, "undirected")
                .or(() -> takeTruth(members, "directed").map(directed -> !directed));
        Optional<String> label =
                Optional.ofNullable(members.remove("label")).map(Value::text).filter(text -> !text.isBlank());
        return new Edge(
                node(ends.get(0), item),
                node(ends.get(1), item),
                label,
                own.orElse(undirected),
                Json.withInnerKeys(members),
                item.line());
    }

    private static Optional<Boolean> takeTruth(Map<String, Value> members, String key) {
        Optional<Boolean> truth = Optional.ofNullable(members.get(key))
                .map(Value::text)
                .filter(text -> text.equals("true") || text.equals("false"))
                .map(Boolean::valueOf);
        truth.ifPresent(found -> members.remove(key));
        return truth;
    }

    private Id node(Value end, NodeLinkItems.Item edge) {
        if (!byPosition) {
            return Id.of(end.text());
        }
        int position = NumberUtils.toInt(end.text(), -1);
        if (position < 0 || position >= ids.size()) {
            throw input.error(
                    edge.line(),
                    end.text(),
                    end.text() + " is no node's id, and no position among the " + Wording.count(ids.size(), "node"));
        }
        return Id.of(ids.get(position));
    }

    /** Graphology calls it the key. */
    private static Optional<Value> takeId(NodeLinkItems.Item node) {
        return Optional.ofNullable(node.members().remove("id"))
                .or(() -> Optional.ofNullable(node.members().remove("key")));
    }

    private List<Value> takeEnds(NodeLinkItems.Item edge) {
        return edge.members().containsKey("from") && !edge.members().containsKey("source")
                ? List.of(takeEnd(edge, "from"), takeEnd(edge, "to"))
                : List.of(takeEnd(edge, "source"), takeEnd(edge, "target"));
    }

    /** Once D3 has laid a graph out, an end is the whole node. */
    private Value takeEnd(NodeLinkItems.Item edge, String key) {
        Value end = edge.members().remove(key);
        if (end == null || end.text().isEmpty()) {
            throw input.error(edge.line(), 1, "this edge has no \"" + key + "\"");
        }
        return Json.hasBraces(end.text())
                ? Json.object(end.text())
                        .map(node -> node.getOrDefault("id", node.get("index")))
                        .orElse(end)
                : end;
    }
}
