package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.tdb.IdQuad;
import org.furql.internal.store.tdb.TdbIds;
import org.furql.internal.store.tdb.TdbTables;

/** Reads TDB2's rows for a large write, past the cache that would keep a million reifiers that are each read once. */
final class TdbRows {
    private static final int RECENT_TERMS = 200_000;

    /** About how many more rows can be read for the cost of one look-up. */
    private static final int ROWS_PER_LOOKUP = 16;

    private final TdbTables tables;
    private final Long2ObjectLinkedOpenHashMap<Node> terms = new Long2ObjectLinkedOpenHashMap<>();
    private final Object2LongOpenHashMap<Node> ids = new Object2LongOpenHashMap<>();

    TdbRows(TdbTables tables) {
        this.tables = tables;
        ids.defaultReturnValue(TdbIds.ABSENT);
    }

    /** Passes on each property and value of the subject. */
    void describe(Node graph, Node subject, BiConsumer<Node, Node> action) {
        rows(graph, subject, Node.ANY, Node.ANY)
                .forEachRemaining(row -> action.accept(term(row.predicate()), term(row.object())));
    }

    /** Whether the quad is there. Its terms must be in their stored form. */
    boolean contains(Quad quad) {
        return rows(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject())
                .hasNext();
    }

    /** Deletes all rows of the subject, however their terms are spelled, and returns their number. */
    int deleteAll(Node graph, Node subject) {
        List<IdQuad> rows = Iter.toList(rows(graph, subject, Node.ANY, Node.ANY));
        rows.forEach(tables::delete);
        return rows.size();
    }

    /**
     * The nodes that have the quad's subject and its object, which is no literal, as those of their statement. The
     * links to both are read in step, so that a hub at one end costs little, and only the nodes that have both are
     * decoded.
     */
    List<Node> linkedToBothEnds(Quad quad) {
        List<IdQuad> patterns = List.of(
                pattern(quad, RDF.Nodes.subject, quad.getSubject()), pattern(quad, RDF.Nodes.object, quad.getObject()));
        List<Iterator<IdQuad>> links = List.of(tables.find(patterns.get(0)), tables.find(patterns.get(1)));
        List<LongSet> nodes = List.of(new LongLinkedOpenHashSet(), new LongLinkedOpenHashSet());
        while (links.get(0).hasNext() && links.get(1).hasNext()) {
            nodes.get(0).add(links.get(0).next().subject());
            nodes.get(1).add(links.get(1).next().subject());
        }
        int longer = links.get(0).hasNext() ? 0 : 1;
        for (int more = 0;
                more < ROWS_PER_LOOKUP * nodes.get(1 - longer).size()
                        && links.get(longer).hasNext();
                more++) {
            nodes.get(longer).add(links.get(longer).next().subject());
        }
        boolean complete = !links.get(longer).hasNext();
        IdQuad other = patterns.get(longer);
        return nodes.get(1 - longer)
                .longStream()
                .filter(node -> nodes.get(longer).contains(node)
                        || (!complete
                                && tables.find(new IdQuad(other.graph(), node, other.predicate(), other.object()))
                                        .hasNext()))
                .mapToObj(this::term)
                .toList();
    }

    private IdQuad pattern(Quad quad, Node link, Node end) {
        return new IdQuad(tables.graphId(quad.getGraph()), TdbIds.ANY, tables.id(link), tables.id(end));
    }

    private Iterator<IdQuad> rows(Node graph, Node subject, Node predicate, Node object) {
        return tables.find(new IdQuad(tables.graphId(graph), id(subject), id(predicate), id(object)));
    }

    private long id(Node term) {
        long id = ids.getLong(term);
        return id == TdbIds.ABSENT ? tables.uncachedId(term) : id;
    }

    private Node term(long id) {
        Node term = terms.getAndMoveToLast(id);
        if (term == null) {
            term = tables.uncachedTerm(id);
            // A literal may come back in another spelling than the one that has this id, and may be long.
            if (term.isURI() || term.isBlank()) {
                ids.put(term, id);
            } else if (!TdbIds.isInline(id)) {
                return term;
            }
            terms.put(id, term);
            if (terms.size() > RECENT_TERMS) {
                ids.removeLong(terms.removeFirst());
            }
        }
        return term;
    }
}
