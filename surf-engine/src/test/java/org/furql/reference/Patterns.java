package org.furql.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.Selection;

/** Evaluates graph patterns from the inside out, with nested loops. */
final class Patterns {
    private static final int MOST_ROWS = 400;

    private Patterns() {}

    static List<Row> rows(Pattern.Group group, Context context) {
        return existing(
                unfiltered(group, context).stream().map(row -> row.and(filters(group, row, context), context.norm())));
    }

    /** The matches of OPTIONAL's right side for one left row, at the right side's own degree. */
    static List<Row> matches(Row left, List<Row> unfiltered, Pattern.Group right, Context context) {
        return existing(unfiltered.stream()
                .filter(left::agreesWith)
                .map(match -> new Row(left.values(), 1).join(match))
                .map(match -> match.and(filters(right, match, context), context.norm())));
    }

    static List<Row> unfiltered(Pattern.Group group, Context context) {
        return unfiltered(group.elements(), context);
    }

    private static List<Row> unfiltered(List<Pattern> elements, Context context) {
        List<Row> rows = List.of(new Row(context.outer(), 1));
        for (int i = 0; i < elements.size(); i++) {
            rows = existing(apply(elements.get(i), elements.subList(0, i), rows, context));
        }
        return rows.stream()
                .map(row -> row.only(variable -> !variable.isBlankNodeVar()))
                .toList();
    }

    private static double filters(Pattern.Group group, Row row, Context context) {
        double degree = 1;
        for (Pattern element : group.elements()) {
            if (element instanceof Pattern.Filter filter) {
                degree =
                        context.norm().and(degree, new Expressions(context, row, List.of()).degree(filter.condition()));
            }
        }
        return degree;
    }

    private static Stream<Row> apply(Pattern element, List<Pattern> before, List<Row> rows, Context context) {
        if (element instanceof Pattern.Filter) {
            return rows.stream();
        } else if (element instanceof Pattern.Bind bind) {
            return rows.stream()
                    .map(row -> row.with(
                            bind.variable().variable(),
                            new Expressions(context, row, List.of()).value(bind.expression())));
        } else if (element instanceof Pattern.OptionalPattern optional) {
            List<Row> right = unfiltered(optional.pattern(), context);
            return rows.stream().flatMap(row -> {
                List<Row> matches = existing(matches(row, right, optional.pattern(), context).stream()
                        .map(match -> row.join(match, context.norm())));
                return matches.isEmpty() ? Stream.of(row) : matches.stream();
            });
        } else if (element instanceof Pattern.Lateral lateral) {
            return rows.stream()
                    .flatMap(row -> rows(
                                    lateral.pattern(),
                                    context.beside(row.only(variable -> !variable.isBlankNodeVar())
                                            .values()))
                            .stream()
                            .filter(row::agreesWith)
                            .map(other -> row.join(other, context.norm())));
        } else if (element instanceof Pattern.Minus minus) {
            Set<Var> foreign = foreignTo(before, context);
            foreign.addAll(foreignTo(minus.pattern().elements(), context));
            List<Row> right = rows(minus.pattern(), context).stream()
                    .map(row -> row.only(variable -> !foreign.contains(variable)))
                    .toList();
            return rows.stream()
                    .map(row -> row.and(
                            1
                                    - Row.best(right.stream()
                                            .filter(row::agreesWith)
                                            .filter(match -> !Collections.disjoint(
                                                    row.values().keySet(),
                                                    match.values().keySet()))),
                            context.norm()));
        }
        List<Row> right = alone(element, context);
        return rows.stream()
                .flatMap(row -> right.stream().filter(row::agreesWith).map(other -> row.join(other, context.norm())));
    }

    /** The outer variables that some patterns do not bind themselves. MINUS does not count those as shared. */
    private static Set<Var> foreignTo(List<Pattern> elements, Context context) {
        Set<Var> foreign = new HashSet<>(context.outer().keySet());
        if (!foreign.isEmpty()) {
            List<Row> rows = unfiltered(elements, context.substituting(Map.of()).withConstants(context.constants()));
            rows.forEach(row -> foreign.removeAll(row.values().keySet()));
            if (!rows.isEmpty()
                    && !foreign.isEmpty()
                    && elements.stream().anyMatch(Pattern.OptionalPattern.class::isInstance)) {
                throw new NoVerdict(
                        "SPARQL leaves open whether MINUS shares an outer variable that an OPTIONAL did not bind");
            }
        }
        return foreign;
    }

