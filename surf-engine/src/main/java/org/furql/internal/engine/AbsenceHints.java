package org.furql.internal.engine;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.Edge;
import org.furql.internal.store.scan.GraphRef;

/** The likely causes of an empty result: the predicates and the types that a query asks for, and the data lacks. */
public record AbsenceHints(Contents data, GraphRef defaultGraph, PrefixMap names) {
    /** What is known of the data. */
    public interface Contents {
        /** Whether a triple may have this predicate and object. A variable stands for any. */
        boolean mayContain(GraphRef graph, Node predicate, Node object);

        /** Those to suggest. None where they would take long to list. */
        List<Node> predicates(GraphRef graph);

        /** The same for the objects of {@code rdf:type}. */
        List<Node> types(GraphRef graph);
    }

    public Set<String> of(PhysicalPlan plan) {
        Set<String> hints = new LinkedHashSet<>();
        for (GraphRead read : plan.reads()) {
            GraphRef graph = GraphRef.standIn(read.graph(), defaultGraph);
            for (Edge edge : read.edges()) {
                Node predicate = edge.triple().getPredicate();
                Node object = edge.triple().getObject();
                if (!data.mayContain(graph, predicate, Node.ANY)) {
                    hints.add(absent(graph, predicate));
                } else if (predicate.equals(RDF.Nodes.type) && !data.mayContain(graph, predicate, object)) {
                    hints.add("nothing has the type " + NodeFmtLib.str(object, names)
                            + suggestion(object, () -> data.types(graph)));
                }
            }
        }
        return hints;
    }

    private String absent(GraphRef graph, Node predicate) {
        String what =
                predicate.isVariable() ? "triples" : "triples with the predicate " + NodeFmtLib.str(predicate, names);
        if (graph.equals(GraphRef.DEFAULT) && data.mayContain(GraphRef.UNION, predicate, Node.ANY)) {
            return "the " + what + " are all in named graphs; use GRAPH ?g { … } or --union";
        }
        if (graph.equals(defaultGraph) && !graph.equals(GraphRef.DEFAULT) && !graph.equals(GraphRef.UNION)) {
            return "the graphs that FROM names have no " + what
                    + "; FROM chooses among the loaded graphs, and fetches none";
        }
        String where = graph.equals(GraphRef.DEFAULT) ? "the data has" : "the named graphs searched have";
        return where + " no " + what + suggestion(predicate, () -> data.predicates(graph));
    }

    private String suggestion(Node absent, Supplier<List<Node>> present) {
        if (!absent.isURI()) {
            return "";
        }
        Map<String, Node> byLocalName = new HashMap<>();
        present.get().stream().filter(Node::isURI).forEach(each -> byLocalName.putIfAbsent(each.getLocalName(), each));
        return Spelling.nearest(absent.getLocalName(), byLocalName.keySet())
                .map(meant -> "; did you mean " + NodeFmtLib.str(byLocalName.get(meant), names) + "?")
                .orElse("");
    }
}
