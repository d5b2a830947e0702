package org.furql.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.furql.Surf;

/** A random graph with ten weighted edges per node, as files of three formats that load as the same fuzzy RDF. */
record WeightedGraph(int edges, long seed) implements PropertyGraph {
    private static final String BASE = "urn:furql:graph/";

    /** Writes one edge. */
    interface EdgeWriter {
        void write(int number, int source, int target, double degree) throws IOException;
    }

    /** Six triples per edge: itself, three that reify it, its property and its degree. */
    Path asNTriples(Path folder) throws IOException {
        Path file = folder.resolve("link.nt");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int node = 0; node < nodes(); node++) {
                out.write(iri(node) + " <urn:furql:ns:id> \"" + node + "\" .\n");
            }
            String link = "<" + BASE + "link>";
            forEachEdge((number, source, target, degree) -> {
                String reifier = "_:e" + number + " <";
                out.write(iri(source) + " " + link + " " + iri(target) + " .\n"
                        + reifier + RDF.uri + "subject> " + iri(source) + " .\n"
                        + reifier + RDF.uri + "predicate> " + link + " .\n"
                        + reifier + RDF.uri + "object> " + iri(target) + " .\n"
                        + reifier + BASE + "fdegree> \"" + degree + "\"^^<" + XSD.NS + "decimal> .\n"
                        + reifier + "urn:furql:ns:degree> \"" + degree + "\"^^<" + XSD.NS + "double> .\n");
            });
        }
        return file;
    }

    Path asCsv(Path folder) throws IOException {
        Path file = folder.resolve("link.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("source,target,fdegree\n");
            forEachEdge((number, source, target, degree) -> out.write(source + "," + target + "," + degree + "\n"));
        }
        return file;
    }

    Path asGraphMl(Path folder) throws IOException {
        Path file = folder.resolve("link.graphml");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("""
                    <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                    <key id="d0" for="edge" attr.name="fdegree" attr.type="double"/>
                    <graph edgedefault="directed">
                    """);
            for (int node = 0; node < nodes(); node++) {
                out.write("<node id=\"" + node + "\"/>\n");
            }
            forEachEdge((number, source, target, degree) -> out.write("<edge source=\"" + source + "\" target=\""
                    + target + "\"><data key=\"d0\">" + degree + "</data></edge>\n"));
            out.write("</graph>\n</graphml>\n");
        }
        return file;
    }

    @Override
    public String name() {
        return "links-" + edges + "-" + seed;
    }

    /** Each edge under the predicate "link", and of parallel ones the best again, under "strongest". */
    @Override
    public void writeTo(Sink sink) {
        Map<List<Integer>, Double> strongest = new LinkedHashMap<>();
        try {
            forEachEdge((number, source, target, degree) -> {
                sink.edge(source, "link", target, OptionalDouble.of(degree));
                strongest.merge(List.of(source, target), degree, Math::max);
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        strongest.forEach(
                (ends, degree) -> sink.edge(ends.get(0), "strongest", ends.get(1), OptionalDouble.of(degree)));
    }

    /** Its edges with their degrees, in memory. */
    Surf loaded(Path folder) throws IOException {
        Path file = asCsv(Files.createDirectories(folder));
        Surf surf = Surf.inMemory();
        surf.load(file);
        Files.delete(file);
        return surf;
    }

    int nodes() {
        return Math.max(1, edges / 10);
    }

    private static String iri(int node) {
        return "<" + BASE + "node/" + node + ">";
    }

    /** Each node is the source of one of the first edges, since an edge list holds no other nodes. */
    void forEachEdge(EdgeWriter writer) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < edges; i++) {
            int source = i < nodes() ? i : random.nextInt(nodes());
            writer.write(i, source, random.nextInt(nodes()), (1 + random.nextInt(1000)) / 1000.0);
        }
    }
}
