package org.furql.reference;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.parser.syntax.ValueTerm;

/**
 * What a pattern or an expression is evaluated in.
 *
 * @param outer the values that an enclosing EXISTS has substituted
 * @param constants the variables that count as constants at the end of a path
 * @param enumerations the walks found so far for this query
 */
record Context(
        QueryTree query,
        String interpretation,
        FuzzyDataset dataset,
        FuzzyGraph graph,
        Map<Var, Node> outer,
        Map<Var, Node> constants,
        Map<FuzzyGraph, Walks> enumerations) {
    static Context of(QueryTree query, FuzzyDataset data, String interpretation) {
        FuzzyDataset dataset = data.chosenBy(query);
        return new Context(query, interpretation, dataset, dataset.unnamed(), Map.of(), Map.of(), new HashMap<>());
    }

    Context in(FuzzyGraph other) {
        return new Context(query, interpretation, dataset, other, outer, constants, enumerations);
    }

    Context substituting(Map<Var, Node> values) {
        return new Context(query, interpretation, dataset, graph, values, values, enumerations);
    }

    Context withConstants(Map<Var, Node> values) {
        return new Context(query, interpretation, dataset, graph, outer, values, enumerations);
    }

    Norm norm() {
        return Norm.of(query.prologue());
    }

    Optional<ValueTerm> valueTerm(Name name) {
        return query.prologue().valueTerms().stream()
                .filter(term -> term.name().text().equals(name.text()))
                .findFirst();
    }

    Walks walks() {
        return enumerations.computeIfAbsent(graph, unused -> new Walks(this));
    }

    Declaration declared(Name name) {
        return query.prologue().declarations().stream()
                .filter(declaration -> declaration.name().text().equals(name.text()))
                .findFirst()
                .orElseThrow();
    }
}
