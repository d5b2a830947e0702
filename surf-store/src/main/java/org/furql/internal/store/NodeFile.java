package org.furql.internal.store;

import java.util.List;
import org.apache.jena.dboe.base.file.BinaryDataFile;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.StoragePrefixesTDB;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.sys.TDBInternal;

/**
 * Guards TDB2's file of terms against a fault in Jena 5.6.0. An abort shortens the file and leaves its write position
 * where it was. Later terms then get their ids from the file's end but are written further on, and can never be read.
 */
final class NodeFile {
    /** Thrift's encoding of the undefined term, to which no id will point. */
    private static final byte[] FILLER = {0x7C, 0, 0};

    private NodeFile() {}

    /** Brings the file's end to its write position, by writing there. It must come first in a write transaction. */
    static void realign(DatasetGraph dataset) {
        DatasetGraphTDB storage = TDBInternal.getDatasetGraphTDB(dataset);
        if (storage == null || storage.getLocation().isMem()) {
            return;
        }
        for (NodeTupleTable table : List.of(
                storage.getTripleTable().getNodeTupleTable(),
                ((StoragePrefixesTDB) storage.getStoragePrefixes()).getNodeTupleTable())) {
            if (table.getNodeTable().baseNodeTable() instanceof NodeTableTRDF nodes) {
                BinaryDataFile file = nodes.getData();
                file.read(0, new byte[1]); // The write after a read seeks the write position.
                file.write(FILLER);
                file.read(0, new byte[1]); // A read empties the write buffer.
            }
        }
    }
}
