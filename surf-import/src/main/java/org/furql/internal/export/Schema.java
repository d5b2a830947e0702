package org.furql.internal.export;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.furql.internal.parser.cypher.Escapes;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.EncodedNames;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;

/** What a first pass over the graph finds: its columns, and whether its names can be written as they are. */
final class Schema implements PropertyGraphSink {
    /** Readers trim a name, and take a row that starts with one of these signs for a remark. */
    private static final Pattern AWKWARD = Pattern.compile("(?sU)(?:[\\s\\p{Cf}]|[#%](?: |$)).*|.*[\\s\\p{Cf}]");

    private static final Pattern RESERVED_KEY = Pattern.compile("(?i)_(id|labels|start|end|type)|label[VE]");

    private final Predicate<String> fitsAsLabel;
    private final Predicate<String> fitsAsKey;
    private final Set<Column> ofNodes = new TreeSet<>(Column.ORDER);
    private final Set<Column> ofEdges = new TreeSet<>(Column.ORDER);
    private boolean encoded;

    /** The two tests say what the format asks of a node's label and of a key, beyond what both formats do. */
    Schema(Predicate<String> fitsAsLabel, Predicate<String> fitsAsKey) {
        this.fitsAsLabel = fitsAsLabel;
        this.fitsAsKey = fitsAsKey;
    }

    @Override
    public void node(Vertex node) {
        encoded |= !node.id().space().isEmpty()
                || !fits(node.id().text())
                || !node.labels().stream().allMatch(label -> fits(label) && fitsAsLabel.test(label));
        note(node.properties(), ofNodes);
    }

    @Override
    public void edge(Edge edge) {
        encoded |= !fits(edge.label().orElseThrow());
        note(edge.properties(), ofEdges);
    }

    private void note(Map<String, Value> properties, Set<Column> columns) {
        properties.forEach((key, value) -> {
            if (columns.add(Column.of(key, value))) {
                encoded |= !fits(key) || !fitsAsKey.test(key) || isReserved(key);
            }
        });
    }

    private static boolean fits(String name) {
        return name.codePoints().allMatch(Cells::isPrintable)
                && !AWKWARD.matcher(name).matches();
    }

    private static boolean isReserved(String key) {
        return RESERVED_KEY.matcher(key).matches()
                || (EdgeDegrees.isDefaultKey(key) && !key.equals(EdgeDegrees.DEFAULT_KEY));
    }

    List<Column> ofNodes() {
        return List.copyOf(ofNodes);
    }

    List<Column> ofEdges() {
        return List.copyOf(ofEdges);
    }

    /** Whether all ids, labels and keys are written as {@link EncodedNames} reads them. */
    boolean isEncoded() {
        return encoded;
    }

    String id(Id id) {
        return id.space().isEmpty() ? name(id.text()) : name(id.space()) + "/" + name(id.text());
    }

    String name(String name) {
        if (!encoded) {
            return name;
        }
        String text = Escapes.encoded(name);
        return isReserved(text)
                ? "%" + HexFormat.of().withUpperCase().toHexDigits((byte) text.charAt(0)) + text.substring(1)
                : text;
    }
}
