package org.furql.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.parser.syntax.ValueTerm;

/**
 * A naive evaluator of FURQL, written from the language's definition. Of the product it uses the parser alone.
 *
 * <p>A new form of the language needs a branch in {@link Patterns} or {@link Expressions}, a {@link Construct}, and a
 * way for {@link RandomQuery} to write it.
 */
final class Reference {
    private Reference() {}

    /** SELECT's rows; for ASK one empty row or none; for CONSTRUCT a row for each triple, in any order. */
    static Ranked answer(QueryTree query, FuzzyDataset data, String interpretation) {
        Context context = Context.of(query, data, interpretation);
        query.prologue().valueTerms().stream()
                .filter(ValueTerm.Fitted.class::isInstance)
                .forEach(term -> context.declared(term.name()));
        if (query.prologue().source().text().contains(" medium")) {
            context.declared(new Name("medium", new Span(0, 0)));
        }
        Ranked answers = Selections.answers(query.selection(), context);
        if (query.form() instanceof QueryTree.Ask) {
            return unordered(truth(!answers.rows().isEmpty()));
        } else if (query.form() instanceof QueryTree.Construct construct) {
            return unordered(table(instantiate(construct.template(), answers.slice())));
        }
        return answers;
    }

    static List<Row> truth(boolean holds) {
        return holds ? List.of(new Row(Map.of(), 1)) : List.of();
    }

    static List<Row> table(Map<Triple, Double> graph) {
        List<Row> rows = new ArrayList<>();
        graph.forEach((triple, degree) -> rows.add(new Row(
                Map.of(
                        Var.alloc("s"),
                        triple.getSubject(),
                        Var.alloc("p"),
                        triple.getPredicate(),
                        Var.alloc("o"),
                        triple.getObject()),
                degree)));
        return rows;
    }

    private static Map<Triple, Double> instantiate(List<Triple> template, List<Row> rows) {
        Map<Triple, Double> graph = new HashMap<>();
        for (Row row : rows) {
            UnaryOperator<Node> value = node -> row.values().getOrDefault(node, node);
            for (Triple pattern : template) {
                Node subject = value.apply(pattern.getSubject());
                Triple triple = Triple.create(subject, pattern.getPredicate(), value.apply(pattern.getObject()));
                if (triple.isConcrete() && (subject.isURI() || subject.isBlank())) {
                    graph.merge(triple, row.degree(), Math::max);
                }
            }
        }
        return graph;
    }

    private static Ranked unordered(List<Row> rows) {
        return new Ranked(
                rows.stream().map(row -> new Ranked.Entry(row, List.of())).toList(), 0, Long.MAX_VALUE);
    }
}
