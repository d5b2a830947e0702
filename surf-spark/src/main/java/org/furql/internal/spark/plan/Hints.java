package org.furql.internal.spark.plan;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.furql.internal.order.OrderedPlan;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.plan.Edge;
import org.furql.internal.spark.query.Replica;
import org.furql.internal.spark.table.Census;
import org.furql.internal.spark.table.Graphs;
import org.furql.internal.spark.term.TermText;

/** The predicates that a query asks for and the data lacks. */
final class Hints {
    private Hints() {}

    static Set<String> of(Replica replica, Graphs graphs) {
        PrefixMap names = PrefixMapFactory.create(replica.query().prologue().prefixes());
        Census census = graphs.census();
        Set<String> hints = new LinkedHashSet<>();
        for (OrderedPlan.Read read : replica.ordered().reads()) {
            for (Edge edge : read.edges()) {
                Node predicate = edge.triple().getPredicate();
                String what = predicate.isVariable()
                        ? "triples"
                        : "triples with the predicate " + NodeFmtLib.str(predicate, names);
                if (!census.has(predicate)) {
                    hints.add("the data has no " + what + suggestion(predicate, census, names));
                } else if (read.graph().isEmpty()
                        && graphs.isDefaultUnnamed()
                        && !census.hasInDefaultGraph(predicate)) {
                    hints.add("the " + what + " are all in named graphs; use GRAPH ?g { … } or --union");
                }
            }
        }
        return hints;
    }

    private static String suggestion(Node absent, Census census, PrefixMap names) {
        Map<String, Node> byLocalName = new HashMap<>();
        census.predicates().keySet().stream()
                .map(TermText::read)
                .filter(predicate -> predicate.isURI() && census.has(predicate))
                .forEach(predicate -> byLocalName.putIfAbsent(predicate.getLocalName(), predicate));
        return Spelling.nearest(absent.isURI() ? absent.getLocalName() : "", byLocalName.keySet())
                .map(meant -> "; did you mean " + NodeFmtLib.str(byLocalName.get(meant), names) + "?")
                .orElse("");
    }
}
