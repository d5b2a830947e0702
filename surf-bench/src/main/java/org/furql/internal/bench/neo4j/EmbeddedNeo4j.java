package org.furql.internal.bench.neo4j;

import java.nio.file.Path;
import java.time.ZoneOffset;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.connectors.HttpConnector;
import org.neo4j.configuration.connectors.HttpsConnector;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.io.ByteUnit;

/** A Neo4j database in a directory. It opens no port and sends no usage report. */
public final class EmbeddedNeo4j implements AutoCloseable {
    private final DatabaseManagementService service;
    private final GraphDatabaseService database;

    /** The page cache lies outside the heap, and is filled on demand. */
    public EmbeddedNeo4j(Path directory) {
        service = new DatabaseManagementServiceBuilder(directory.toAbsolutePath())
                .setConfig(BoltConnector.enabled, false)
                .setConfig(HttpConnector.enabled, false)
                .setConfig(HttpsConnector.enabled, false)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .setConfig(GraphDatabaseSettings.db_temporal_timezone, ZoneOffset.UTC)
                .setConfig(GraphDatabaseSettings.pagecache_memory, ByteUnit.gibiBytes(1))
                .build();
        database = service.database(GraphDatabaseSettings.DEFAULT_DATABASE_NAME);
    }

    public Transaction begin() {
        return database.beginTx();
    }

    /** Runs a statement in a transaction of its own, and commits. */
    public void execute(String statement) {
        database.executeTransactionally(statement);
    }

    @Override
    public void close() {
        service.shutdown();
    }
}
