package org.furql.internal.store.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.QuadBuffer;
import org.furql.internal.store.column.QuadCursor;
import org.furql.internal.store.column.Room;
import org.junit.jupiter.api.Test;

class ClusterNodeIdsTest {
    private static final int EDGES = 15_000;
    private static final Node KNOWS = iri("knows");

    private static Node iri(String name) {
        return NodeFactory.createURI("http://example.org/" + name);
    }

    /** A chain over two graphs, with reifiers of both kinds and distinct literals beside each edge. */
    private static List<Quad> chain(int edges) {
        List<Quad> quads = new ArrayList<>();
        for (int i = 0; i < edges; i++) {
            Node graph = i % 3 == 0 ? iri("graph") : Quad.defaultGraphIRI;
            Node from = iri("n" + i);
            Node to = iri("n" + (i + 1));
            Node reifier = i % 5 == 0 ? iri("r" + i) : NodeFactory.createBlankNode("%032x".formatted(i));
            quads.add(Quad.create(graph, from, KNOWS, to));
            if (i % 2 == 0) {
                quads.add(Quad.create(graph, reifier, RDF.Nodes.subject, from));
                quads.add(Quad.create(graph, reifier, RDF.Nodes.predicate, KNOWS));
                quads.add(Quad.create(graph, reifier, RDF.Nodes.object, to));
            } else {
                quads.add(
                        Quad.create(graph, reifier, RDF.Nodes.reifies, NodeFactory.createTripleTerm(from, KNOWS, to)));
            }
            Node weight = NodeFactory.createLiteralDT("0." + i, XSDDatatype.XSDdecimal);
            quads.add(Quad.create(graph, reifier, iri("weight"), weight));
            quads.add(Quad.create(graph, from, iri("name"), NodeFactory.createLiteralLang("name " + i, "en")));
        }
        return quads;
    }

    private static Columns columns(List<Quad> quads) {
        QuadBuffer gathering = new QuadBuffer(new Columns(Room.HEAP));
        quads.forEach(gathering::add);
        return gathering.finish();
    }

    @Test
    void scatteredNodesBecomeNeighboursInTheirOrder() {
        Columns before = columns(chain(EDGES));
        Columns after = ClusterNodeIds.of(before, () -> {});

        assertTrue(before.id(iri("n" + EDGES)) > 4 * EDGES);
        for (int i = 10; i <= EDGES; i++) {
            assertEquals(after.id(iri("n" + (i - 1))) + 1, after.id(iri("n" + i)));
        }
    }

    @Test
    void everyQuadIsKept() {
        List<Quad> quads = chain(EDGES);
        Columns after = ClusterNodeIds.of(columns(quads), () -> {});

        Set<Quad> found = new HashSet<>();
        for (QuadCursor each = after.find(after.graphs(), Columns.ANY, Columns.ANY, Columns.ANY); each.next(); ) {
            found.add(each.quad());
        }
        assertEquals(new HashSet<>(quads), found);
    }

    @Test
    void clusteredOrSmallColumnsAreNotCopied() {
        Columns clustered = ClusterNodeIds.of(columns(chain(3 * EDGES)), () -> {});
        Columns small = columns(chain(100));

        assertSame(clustered, ClusterNodeIds.of(clustered, () -> {}));
        assertSame(small, ClusterNodeIds.of(small, () -> {}));
    }
}
