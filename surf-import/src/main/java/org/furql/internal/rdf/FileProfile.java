package org.furql.internal.rdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.riot.system.RiotLib;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;
import org.furql.internal.store.write.Fingerprint;
import org.jspecify.annotations.Nullable;

/** Makes the terms of one file, and notes the place of each statement. Each thread needs its own. */
final class FileProfile extends ParserProfileStd {
    private static final int KNOWN_IRIS = 200_000;

    private final UUID seed;
    private final boolean tuples;
    private final CountedWarnings faults;

    /** Parsing an IRI costs more than reading it. */
    private final Map<String, Node> iris = new HashMap<>();

    private long line = -1;
    private long column = -1;

    /**
     * Starts at the top of the file.
     *
     * @param seed what blank nodes are named from, besides their labels
     * @param tuples whether the file is N-Triples or N-Quads, whose terms are not checked
     */
    FileProfile(String base, UUID seed, Context context, boolean tuples, CountedWarnings faults) {
        super(
                RiotLib.factoryRDF(LabelToNode.createScopeByDocumentHash(seed)),
                faults,
                IRIxResolver.create()
                        .base(base)
                        .resolve(true)
                        .allowRelative(false)
                        .build(),
                PrefixMapFactory.create(),
                context,
                !tuples,
                false);
        this.seed = seed;
        this.tuples = tuples;
        this.faults = faults;
    }

    long line() {
        return line;
    }

    long column() {
        return column;
    }

    @Override
    public void setBaseIRI(@Nullable String base) {
        iris.clear();
        super.setBaseIRI(base);
    }

    /** Among tuples, a flawed IRI is told of once. */
    @Override
    public Node createURI(String text, long atLine, long atColumn) {
        Node iri = iris.get(text);
        if (iri == null) {
            long warnings = faults.count();
            iri = super.createURI(text, atLine, atColumn);
            if (iris.size() == KNOWN_IRIS) {
                iris.clear();
            }
            if (tuples || faults.count() == warnings) {
                iris.put(text, iri);
            }
        }
        return iri;
    }

    /** As {@link #createURI}, for a caller that remembers IRIs itself. */
    Node newIri(String text) {
        return super.createURI(text, -1, -1);
    }

    @Override
    public Node createBlankNode(Node scope, String label, long atLine, long atColumn) {
        byte[] bytes = label.getBytes(StandardCharsets.UTF_8);
        return blankNode(bytes, 0, bytes.length);
    }

    /** Stored databases hold these names: the hash of the seed and the label, with each half's lowest byte first. */
    Node blankNode(byte[] label, int from, int until) {
        long[] hash = MurmurHash3.hash128x64(ByteBuffer.allocate(2 * Long.BYTES + until - from)
                .putLong(seed.getMostSignificantBits())
                .putLong(seed.getLeastSignificantBits())
                .put(label, from, until - from)
                .array());
        return new Fingerprint(Long.reverseBytes(hash[0]), Long.reverseBytes(hash[1])).blankNode();
    }

    @Override
    public Triple createTriple(Node subject, Node predicate, Node object, long atLine, long atColumn) {
        line = atLine;
        column = atColumn;
        return super.createTriple(subject, predicate, object, atLine, atColumn);
    }

    @Override
    public Quad createQuad(Node name, Node subject, Node predicate, Node object, long atLine, long atColumn) {
        line = atLine;
        column = atColumn;
        return super.createQuad(name, subject, predicate, object, atLine, atColumn);
    }
}
