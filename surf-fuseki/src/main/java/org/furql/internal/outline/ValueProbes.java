package org.furql.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.explain.ExpressionText;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;

/**
 * Probes for {@code value IS term}. A stored value gives all the values of its predicate, on subjects of the types that
 * the pattern asks for: that needs no join, and does not change when another term does. Any other value is computed
 * for the rows that reach the condition.
 */
final class ValueProbes {
    private ValueProbes() {}

    static Probe of(Uses.Judged use, ExpressionText words) {
        Value value = use.value();
        Probe.Reading reading = use.dates() ? Probe.Reading.SECONDS : Probe.Reading.VALUE;
        List<Triple> triples = triples(use.rows()).toList();
        Optional<Triple> stored = stored(value, triples);
        if (stored.isEmpty()) {
            Plan rows = new Plan.Bind(use.place().rowsOf(use.rows()), List.of(new Assignment(Probe.VALUE, value)));
            return new Probe(nameOf(value, words), rows, reading);
        }
        List<Edge> edges = new ArrayList<>();
        edges.add(crisp(stored.get().getPredicate(), Probe.VALUE));
        triples.stream()
                .filter(triple -> triple.getSubject().equals(stored.get().getSubject())
                        && triple.getPredicate().equals(RDF.Nodes.type)
                        && triple.getObject().isConcrete())
                .forEach(type -> edges.add(crisp(RDF.Nodes.type, type.getObject())));
        Plan rows = use.place().alone().rowsOf(new Plan.Match(edges, List.of()));
        return new Probe(words.node(stored.get().getPredicate()), rows, reading);
    }

    /** The triple pattern whose object the value is. */
    private static Optional<Triple> stored(Value value, List<Triple> triples) {
        if (!value.expr().isVariable()) {
            return Optional.empty();
        }
        Var variable = value.expr().asVar();
        if (value.holes().get(variable) instanceof Value.Property property) {
            return Optional.of(Triple.create(property.holder(), property.key(), variable));
        }
        return triples.stream()
                .filter(triple -> triple.getObject().equals(variable)
                        && triple.getPredicate().isURI())
                .findFirst();
    }

    /** Those under a GRAPH are left out, since they are not in the condition's graph. */
    private static Stream<Triple> triples(Plan plan) {
        if (plan instanceof Plan.Match match) {
            return match.edges().stream().map(Edge::triple);
        }
        if (plan instanceof Plan.Grouping grouping) {
            return triples(grouping.input());
        }
        return plan instanceof Plan.InGraph
                        || plan instanceof Plan.Select
                        || plan instanceof Plan.Union
                        || plan instanceof Plan.Minus
                ? Stream.empty()
                : plan.children().stream().flatMap(ValueProbes::triples);
    }

    /** The compiler's own variables, such as an aggregate's, mean nothing to people. */
    private static String nameOf(Value value, ExpressionText words) {
        String text = words.value(value);
        return text.contains("?.") || text.contains("??") ? "computed" : text;
    }

    private static Edge crisp(Node predicate, Node object) {
        return Edge.of(Probe.SUBJECT, predicate, object).as(Role.CRISP);
    }
}