    static List<Row> alone(Pattern element, Context context) {
        if (element instanceof Pattern.TriplePattern pattern) {
            return triples(pattern, context);
        } else if (element instanceof Pattern.PathPattern pattern) {
            return new PathPatterns(context).rows(pattern);
        } else if (element instanceof Pattern.NamedPath named) {
            return new PathPatterns(context).rows(named);
        } else if (element instanceof Pattern.Group group) {
            return rows(group, context);
        } else if (element instanceof Pattern.Union union) {
            return existing(union.branches().stream().flatMap(branch -> rows(branch, context).stream()));
        } else if (element instanceof Pattern.Values values) {
            return values.rows().stream().map(row -> new Row(row, 1)).toList();
        } else if (element instanceof Pattern.InGraph inGraph) {
            return existing(context.dataset().named().entrySet().stream()
                    .flatMap(graph -> rows(inGraph.pattern(), context.in(graph.getValue())).stream()
                            .flatMap(row -> bind(row, inGraph.name(), graph.getKey()))));
        } else if (element instanceof Selection selection) {
            Map<Var, Node> seen = new HashMap<>(context.lateral());
            seen.keySet()
                    .removeIf(variable -> selection.star().isEmpty()
                            && selection.columns().stream()
                                    .noneMatch(
                                            column -> column.name().variable().equals(variable)));
            return Selections.answers(selection, context.beside(seen)).slice();
        } else if (element instanceof Pattern.Reified reified) {
            return context.graph()
                    .reified()
                    .flatMap(triple -> context.graph().reifiersOf(triple).stream()
                            .flatMap(reifier -> bind(new Row(Map.of(), 1), reified.reifier(), reifier))
                            .flatMap(row -> bind(row, reified.triple(), triple)))
                    .toList();
        }
        throw new UnsupportedOperationException("the reference does not evaluate " + element);
    }

    private static List<Row> triples(Pattern.TriplePattern pattern, Context context) {
        Triple wanted = pattern.triple();
        Node object = context.dataset().spelling().apply(wanted.getObject());
        List<Row> rows = new ArrayList<>();
        context.defined(wanted.getPredicate()).orElse(context.graph().degrees()).forEach((triple, degree) -> {
            if (wanted.getPredicate().isURI() && !wanted.getPredicate().equals(triple.getPredicate())) {
                return;
            }
            Stream<Row> matches = bind(new Row(Map.of(), degree), wanted.getPredicate(), triple.getPredicate())
                    .flatMap(row -> bind(row, wanted.getSubject(), triple.getSubject()))
                    .flatMap(row -> bind(row, object, triple.getObject()));
            for (Node reifier : pattern.reifiers()) {
                matches = matches.flatMap(
                        row -> context.graph().reifiersOf(triple).stream().flatMap(node -> bind(row, reifier, node)));
            }
            matches.forEach(rows::add);
        });
        return rows;
    }

    private static Stream<Row> bind(Row row, Triple wanted, Triple found) {
        return bind(row, wanted.getSubject(), found.getSubject())
                .flatMap(more -> bind(more, wanted.getPredicate(), found.getPredicate()))
                .flatMap(more -> bind(more, wanted.getObject(), found.getObject()));
    }

    static Stream<Row> bind(Row row, Node wanted, Node found) {
        if (wanted.isTripleTerm()) {
            return found.isTripleTerm() ? bind(row, wanted.getTriple(), found.getTriple()) : Stream.empty();
        }
        if (wanted instanceof Var variable) {
            Row binding = new Row(Map.of(variable, found), 1);
            return row.agreesWith(binding) ? Stream.of(row.join(binding)) : Stream.empty();
        }
        return wanted.equals(found) ? Stream.of(row) : Stream.empty();
    }

    private static List<Row> existing(Stream<Row> candidates) {
        List<Row> rows = candidates.filter(Row::exists).limit(MOST_ROWS + 1).toList();
        if (rows.size() > MOST_ROWS) {
            throw new NoVerdict("too many rows");
        }
        return rows;
    }
}
