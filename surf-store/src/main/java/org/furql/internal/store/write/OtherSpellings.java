package org.furql.internal.store.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.StoredForm;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.store.scan.TermKeys;
import org.furql.internal.store.tdb.IdQuad;
import org.furql.internal.store.tdb.TdbIds;
import org.furql.internal.store.tdb.TdbTables;

/**
 * Finds the rows that Jena's own tools have filed under another spelling than the {@link StoredForm}, such as 0.50 for
 * 0.5. They read as the stored form, but a lookup of it misses them.
 *
 * <p>The other spellings of an inline decimal can be listed. Any other term needs a scan, unless the {@link
 * SpellingNote} holds. A write adds only stored forms, so each scan is made once and kept.
 */
final class OtherSpellings {
    /** A scan of fewer rows is made again, so that a write to millions of subjects keeps nothing for each. */
    private static final int ROWS_WORTH_KEEPING = 16;

    private final TdbTables tables;
    private final Storage storage;

    /** By the pattern that was scanned, and by the object in its stored form. */
    private final Map<IdQuad, Map<Node, List<IdQuad>>> scans = new HashMap<>();

    OtherSpellings(DatasetGraphTDB database) {
        this.tables = new TdbTables(database);
        this.storage = Storage.of(database, new TermKeys(), new AtomicBoolean());
    }

    /** Deletes the other spellings of a quad that is in its stored form, and passes on how to undo that. */
    void delete(Quad quad, Consumer<Runnable> undo) {
        for (IdQuad row : rowsOf(quad)) {
            undo.accept(() -> tables.add(row));
            tables.delete(row);
        }
    }

    private List<IdQuad> rowsOf(Quad quad) {
        Node object = quad.getObject();
        List<Node> spellings = TdbIds.spellings(object);
        if (spellings.size() == 1 && !storage.mayRespellInside(object)) {
            return List.of();
        }
        IdQuad values = pattern(quad.getGraph(), quad.getSubject(), quad.getPredicate(), Node.ANY);
        List<IdQuad> rows = new ArrayList<>();
        for (Node spelling : spellings.subList(1, spellings.size())) {
            rows.add(new IdQuad(values.graph(), values.subject(), values.predicate(), TdbIds.inline(spelling)));
        }
        if (storage.mayRespellInside(object)) {
            rows.addAll(scan(values, object, tables::find));
        }
        rows.removeIf(row -> !tables.find(row).hasNext());
        return rows;
    }

    /** The nodes that may reify the quad's triple under a spelling that only a scan finds. */
    List<Node> reifiersOf(Quad quad) {
        if (!storage.mayRespellInside(quad.getObject())) {
            return List.of();
        }
        Node graph = quad.getGraph();
        Node term = NodeFactory.createTripleTerm(quad.asTriple());
        List<IdQuad> byTerm = scan(pattern(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY), term, tables::find);
        List<IdQuad> classic = scan(
                pattern(graph, Node.ANY, RDF.Nodes.subject, quad.getSubject()), quad.getObject(), this::objectLinks);
        return Stream.concat(byTerm.stream(), classic.stream())
                .map(link -> tables.term(link.subject()))
                .toList();
    }

    /** Whether a triple term, as it is read back, may name another triple than it was written for. */
    boolean mayMisread(Node term) {
        return term.isTripleTerm() && storage.mayRespellInside(term);
    }

    /** The triple terms that the node reifies, as they were meant. */
    List<Node> reifiedBy(Node graph, Node node) {
        return Iter.toList(Iter.map(tables.find(pattern(graph, node, RDF.Nodes.reifies, Node.ANY)), this::value));
    }

    private IdQuad pattern(Node graph, Node subject, Node predicate, Node object) {
        return new IdQuad(tables.graphId(graph), tables.id(subject), tables.id(predicate), tables.id(object));
    }

    /** The {@code rdf:object} rows of the nodes that have these {@code rdf:subject} rows. */
    private Iterator<IdQuad> objectLinks(IdQuad subjectLinks) {
        long object = tables.id(RDF.Nodes.object);
        return Iter.flatMap(
                tables.find(subjectLinks),
                link -> tables.find(new IdQuad(link.graph(), link.subject(), object, TdbIds.ANY)));
    }

    private List<IdQuad> scan(IdQuad pattern, Node object, Function<IdQuad, Iterator<IdQuad>> finder) {
        Map<Node, List<IdQuad>> respelled = scans.get(pattern);
        if (respelled == null) {
            respelled = new HashMap<>();
            int read = 0;
            for (Iterator<IdQuad> rows = finder.apply(pattern); rows.hasNext(); read++) {
                IdQuad row = rows.next();
                Node value = TdbIds.isInline(row.object()) ? null : value(row);
                if (value != null && storage.mayRespellInside(value) && tables.uncachedId(value) != row.object()) {
                    respelled
                            .computeIfAbsent(value, absent -> new ArrayList<>())
                            .add(row);
                }
            }
            if (read >= ROWS_WORTH_KEEPING) {
                scans.put(pattern, respelled);
            }
        }
        return respelled.getOrDefault(object, List.of());
    }

    /** The row's object in its stored form. */
    private Node value(IdQuad row) {
        return StoredForm.of(storage.reified(row.object())
                .map(reified -> NodeFactory.createTripleTerm(reified.triple()))
                .orElseGet(() -> tables.term(row.object())));
    }
}
