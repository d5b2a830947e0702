package org.furql.reference;

import org.apache.jena.graph.Node;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdInline;

/** Where a random dataset is put. */
enum Storage {
    MEMORY,
    TDB2;

    Dataset holding(DatasetGraph data) {
        DatasetGraph copy = this == MEMORY ? DatasetGraphFactory.createTxnMem() : DatabaseMgr.createDatasetGraph();
        Txn.executeWrite(copy, () -> data.find().forEachRemaining(copy::add));
        return DatasetFactory.wrap(copy);
    }

    /** What the storage makes of an object: TDB2 keeps the value of a number, and not its spelling. */
    Node spelling(Node object) {
        NodeId inline = this == TDB2 ? NodeIdInline.inline(object) : null;
        return inline == null ? object : NodeIdInline.extract(inline);
    }
}
