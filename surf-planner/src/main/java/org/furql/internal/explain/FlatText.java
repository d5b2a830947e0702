package org.furql.internal.explain;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.query.Syntax;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.furql.internal.flat.DeriveSupportFilters;
import org.furql.internal.flat.FlatPattern;
import org.furql.internal.flat.FlatStatement;
import org.furql.internal.flat.FlattenMatches;
import org.furql.internal.flat.Reification;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/** Prints the flat SPARQL of a plan as one query that any engine can run. */
public final class FlatText {
    private FlatText() {}

    /**
     * A plan that has several matches gives their union.
     *
     * @param reification by the name of the GRAPH around a match, and by predicate
     * @param defaultGraphs what FROM would name; none for the dataset's own default graph
     */
    public static String of(
            PhysicalPlan plan,
            DeriveSupportFilters supports,
            BiFunction<Optional<Node>, Node, Reification> reification,
            List<Node> defaultGraphs,
            Map<String, String> prefixes) {
        Set<Var> variables = new HashSet<>();
        for (GraphRead read : plan.reads()) {
            variables.addAll(Variables.mentioned(read.pattern()));
            read.optional().ifPresent(a -> variables.addAll(Variables.mentioned(a)));
            read.graph().ifPresent(name -> variables.addAll(Variables.among(name)));
        }
        FlattenMatches flatten = new FlattenMatches(variables, supports);
        Set<Var> columns = new LinkedHashSet<>();
        List<Element> parts = new ArrayList<>();
        for (GraphRead read : plan.reads()) {
            read.graph().ifPresent(name -> columns.addAll(Variables.among(name)));
            for (Element part :
                    parts(read, flatten, predicate -> reification.apply(read.graph(), predicate), columns)) {
                parts.add(read.graph()
                        .map(name -> group(new ElementNamedGraph(name, part)))
                        .orElse(part));
            }
        }
        Query query = new Query();
        query.setQuerySelectType();
        query.setQueryResultStar(columns.isEmpty());
        columns.forEach(query::addResultVar);
        query.setQueryPattern(union(parts));
        defaultGraphs.forEach(name -> query.addGraphURI(name.getURI()));
        return withUsedPrefixes(query, prefixes);
    }

    private static List<Element> parts(
            GraphRead read, FlattenMatches flatten, Function<Node, Reification> held, Set<Var> columns) {
        if (read.pattern() instanceof Plan.Match b && read.optional().isPresent()) {
            FlatStatement statement = flatten.flatten(b, read.optional().get(), held);
            columns.addAll(statement.columns());
            return List.of(statement.element());
        }
        // A path search asks for the edges of each of its predicates.
        List<Plan.Match> matches = read.pattern() instanceof Plan.Match match
                ? List.of(match)
                : read.edges().stream()
                        .map(edge -> new Plan.Match(List.of(edge), List.of()))
                        .toList();
        List<Element> parts = new ArrayList<>();
        for (Plan.Match match : matches) {
            FlatPattern flat = flatten.flatten(match, Set.of(), held);
            columns.addAll(flat.columns());
            parts.add(flat.element());
        }
        return parts;
    }

    private static Element union(List<Element> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? new ElementGroup() : parts.get(0);
        }
        ElementUnion union = new ElementUnion();
        parts.forEach(union::addElement);
        return group(union);
    }

    private static Element group(Element only) {
        ElementGroup group = new ElementGroup();
        group.addElement(only);
        return group;
    }

    private static String withUsedPrefixes(Query query, Map<String, String> prefixes) {
        String unabridged = query.serialize(Syntax.syntaxSPARQL_12);
        new TreeMap<>(prefixes).forEach((prefix, namespace) -> {
            if (unabridged.contains("<" + namespace)) {
                query.setPrefix(prefix, namespace);
            }
        });
        return query.serialize(Syntax.syntaxSPARQL_12);
    }
}
