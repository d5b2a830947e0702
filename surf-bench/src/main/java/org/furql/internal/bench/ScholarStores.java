package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.io.FileUtils;
import org.furql.ImportOptions;
import org.furql.Surf;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** The directories that hold one {@link ScholarGraph} for SURF and for Neo4j. */
record ScholarStores(Path surf, Path neo4j) {
    private static final List<String> INDEXES = List.of(
            "FOR (n:paper) ON (n.year)",
            "FOR (n:author) ON (n.name)",
            "FOR (n:dom) ON (n.name)",
            "FOR (n:impact_factor) ON (n.value)");

    /** Builds them, unless an earlier run has. */
    static ScholarStores of(ScholarGraph graph, Path work) throws IOException {
        Path folder = work.resolve("scholars-" + graph.edges() + "-" + graph.seed());
        ScholarStores stores = new ScholarStores(folder.resolve("surf"), folder.resolve("neo4j"));
        Path complete = folder.resolve("complete");
        if (!Files.exists(complete)) {
            System.err.println("Generating " + folder);
            FileUtils.deleteDirectory(folder.toFile());
            stores.fillSurf(graph, Files.createDirectories(folder));
            stores.fillNeo4j(graph);
            Files.createFile(complete);
        }
        return stores;
    }

    private void fillSurf(ScholarGraph graph, Path folder) throws IOException {
        Path nodeFile = folder.resolve("nodes.csv");
        Path edgeFile = folder.resolve("edges.csv");
        try (PrintWriter nodes = new PrintWriter(Files.newBufferedWriter(nodeFile));
                PrintWriter edges = new PrintWriter(Files.newBufferedWriter(edgeFile))) {
            nodes.println(":ID,:LABEL,name,year:int,value:double");
            edges.println(":START_ID,:TYPE,:END_ID,fdegree:double");
            graph.write(new Tables(nodes, edges));
        }
        Surf.loadInto(surf, new ImportOptions(), List.of(nodeFile, edgeFile));
        Files.delete(nodeFile);
        Files.delete(edgeFile);
    }

    private void fillNeo4j(ScholarGraph graph) {
        try (EmbeddedNeo4j database = new EmbeddedNeo4j(neo4j)) {
            try (Batches batches = new Batches(database)) {
                graph.write(batches);
            }
            INDEXES.forEach(index -> database.execute("CREATE INDEX " + index));
            database.execute("CALL db.awaitIndexes(600)");
            database.execute("CALL db.prepareForReplanning(600)");
        }
    }

    private record Tables(PrintWriter nodes, PrintWriter edges) implements ScholarGraph.Sink {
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

    /** Writes to Neo4j in transactions of a bounded size. A node's number becomes its property {@code number}. */
    private static final class Batches implements ScholarGraph.Sink, AutoCloseable {
        private static final int SIZE = 50_000;

        private final EmbeddedNeo4j database;
        private final List<String> ids = new ArrayList<>();
        private Transaction transaction;
        private int changes;

        Batches(EmbeddedNeo4j database) {
            this.database = database;
            this.transaction = database.begin();
        }

        @Override
        public void node(int number, String label, Map<String, Object> properties) {
            Node node = transaction.createNode(Label.label(label));
            node.setProperty("number", number);
            properties.forEach(node::setProperty);
            ids.add(node.getElementId());
            changed();
        }

        @Override
        public void edge(int from, String type, int to, OptionalDouble degree) {
            Relationship edge = transaction
                    .getNodeByElementId(ids.get(from))
                    .createRelationshipTo(transaction.getNodeByElementId(ids.get(to)), RelationshipType.withName(type));
            degree.ifPresent(value -> edge.setProperty("fdegree", value));
            changed();
        }

        private void changed() {
            if (++changes % SIZE == 0) {
                close();
                transaction = database.begin();
            }
        }

        @Override
        public void close() {
            transaction.commit();
        }
    }
}
