package org.furql.internal.network;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.Input;
import org.furql.internal.input.WordLines;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.KnownValues;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.value.ValueType;

/** Reads a network of Pajek's. Its vertices' numbers are their ids. */
public record PajekReader(Input input, Consumer<String> warnings) implements PropertyGraphReader {
    /** The most vertices, beyond one for each byte of the file. */
    private static final int MOST_VERTICES = 5_000_000;

    private static final Set<String> SHAPES =
            Set.of("ellipse", "box", "diamond", "triangle", "cross", "empty", "house", "man", "woman");

    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        try (WordLines lines = new WordLines(input)) {
            new Pass(lines, sink).readAll();
        }
    }

    private final class Pass {
        private final WordLines lines;
        private final PropertyGraphSink sink;
        private final KnownValues values = new KnownValues();

        /** The names of the relations, by their numbers. */
        private final Map<String, String> relations = new HashMap<>();

        private final BitSet listed = new BitSet();
        private Consumer<List<String>> section = this::refuseLine;
        private Optional<String> relation = Optional.empty();
        private long vertices = -1;

        /** In a network of two modes, the vertices of the first. Else 0. */
        private long firstMode;

        private long matrixPlace;

        /** Whether the section is no network's, and has a *Vertices of its own. */
        private boolean skipping;

        Pass(WordLines lines, PropertyGraphSink sink) {
            this.lines = lines;
            this.sink = sink;
        }

        void readAll() throws IOException {
            while (lines.next()) {
                if (lines.line().startsWith("*")) {
                    startSection(lines.words());
                } else if (!lines.line().startsWith("%") && !lines.line().startsWith("#")) {
                    section.accept(lines.words());
                }
            }
            // NetworkX may count from 0, and then lists every vertex.
            for (int vertex = 1; vertex <= vertices - (listed.get(0) ? 1 : 0); vertex++) {
                if (!listed.get(vertex)) {
                    sink.node(new Vertex(Id.of(String.valueOf(vertex)), List.of(), Map.of()));
                }
            }
        }

        private void refuseLine(List<String> words) {
            throw lines.error(lines.line(), "expected a line such as *Vertices 34");
        }

        private void startSection(List<String> words) {
            String name = words.get(0).substring(1).toLowerCase(Locale.ROOT);
            boolean undirected = name.startsWith("edges");
            switch (name) {
                case "network" -> {
                    skipping = false;
                    section = this::refuseLine;
                }
                case "vertices" -> startVertices(words);
                case "arcs", "edges" -> startEdges(words, line -> readEdge(line, undirected));
                case "arcslist", "edgeslist" ->
                    startEdges(
                            words,
                            line -> line.subList(1, line.size())
                                    .forEach(target -> add(line.get(0), target, undirected, Map.of())));
                case "matrix" -> startEdges(words, line -> line.forEach(this::readMatrixEntry));
                case "partition", "vector", "permutation", "cluster", "hierarchy" -> {
                    warnings.accept(input.name() + ": each " + words.get(0) + " is left out");
                    skipping = true;
                    section = line -> {};
                }
                default ->
                    throw lines.error(words.get(0), Wording.quote(words.get(0)) + " is no section that can be loaded");
            }
        }

        private void startVertices(List<String> words) {
            if (skipping) {
                return;
            } else if (vertices >= 0) {
                throw lines.error(words.get(0), "this starts a second network\nGive each network a file of its own.");
            }
            vertices = lines.count(words.size() > 1 ? words.get(1) : "", "a number of vertices");
            firstMode = words.size() > 2 && StringUtils.isNumeric(words.get(2))
                    ? lines.count(words.get(2), "a number of vertices")
                    : 0;
            if (vertices
                    > Math.min(
                            Integer.MAX_VALUE - 1,
                            MOST_VERTICES + input.content().size())) {
                throw lines.error(words.get(1), "these are far more vertices than a file of this size can use");
            }
            section = this::readVertex;
        }

        /** A heading may name a relation, as in {@code *Arcs :1 "likes"}. */
        private void startEdges(List<String> words, Consumer<List<String>> reading) {
            if (vertices < 0) {
                refuseLine(words);
            }
            relation = Optional.empty();
            if (words.size() > 1 && words.get(1).startsWith(":")) {
                String number = words.get(1).substring(1);
                relation = Optional.of(
                                words.size() > 2 && !words.get(2).isBlank()
                                        ? words.get(2)
                                        : relations.getOrDefault(number, number))
                        .filter(name -> !name.isEmpty());
                relation.ifPresent(name -> relations.put(number, name));
            }
            matrixPlace = 0;
            section = reading;
        }

        private void readVertex(List<String> words) {
            Id id = vertex(words.get(0), true);
            listed.set(Integer.parseInt(id.text()));
            int drawing = Math.min(2, words.size());
            while (drawing < words.size()
                    && (SHAPES.contains(words.get(drawing))
                            || values.number(words.get(drawing)).isPresent())) {
                drawing++;
            }
            Map<String, Value> properties = pairs(words.subList(drawing, words.size()));
            if (words.size() > 1) {
                properties.put("label", Value.ofText(words.get(1)));
            }
            sink.node(new Vertex(id, List.of(), properties));
        }

        /** A line may start with its own relation, as in {@code 2: 1 3}. */
        private void readEdge(List<String> line, boolean undirected) {
            Optional<String> ofSection = relation;
            List<String> words = line;
            if (line.get(0).length() > 1 && line.get(0).endsWith(":")) {
                String number = StringUtils.chop(line.get(0));
                relation = Optional.of(relations.getOrDefault(number, number));
                words = line.subList(1, line.size());
            }
            if (words.size() < 2) {
                throw lines.error(lines.line(), "expected the numbers of two vertices");
            }
            Optional<Value> weight = words.size() > 2 ? values.read(ValueType.DOUBLE, words.get(2)) : Optional.empty();
            if (weight.isEmpty() && words.size() > 2 && !words.get(2).matches("[\\p{L}\\[].*")) {
                throw lines.error(words.get(2), "the weight " + Wording.quote(words.get(2)) + " is not a number");
            }
            Map<String, Value> properties = pairs(words.subList(weight.isPresent() ? 3 : 2, words.size()));
            weight.ifPresent(value -> properties.put("weight", value));
            add(words.get(0), words.get(1), undirected, properties);
            relation = ofSection;
        }

        /** A zero is no edge. In a network of two modes, the rows are the first and the columns the second. */
        private void readMatrixEntry(String word) {
            long columns = Math.max(1, vertices - firstMode);
            Value weight = values.read(ValueType.DOUBLE, word)
                    .orElseThrow(() -> lines.error(word, Wording.quote(word) + " is not a number"));
            if (EdgeDegrees.numberIn(weight) != 0) {
                add(
                        String.valueOf(matrixPlace / columns + 1),
                        String.valueOf(firstMode + matrixPlace % columns + 1),
                        false,
                        Map.of("weight", weight));
            }
            matrixPlace++;
        }

        /** What follows as keys and values, such as {@code c Red}. Pajek's {@code l} is a caption. */
        private Map<String, Value> pairs(List<String> words) {
            Map<String, Value> properties = new LinkedHashMap<>();
            for (int i = 0; i < words.size(); i += 2) {
                if (words.get(i).startsWith("[")) {
                    throw lines.error(
                            words.get(i),
                            "the times " + words.get(i)
                                    + " are values over time, which cannot be loaded\nExport the network of"
                                    + " one moment.");
                } else if (i + 1 == words.size() || words.get(i).isEmpty()) {
                    throw lines.error(
                            words.get(i),
                            Wording.quote(words.get(i))
                                    + " has no value after it\nPut a name that has spaces in double quotes.");
                }
                String text = words.get(i + 1);
                properties.put(
                        words.get(i).equals("l") ? "label" : words.get(i),
                        text.matches("0\\d.*")
                                ? Value.ofText(text)
                                : values.number(text).orElseGet(() -> Value.ofText(text)));
            }
            return properties;
        }

        private void add(String source, String target, boolean undirected, Map<String, Value> properties) {
            sink.edge(new Edge(
                    vertex(source, false), vertex(target, false), relation, undirected, properties, lines.number()));
        }

        private Id vertex(String word, boolean declared) {
            long number = lines.count(word, "a vertex's number");
            if (number > vertices || (number == 0 && !declared && !listed.get(0))) {
                throw lines.error(word, "there is no vertex " + number + " among the " + vertices);
            }
            return Id.of(word.charAt(0) == '0' ? Long.toString(number) : word);
        }
    }
}
