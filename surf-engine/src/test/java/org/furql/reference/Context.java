package org.furql.reference;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Definition;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.parser.syntax.ValueTerm;

/**
 * What a pattern or an expression is evaluated in.
 *
 * @param outer the values that an enclosing EXISTS has substituted
 * @param constants the variables that count as constants at the end of a path
 * @param enumerations the walks found so far for this query
 * @param lateral the outer values that LATERAL has substituted, which a subquery sees too
 * @param definitions those that are in sight
 */
record Context(
        QueryTree query,
        String interpretation,
        FuzzyDataset dataset,
        FuzzyGraph graph,
        Map<Var, Node> outer,
        Map<Var, Node> constants,
        Map<Var, Node> lateral,
        List<Definition> definitions,
        Map<List<Object>, Walks> enumerations) {
    static Context of(QueryTree query, FuzzyDataset data, String interpretation) {
        FuzzyDataset dataset = data.chosenBy(query);
        return new Context(
                query,
                interpretation,
                dataset,
                dataset.unnamed(),
                Map.of(),
                Map.of(),
                Map.of(),
                query.prologue().definitions(),
                new HashMap<>());
    }

    Context in(FuzzyGraph other) {
        return new Context(query, interpretation, dataset, other, outer, constants, lateral, definitions, enumerations);
    }

    Context substituting(Map<Var, Node> values) {
        return new Context(query, interpretation, dataset, graph, values, values, lateral, definitions, enumerations);
    }

    Context beside(Map<Var, Node> row) {
        return new Context(query, interpretation, dataset, graph, row, row, row, definitions, enumerations);
    }

    Context withConstants(Map<Var, Node> values) {
        return new Context(query, interpretation, dataset, graph, outer, values, lateral, definitions, enumerations);
    }

    /** The pairs of the relation, if the predicate is a defined one. */
    Optional<Map<Triple, Double>> defined(Node predicate) {
        return definitions.stream()
                .filter(each -> each.predicate().equals(predicate))
                .findFirst()
                .map(definition -> {
                    Context own = new Context(
                            query,
                            interpretation,
                            dataset,
                            graph,
                            Map.of(),
                            Map.of(),
                            Map.of(),
                            definitions.subList(0, definitions.indexOf(definition)),
                            enumerations);
                    Map<Triple, Double> pairs = new LinkedHashMap<>();
                    for (Row row : Patterns.rows(definition.body(), own)) {
                        Node subject = row.values().get(definition.subject().variable());
                        Node object = row.values().get(definition.object().variable());
                        if (subject != null && object != null) {
                            pairs.merge(Triple.create(subject, predicate, object), row.degree(), Math::max);
                        }
                    }
                    return pairs;
                });
    }

    Norm norm() {
        return Norm.of(query.prologue());
    }

    Optional<ValueTerm> valueTerm(Name name) {
        return query.prologue().valueTerms().stream()
                .filter(term -> term.name().text().equals(name.text()) && !(term instanceof ValueTerm.Fitted))
                .findFirst();
    }

    Walks walks() {
        List<Object> key = List.of(graph, definitions.size());
        if (!enumerations.containsKey(key)) {
            enumerations.put(key, new Walks(this));
        }
        return enumerations.get(key);
    }

    Declaration declared(Name name) {
        return query.prologue().declarations().stream()
                .filter(declaration -> declaration.name().text().equals(name.text()))
                .findFirst()
                .orElseGet(() -> Percentile.undeclared(name, this));
    }
}
