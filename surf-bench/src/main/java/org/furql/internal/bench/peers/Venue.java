package org.furql.internal.bench.peers;

import java.io.IOException;
import java.util.List;
import org.furql.Surf;
import org.furql.internal.bench.PropertyGraph;

/**
 * A graph and the contests on it.
 *
 * @param indexes for Neo4j, each as it follows {@code CREATE INDEX}
 */
public record Venue(PropertyGraph graph, Database database, List<String> indexes, List<Contest> contests) {
    /** The same graph in TDB2, which is built and opened only if one of its contests runs. */
    public interface Database {
        Surf open() throws IOException;
    }
}
