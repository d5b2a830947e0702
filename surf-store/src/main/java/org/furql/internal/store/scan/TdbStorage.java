package org.furql.internal.store.scan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.Bytes;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.tdb2.solver.BindingNodeId;
import org.apache.jena.tdb2.solver.BindingTDB;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.NodeIdFactory;
import org.apache.jena.tdb2.store.NodeIdType;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.furql.internal.store.SpellingNote;
import org.furql.internal.store.StoredForm;

/** A TDB2 database, read from its tuple indexes. A key is a NodeId as it stands on disk. */
final class TdbStorage implements Storage {
    private static final List<XSDDatatype> INTEGERS =
            List.of(XSDDatatype.XSDint, XSDDatatype.XSDlong, XSDDatatype.XSDshort, XSDDatatype.XSDbyte);

    private final DatasetGraphTDB database;
    private final NodeTable nodes;
    private final AtomicBoolean cancelled;
    private final boolean allInStoredForm;
    private final byte[] buffer = new byte[NodeId.SIZE];

    TdbStorage(DatasetGraphTDB database, AtomicBoolean cancelled) {
        this.database = database;
        this.nodes = database.getTripleTable().getNodeTupleTable().getNodeTable();
        this.cancelled = cancelled;
        this.allInStoredForm = SpellingNote.holds(database);
    }

    @Override
    public Cursor find(GraphRef graph, Node subject, Node predicate, Node object) {
        Node s = GraphStorage.any(subject);
        Node p = GraphStorage.any(predicate);
        List<Node> objects = spellings(stored(GraphStorage.any(object)));
        Iterator<Tuple<NodeId>> tuples = graph.names().size() == 1 && objects.size() == 1
                ? tuples(graph.names().get(0), s, p, objects.get(0))
                : Iter.flatMap(
                        graph.names().iterator(), name -> Iter.flatMap(objects.iterator(), o -> tuples(name, s, p, o)));
        return new IteratorCursor<>(tuples, cancelled) {
            @Override
            public long subject() {
                return keyOf(current().get(current().len() - 3));
            }

            @Override
            public long predicate() {
                return keyOf(current().get(current().len() - 2));
            }

            @Override
            public long object() {
                return keyOf(current().get(current().len() - 1));
            }
        };
    }

    private Iterator<Tuple<NodeId>> tuples(Node name, Node subject, Node predicate, Node object) {
        boolean inDefault = Quad.isDefaultGraph(name);
        NodeId[] pattern = inDefault
                ? new NodeId[] {idOf(subject), idOf(predicate), idOf(object)}
                : new NodeId[] {
                    idOf(Quad.isUnionGraph(name) ? Node.ANY : name), idOf(subject), idOf(predicate), idOf(object)
                };
        for (NodeId id : pattern) {
            if (NodeId.isDoesNotExist(id)) {
                return Iter.nullIterator();
            }
        }
        return (inDefault ? database.getTripleTable() : database.getQuadTable())
                .getNodeTupleTable()
                .find(pattern);
    }

    /** A triple term is looked up past the cache, which knows a term by whatever it has been read back as. */
    private NodeId idOf(Node node) {
        if (node.equals(Node.ANY)) {
            return NodeId.NodeIdAny;
        }
        return (node.isTripleTerm() ? nodes.baseNodeTable() : nodes).getNodeIdForNode(node);
    }

    @Override
    public OptionalLong key(Node term) {
        NodeId id = nodes.getNodeIdForNode(term);
        return NodeId.isDoesNotExist(id) ? OptionalLong.empty() : OptionalLong.of(keyOf(id));
    }

    /** TDB2 files 0.50 apart from 0.5, though it gives both back as 0.5. Here they share a key. */
    private long keyOf(NodeId id) {
        if (id.isPtr()) {
            return id.getPtrLocation();
        }
        NodeId plain = id.type() == NodeIdType.XSD_DECIMAL ? NodeId.inline(NodeId.extract(id)) : id;
        NodeIdFactory.set(plain == null ? id : plain, buffer);
        return Bytes.getLong(buffer);
    }

    @Override
    public Node term(long key) {
        return nodes.getNodeForNodeId(decode(key));
    }

    private NodeId decode(long key) {
        Bytes.setLong(key, buffer);
        return NodeIdFactory.get(buffer);
    }

    @Override
    public Binding extend(Binding solution, Var variable, long key) {
        BindingNodeId ids = new BindingNodeId(solution);
        ids.put(variable, decode(key));
        return new BindingTDB(ids, nodes);
    }

    /**
     * A triple term is filed under the spelling that it was written in, and read back with its numbers by value, every
     * kind of integer as an {@code xsd:integer}. So only a lookup can tell which it was.
     */
    @Override
    public Optional<Reified> reified(long key) {
        Node term = term(key);
        if (!term.isTripleTerm()) {
            return Optional.empty();
        }
        Triple read = term.getTriple();
        if (!mayRespell(read.getObject())) {
            return Optional.of(new Reified(read, false));
        }
        Node object = stored(read.getObject());
        Stream<Node> narrower = XSDDatatype.XSDinteger.equals(object.getLiteralDatatype())
                ? INTEGERS.stream().map(type -> NodeFactory.createLiteralDT(object.getLiteralLexicalForm(), type))
                : Stream.empty();
        Function<Node, Triple> withObject = each -> Triple.create(read.getSubject(), read.getPredicate(), each);
        return Stream.concat(Stream.of(object), narrower)
                .map(withObject)
                .filter(triple -> isFiledAs(triple, key))
                .map(triple -> new Reified(triple, false))
                .findFirst()
                .or(() -> Optional.of(new Reified(withObject.apply(object), true)));
    }

    private boolean isFiledAs(Triple triple, long key) {
        NodeId id = idOf(NodeFactory.createTripleTerm(triple));
        return id.isPtr() && id.getPtrLocation() == key;
    }

    @Override
    public Node stored(Node term) {
        return term.isLiteral() ? StoredForm.of(term) : term;
    }

    @Override
    public boolean mayRespell(Node term) {
        return !allInStoredForm && NodeId.hasInlineDatatype(term);
    }

    @Override
    public List<Node> spellings(Node term) {
        if (!term.isLiteral() || !XSDDatatype.XSDdecimal.equals(term.getLiteralDatatype())) {
            return List.of(term);
        }
        NodeId own = NodeId.inline(term);
        if (own == null) {
            return List.of(term);
        }
        List<Node> spellings = new ArrayList<>(List.of(term));
        Set<NodeId> filed = new HashSet<>(Set.of(own));
        BigDecimal value = new BigDecimal(term.getLiteralLexicalForm().strip()).stripTrailingZeros();
        int fewestPlaces = Math.max(0, value.scale());
        // An inline decimal has 48 bits for its digits, which is at most 15 of them.
        for (int places = fewestPlaces; places <= fewestPlaces + 15; places++) {
            Node spelled = NodeFactory.createLiteralDT(value.setScale(places).toPlainString(), XSDDatatype.XSDdecimal);
            NodeId id = NodeId.inline(spelled);
            if (id != null && filed.add(id)) {
                spellings.add(spelled);
            }
        }
        return spellings;
    }

    @Override
    public Graph graph(GraphRef graph) {
        return graph.names().size() == 1 && !Quad.isDefaultGraph(graph.names().get(0))
                ? database.getGraphTDB(graph.names().get(0))
                : GraphStorage.merged(database, graph);
    }
}
