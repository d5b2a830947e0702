package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.jena.tdb2.sys.DatabaseOps;
import org.furql.ImportOptions;
import org.furql.Surf;

/** A graph as the two tables from which SURF loads it. Its nodes may have a name, a year and a value. */
record PropertyTables(PrintWriter nodes, PrintWriter edges) implements PropertyGraph.Sink {
    static Surf open(PropertyGraph graph, Path work) throws IOException {
        return Surf.open(database(graph, work));
    }

    /** The graph's database, which is built unless an earlier run has built it. */
    static Path database(PropertyGraph graph, Path work) throws IOException {
        Path directory = work.resolve(graph.name()).resolve("surf");
        if (DatabaseOps.findStorageLocation(directory) == null) {
            System.err.println("Generating " + directory);
            Path folder = Files.createDirectories(work.resolve(graph.name()));
            Path nodeFile = folder.resolve("nodes.csv");
            Path edgeFile = folder.resolve("edges.csv");
            try (PrintWriter nodes = new PrintWriter(Files.newBufferedWriter(nodeFile));
                    PrintWriter edges = new PrintWriter(Files.newBufferedWriter(edgeFile))) {
                nodes.println(":ID,:LABEL,name,year:int,value:double");
                edges.println(":START_ID,:TYPE,:END_ID,fdegree:double");
                graph.writeTo(new PropertyTables(nodes, edges));
            }
            Surf.loadInto(directory, new ImportOptions(), List.of(nodeFile, edgeFile));
            Files.delete(nodeFile);
            Files.delete(edgeFile);
        }
        return directory;
    }

    @Override
    public void node(int number, String label, Map<String, Object> properties) {
        nodes.print(number + "," + label);
        List.of("name", "year", "value").forEach(key -> nodes.print("," + properties.getOrDefault(key, "")));
        nodes.println();
    }

    @Override
    public void edge(int from, String type, int to, OptionalDouble degree) {
        edges.println(from + "," + type + "," + to + "," + (degree.isPresent() ? degree.getAsDouble() : ""));
    }
}
