package org.furql.internal.remote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.furql.internal.flat.DeriveSupportFilters;
import org.furql.internal.flat.FlatPattern;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Pricing;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Variables;
import org.furql.internal.route.FlatEngine;

/** Runs flat patterns on another store. */
public final class RemoteFlatEngine implements FlatEngine {
    private final Results results;
    private final Set<Var> readApart;
    private final List<Node> frontier = new ArrayList<>();
    private final Set<Node> reached = new HashSet<>();
    private long sample;

    /**
     * For one run.
     *
     * @param readApart the variables that are read outside their match
     * @param sample above 0, the first pattern to run gives only so many solutions
     */
    public RemoteFlatEngine(Results results, Set<Var> readApart, long sample) {
        this.results = results;
        this.readApart = readApart;
        this.sample = sample;
    }

    @Override
    public DeriveSupportFilters supports() {
        return DeriveSupportFilters.CAUTIOUS;
    }

    @Override
    public boolean seesOuterRow() {
        return false;
    }

    @Override
    public Prepared prepare(Flat flat) {
        Lookup lookup = new Lookup(results, shape(flat));
        Set<Var> matched = Set.copyOf(flat.parts().get(0).names().values());
        return (outer, consumer) -> {
            BindingBuilder given = Binding.builder();
            outer.forEach((variable, term) -> {
                if (matched.contains(variable)) {
                    given.add(variable, term);
                }
            });
            List<Binding> solutions = sample > 0
                    ? lookup.sample(sample)
                    : lookup.solutions(given.build(), flat.onward().isPresent() ? frontier : List.of());
            sample = 0;
            flat.onward()
                    .ifPresent(onward -> solutions.stream()
                            .map(row -> row.get(onward))
                            .filter(node -> node.isURI() && reached.add(node))
                            .forEach(frontier::add));
            return together(solutions, flat.parts()).stream().allMatch(consumer);
        };
    }

    private Lookup.Shape shape(Flat flat) {
        Set<Var> resources = new HashSet<>();
        Set<Var> fleeting = new HashSet<>();
        for (FlatPattern part : flat.parts()) {
            for (Edge edge : part.edges()) {
                Set<Var> inner = Variables.plus(
                        Variables.among(
                                edge.triple().getSubject(), edge.triple().getPredicate()),
                        edge.reifiers());
                if (edge.reifiers().contains(Pricing.REIFIER)) {
                    fleeting.add(part.names().get(Pricing.REIFIER));
                }
                if (edge.role() instanceof Role.Relationship role) {
                    inner.add(role.twin());
                    if (!role.named() && !readApart.contains(role.twin())) {
                        fleeting.add(part.names().get(role.twin()));
                    }
                }
                // What is a subject only in A may still be a literal in B.
                inner.stream()
                        .map(part.names()::get)
                        .filter(name -> part.equals(flat.parts().get(0))
                                || !flat.parts().get(0).names().containsValue(name))
                        .forEach(resources::add);
            }
        }
        List<Var> keys = flat.parts().get(0).names().values().stream()
                .filter(name -> !fleeting.contains(name))
                .toList();
        return new Lookup.Shape(
                flat.pattern(), new SolutionShape(flat.columns(), keys, resources, fleeting), flat.graph());
    }

    /** A store may give the solutions of one match apart. */
    private static List<Binding> together(List<Binding> solutions, List<FlatPattern> parts) {
        if (parts.isEmpty() || solutions.size() < 2) {
            return solutions;
        }
        Collection<Var> names = parts.get(0).names().values();
        return solutions.stream()
                .collect(Collectors.groupingBy(
                        row -> names.stream().map(row::get).toList(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(same -> together(same, parts.subList(1, parts.size())).stream())
                .toList();
    }
}
