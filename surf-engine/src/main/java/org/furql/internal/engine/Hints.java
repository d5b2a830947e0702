package org.furql.internal.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.context.Graphs;
import org.furql.internal.context.Misfits;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.Edge;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** The likely causes of an empty result, and of rows that a term has missed. */
final class Hints {
    /** A larger graph is not scanned for the predicate that was meant. */
    private static final long MOST_SCANNED = 500_000;

    private final Storage storage;
    private final Optional<Catalog> catalog;
    private final Graphs graphs;
    private final PrefixMap names;

    /** Without a catalog, it scans for no suggestion. */
    Hints(Storage storage, Optional<Catalog> catalog, Graphs graphs, PrefixMap names) {
        this.storage = storage;
        this.catalog = catalog;
        this.graphs = graphs;
        this.names = names;
    }

    Set<String> of(PhysicalPlan plan, Map<String, Node> misfits) {
        Set<String> hints = new LinkedHashSet<>();
        for (GraphRead read : plan.reads()) {
            GraphRef graph = graphs.standIn(read.graph());
            for (Edge edge : read.edges()) {
                Node predicate = edge.triple().getPredicate();
                if (!storage.contains(graph, Node.ANY, predicate, Node.ANY)) {
                    hints.add(absent(graph, predicate));
                } else if (predicate.equals(RDF.Nodes.type)
                        && !storage.contains(
                                graph, Node.ANY, predicate, edge.triple().getObject())) {
                    hints.add("nothing has the type "
                            + NodeFmtLib.str(edge.triple().getObject(), names)
                            + suggestion(graph, edge.triple().getObject(), () -> types(graph)));
                }
            }
        }
        new TreeMap<>(misfits)
                .forEach((term, value) -> hints.add("the term '" + term + "' met values such as "
                        + NodeFmtLib.str(value, names)
                        + (Double.isNaN(TermKind.measure(NodeValue.makeNode(value)))
                                ? ", which is neither a number nor a date"
                                : ", which is no date")
                        + (Double.isNaN(DegreeRule.number(value))
                                        || !NodeValue.makeNode(value).isString()
                                ? ""
                                : "; xsd:decimal(…) reads a number from text")));
        return hints;
    }

    /** These lose rows also where the result has others. */
    List<String> ofLetterCase(Map<String, Misfits.NearMiss> misses) {
        List<String> hints = new ArrayList<>();
        new TreeMap<>(misses)
                .forEach((term, miss) ->
                        hints.add("the term '" + term + "' gives 0 to " + NodeFmtLib.str(miss.met(), names)
                                + ", which differs from the listed " + NodeFmtLib.str(miss.listed(), names)
                                + " only by letter case; list both spellings"));
        return hints;
    }

    private String absent(GraphRef graph, Node predicate) {
        String what =
                predicate.isVariable() ? "triples" : "triples with the predicate " + NodeFmtLib.str(predicate, names);
        if (graph.equals(GraphRef.DEFAULT) && storage.contains(GraphRef.UNION, Node.ANY, predicate, Node.ANY)) {
            return "the " + what + " are all in named graphs; use GRAPH ?g { … } or --union";
        }
        if (graph.equals(graphs.defaultGraph()) && !graph.equals(GraphRef.DEFAULT) && !graph.equals(GraphRef.UNION)) {
            return "the graphs that FROM names have no " + what
                    + "; FROM chooses among the loaded graphs, and fetches none";
        }
        String where = graph.equals(GraphRef.DEFAULT) ? "the data has" : "the named graphs searched have";
        return where + " no " + what
                + suggestion(graph, predicate, () -> catalog.orElseThrow().predicates(graph));
    }

    private List<Node> types(GraphRef graph) {
        return storage.objects(graph, Node.ANY, RDF.Nodes.type);
    }

    private String suggestion(GraphRef graph, Node absent, Supplier<List<Node>> present) {
        if (!absent.isURI()
                || catalog.isEmpty()
                || catalog.get().count(graph, Node.ANY, Node.ANY, Node.ANY, MOST_SCANNED) == MOST_SCANNED) {
            return "";
        }
        Map<String, Node> byLocalName = new HashMap<>();
        present.get().stream().filter(Node::isURI).forEach(each -> byLocalName.putIfAbsent(each.getLocalName(), each));
        return Spelling.nearest(absent.getLocalName(), byLocalName.keySet())
                .map(meant -> "; did you mean " + NodeFmtLib.str(byLocalName.get(meant), names) + "?")
                .orElse("");
    }
}
