package org.furql.reference;

import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.QueryTree;

/**
 * What a pattern or an expression is evaluated in.
 *
 * @param outer the values that an enclosing EXISTS has substituted
 */
record Context(QueryTree query, String interpretation, FuzzyDataset dataset, FuzzyGraph graph, Map<Var, Node> outer) {
    Context in(FuzzyGraph other) {
        return new Context(query, interpretation, dataset, other, outer);
    }

    Context substituting(Map<Var, Node> values) {
        return new Context(query, interpretation, dataset, graph, values);
    }

    Declaration declared(Name name) {
        return query.declarations().stream()
                .filter(declaration -> declaration.name().text().equals(name.text()))
                .findFirst()
                .orElseThrow();
    }
}
