package org.furql.internal.remote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.syntax.Element;
import org.furql.internal.formula.TermValues;
import org.furql.internal.store.scan.GraphRef;
import org.jspecify.annotations.Nullable;

/**
 * One pattern's solutions, for the rows that come to it. It starts with a request for each row. Once there have been
 * many, it tries to fetch all solutions, up to a number in proportion to the requests made. So neither a large store
 * nor many rows cost much more than the better of the two ways.
 */
final class Lookup {
    private static final int FIRST_TRY = 8;
    private static final int ROWS_PER_REQUEST = 1_000;
    private static final int BATCH = 200;

    private final Results results;
    private final Shape shape;
    private final Map<Set<Var>, Map<Binding, Fetched>> fetched = new HashMap<>();
    private @Nullable Fetched whole;
    private long requests;
    private long nextTry = FIRST_TRY;
    private int frontierTaken;

    /** A pattern and what is wanted of it. */
    record Shape(Element pattern, SolutionShape columns, GraphRef graph) {}

    private record Fetched(List<Binding> rows, Object response) {}

    Lookup(Results results, Shape shape) {
        this.results = results;
        this.shape = shape;
    }

    /**
     * The solutions that agree with the given terms, which are for some of the columns.
     *
     * @param frontier the nodes that a search has reached; those that are new are asked about in the same request
     */
    List<Binding> solutions(Binding given, List<Node> frontier) {
        BindingBuilder sent = Binding.builder();
        given.forEach((variable, term) -> {
            if (!isInexact(term) || shape.columns().resources().contains(variable)) {
                sent.add(variable, term);
            }
        });
        return solutionsFor(sent.build(), frontier).stream()
                .filter(row -> given.varsMentioned().stream()
                        .allMatch(variable -> !row.contains(variable)
                                || results.numbers().givesAs(given.get(variable), row.get(variable))))
                .map(row -> Algebra.compatible(row, given) ? row : spelledAs(given, row))
                .toList();
    }

    private static Binding spelledAs(Binding given, Binding row) {
        BindingBuilder spelled = Binding.builder();
        row.forEach((variable, term) -> spelled.add(variable, given.contains(variable) ? given.get(variable) : term));
        return spelled.build();
    }

    /** A store may give such a literal back in a spelling under which it does not find it. */
    private static boolean isInexact(Node term) {
        return term.isLiteral() && term.getLiteralLanguage().isEmpty() && !TermValues.isPlain(term);
    }

    private List<Binding> solutionsFor(Binding given, List<Node> frontier) {
        results.checkCancelled();
        Set<Var> variables = given.varsMentioned();
        if (variables.stream()
                .anyMatch(variable -> shape.columns().resources().contains(variable)
                        && given.get(variable).isLiteral())) {
            return List.of();
        }
        if (BlankNodes.isAmong(given, variables)) {
            throw BlankNodes.refusal();
        }
        if (whole == null && variables.isEmpty()) {
            keepWhole(results.all(selection(given)));
        } else if (whole == null && !known(variables).containsKey(given)) {
            fetch(given, frontier);
        }
        Fetched found = known(variables).getOrDefault(given, new Fetched(List.of(), this));
        found.rows()
                .forEach(row -> results.blankNodes().seen(row, shape.columns().lasting(), found.response()));
        return found.rows();
    }

    /** Any solutions, up to so many. */
    List<Binding> sample(long most) {
        List<Binding> rows = results.some(selection(BindingFactory.empty()), most);
        Object response = new Object();
        rows.forEach(row -> results.blankNodes().seen(row, shape.columns().lasting(), response));
        return rows;
    }

    private Map<Binding, Fetched> known(Set<Var> variables) {
        return fetched.computeIfAbsent(
                variables, absent -> whole == null ? new HashMap<>() : byValues(whole, variables));
    }

    private void fetch(Binding given, List<Node> frontier) {
        if (++requests > nextTry) {
            results.atMost(selection(BindingFactory.empty()), ROWS_PER_REQUEST * nextTry)
                    .ifPresent(this::keepWhole);
            nextTry *= 4;
        }
        if (whole == null && !(given.size() == 1 && fetchBatch(given, frontier))) {
            List<Binding> rows = results.all(selection(given)).stream()
                    .map(row -> Binding.builder(given).addAll(row).build())
                    .toList();
            known(given.varsMentioned()).put(given, new Fetched(rows, new Object()));
        }
    }

    /** Tells whether it has fetched the given node's solutions, with those of others. */
    private boolean fetchBatch(Binding given, List<Node> frontier) {
        Var variable = given.vars().next();
        Map<Binding, Fetched> known = known(Set.of(variable));
        Set<Node> batch = new LinkedHashSet<>(List.of(given.get(variable)));
        for (; frontierTaken < frontier.size() && batch.size() < BATCH; frontierTaken++) {
            if (!known.containsKey(BindingFactory.binding(variable, frontier.get(frontierTaken)))) {
                batch.add(frontier.get(frontierTaken));
            }
        }
        if (batch.size() == 1 || !given.get(variable).isURI()) {
            return false;
        }
        DistinctQuery open = selection(BindingFactory.empty());
        String values = batch.stream()
                .map(PatternText::term)
                .collect(Collectors.joining(" ", "VALUES " + variable + " { ", " } "));
        Fetched all = new Fetched(
                results.all(new DistinctQuery(values + open.where(), open.columns(), open.graph())), new Object());
        batch.forEach(
                node -> known.put(BindingFactory.binding(variable, node), new Fetched(List.of(), all.response())));
        known.putAll(byValues(all, Set.of(variable)));
        return true;
    }

    private void keepWhole(List<Binding> rows) {
        whole = new Fetched(rows, new Object());
        fetched.clear();
    }

    private static Map<Binding, Fetched> byValues(Fetched all, Set<Var> variables) {
        Map<Binding, Fetched> parts = new HashMap<>();
        for (Binding row : all.rows()) {
            BindingBuilder key = Binding.builder();
            variables.forEach(variable -> key.add(variable, row.get(variable)));
            parts.computeIfAbsent(key.build(), absent -> new Fetched(new ArrayList<>(), all.response()))
                    .rows()
                    .add(row);
        }
        return parts;
    }

    private DistinctQuery selection(Binding given) {
        return new DistinctQuery(
                PatternText.of(shape.pattern(), given), shape.columns().without(given), shape.graph());
    }
}
