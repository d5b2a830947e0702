package org.furql.internal.bench.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.io.FileUtils;
import org.furql.internal.bench.PropertyGraph;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * Writes a graph to Neo4j in transactions of a bounded size. A node's number becomes its property {@code number}, and
 * an edge's degree its property {@code fdegree}.
 */
final class Neo4jStore implements PropertyGraph.Sink {
    private static final int BATCH = 50_000;

    private final EmbeddedNeo4j database;
    private final List<String> ids = new ArrayList<>();
    private Transaction transaction;
    private int changes;

    private Neo4jStore(EmbeddedNeo4j database) {
        this.database = database;
        this.transaction = database.begin();
    }

    /** Opens the venue's database, and builds it first unless an earlier run has. */
    static EmbeddedNeo4j open(Venue venue, Path work) throws IOException {
        Path directory = work.resolve("neo4j").resolve(venue.graph().name());
        Path complete = directory.resolve("complete");
        if (!Files.exists(complete)) {
            System.err.println("Generating " + directory);
            FileUtils.deleteDirectory(directory.toFile());
            try (EmbeddedNeo4j database = new EmbeddedNeo4j(directory)) {
                Neo4jStore store = new Neo4jStore(database);
                venue.graph().writeTo(store);
                store.transaction.commit();
                venue.indexes().forEach(index -> database.execute("CREATE INDEX " + index));
                database.execute("CALL db.awaitIndexes(600)");
                database.execute("CALL db.prepareForReplanning(600)");
            }
            Files.createFile(complete);
        }
        return new EmbeddedNeo4j(directory);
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
        if (++changes % BATCH == 0) {
            transaction.commit();
            transaction = database.begin();
        }
    }
}
