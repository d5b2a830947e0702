package org.furql.internal.script;

import java.io.IOException;
import java.io.Reader;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.furql.internal.input.Input;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.CypherParser;
import org.furql.internal.parser.cypher.LineStarts;
import org.furql.internal.parser.cypher.syntax.Step;
import org.furql.internal.parser.source.Span;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.value.Values;

/** One file, and the nodes and relationships that it created. */
final class Script implements PropertyGraphReader {
    private static final int NAME_BYTES = 6;

    private final Input input;
    private final List<ScriptNode> nodes = new ArrayList<>();
    private final List<ScriptEdge> edges = new ArrayList<>();
    private final Map<Remark, List<Span>> remarks = new EnumMap<>(Remark.class);
    private LineStarts lines = new LineStarts();
    private String name = "";

    /** What Cypher allows, and is likely a mistake. */
    enum Remark {
        NO_MATCH("MATCH found nothing, so the rest of its statement had no effect;"
                + " it sees only what the scripts of this load create"),
        EMPTY_NODE("this variable is new in its statement, so it stands for a new node without labels or properties"),
        SPARED("DELETE left what another file of this load created");

        private final String text;

        Remark(String text) {
            this.text = text;
        }
    }

    Script(Input input) {
        this.input = input;
    }

    @Override
    public Input input() {
        return input;
    }

    void parse(Consumer<Step> steps) {
        lines = new LineStarts();
        try (Reader text = input.text()) {
            CypherParser.script(text, lines, steps);
        } catch (IOException e) {
            throw input.unreadable(e);
        } catch (CypherError error) {
            int offset = error.span().start();
            throw input.error(lines.line(offset), lines.column(offset), error.problem() + "\n" + error.suggestion());
        }
    }

    void run(ScriptGraph graph, Consumer<String> warnings) {
        parse(new Interpreter(this, graph));
        name = fingerprint();
        remarks.forEach((remark, places) -> {
            int offset = places.get(0).start();
            warnings.accept(input.name() + ":" + lines.line(offset) + ":" + lines.column(offset) + ": " + remark.text
                    + (places.size() > 1 ? " (" + places.size() + " times in all)" : ""));
        });
    }

    void remark(Remark remark, Span place) {
        remarks.computeIfAbsent(remark, absent -> new ArrayList<>()).add(place);
    }

    ScriptNode newNode() {
        ScriptNode node = new ScriptNode(this, nodes.size() + 1);
        nodes.add(node);
        return node;
    }

    ScriptEdge newEdge(ScriptNode start, String type, ScriptNode end, int offset) {
        ScriptEdge edge = new ScriptEdge(this, start, type, end, offset);
        edges.add(edge);
        return edge;
    }

    /** Stands for what the script built, so that its comments, its layout and its encoding change no id. */
    private String fingerprint() {
        MessageDigest digest = DigestUtils.getSha256Digest();
        nodes.forEach(node -> DigestUtils.updateDigest(digest, node.labels() + spelled(node)));
        edges.forEach(edge -> DigestUtils.updateDigest(
                digest,
                id(edge.start()).text() + " " + edge.type() + " "
                        + id(edge.end()).text() + spelled(edge)));
        return HexFormat.of().formatHex(digest.digest(), 0, NAME_BYTES);
    }

    private static String spelled(Element element) {
        StringBuilder text = new StringBuilder();
        element.properties()
                .forEach((key, value) -> text.append('\0')
                        .append(key)
                        .append(Values.elements(value).stream()
                                .map(Values::text)
                                .toList()));
        return text.append('\n').toString();
    }

    @Override
    public void read(PropertyGraphSink sink) {
        for (ScriptNode node : nodes) {
            if (!node.isDeleted()) {
                sink.node(new Vertex(id(node), node.labels(), properties(node)));
            }
        }
        for (ScriptEdge edge : edges) {
            if (!edge.isDeleted()) {
                sink.edge(new Edge(
                        id(edge.start()),
                        id(edge.end()),
                        Optional.of(edge.type()),
                        false,
                        properties(edge),
                        lines.line(edge.offset())));
            }
        }
    }

    private static Id id(ScriptNode node) {
        return Id.of(node.origin().name + "-" + node.number());
    }

    private static Map<String, Value> properties(Element element) {
        Map<String, Value> properties = new LinkedHashMap<>();
        element.properties().forEach((key, value) -> properties.put(key, stored(value)));
        return properties;
    }

    private static Value stored(Object value) {
        return value instanceof List<?> list
                ? Value.of(list.stream().map(Values::literal).toList())
                : Value.of(Values.literal(value));
    }
}
