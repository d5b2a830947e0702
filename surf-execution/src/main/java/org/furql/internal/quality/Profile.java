package org.furql.internal.quality;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.store.DataError;

/** One profile's weights on the taxonomy, and the dimensions that a query asks for. */
final class Profile {
    private final QualityStatements facts;
    private final Node name;
    private final Map<Node, Set<Node>> parents;
    private final Map<Node, List<Node>> children = new HashMap<>();
    private final Map<Node, Double> weights = new HashMap<>();
    private final Map<String, Node> asked = new LinkedHashMap<>();

    Profile(QualityClause clause, QualityStatements facts) {
        this.facts = facts;
        parents = facts.all(QualityStatements.Property.BROADER);
        parents.forEach((child, above) -> above.forEach(parent ->
                children.computeIfAbsent(parent, absent -> new ArrayList<>()).add(child)));
        Map<Node, Set<Node>> profiles = facts.all(QualityStatements.Property.WEIGHS);
        name = clause.profile()
                .map(written -> known("profile", written, profiles.keySet()))
                .orElseGet(() -> only(profiles.keySet(), "profile"));
        profiles.getOrDefault(name, Set.of()).forEach(this::weigh);
        Set<Node> dimensions = new HashSet<>(weights.keySet());
        dimensions.addAll(parents.keySet());
        dimensions.addAll(children.keySet());
        clause.dimensions()
                .forEach(written -> ask(QualityStatements.localName(written), known("dimension", written, dimensions)));
        if (clause.dimensions().isEmpty()) {
            Node root =
                    only(weights.keySet().stream().map(this::root).collect(Collectors.toSet()), "root of the taxonomy");
            children.getOrDefault(root, List.of(root)).stream()
                    .sorted(Comparator.comparing(each -> facts.names(each).get(0)))
                    .forEach(dimension -> ask(facts.names(dimension).get(0), dimension));
        }
    }

    /** The names of the dimensions that are asked for. */
    List<String> names() {
        return List.copyOf(asked.keySet());
    }

    /** What a seriousness of 1 in the dimension adds to each score. */
    double[] shares(Node dimension, Node annotation) {
        double[] shares = new double[asked.size()];
        int column = 0;
        for (Node wanted : asked.values()) {
            List<Node> line = lineFrom(dimension);
            int depth = line.indexOf(wanted);
            if (depth >= 0 && children.containsKey(dimension)) {
                throw new DataError("the annotation " + facts.spelled(annotation) + " is in " + facts.spelled(dimension)
                        + ", which is no leaf of the taxonomy");
            }
            shares[column++] = depth < 0
                    ? 0
                    : line.subList(0, depth).stream().mapToDouble(this::weight).reduce(1, (a, b) -> a * b);
        }
        return shares;
    }

    private void weigh(Node entry) {
        for (Node dimension : facts.of(entry, QualityStatements.Property.DIMENSION)) {
            facts.number(entry, QualityStatements.Property.WEIGHT).ifPresent(weight -> {
                Double other = weights.put(dimension, weight);
                if (other != null && other != weight) {
                    throw new DataError(
                            "the profile " + facts.spelled(name) + " has two weights for " + facts.spelled(dimension));
                }
            });
        }
    }

    private double weight(Node dimension) {
        return Optional.ofNullable(weights.get(dimension))
                .orElseThrow(() -> new DataError(
                        "the profile " + facts.spelled(name) + " has no weight for " + facts.spelled(dimension)));
    }

    /** Checks all that lies under the dimension, so that a fault does not wait for an answer to meet it. */
    private void ask(String column, Node dimension) {
        if (!asked.computeIfAbsent(column, absent -> dimension).equals(dimension)) {
            throw new DataError("two dimensions are both called " + column + ", and would share a column");
        }
        lineFrom(dimension);
        Deque<Node> waiting = new ArrayDeque<>(children.getOrDefault(dimension, List.of()));
        while (!waiting.isEmpty()) {
            Node below = waiting.remove();
            lineFrom(below);
            weight(below);
            waiting.addAll(children.getOrDefault(below, List.of()));
        }
    }

    private Node root(Node dimension) {
        List<Node> line = lineFrom(dimension);
        return line.get(line.size() - 1);
    }

    /** The dimension, its parent, and so on up to the root. */
    private List<Node> lineFrom(Node dimension) {
        Set<Node> line = new LinkedHashSet<>();
        for (Set<Node> next = Set.of(dimension); !next.isEmpty(); ) {
            Node at = next.iterator().next();
            next = parents.getOrDefault(at, Set.of());
            if (!line.add(at) || next.size() > 1) {
                throw new DataError("the taxonomy is no tree: " + facts.spelled(at)
                        + (next.size() > 1 ? " has several parents" : " lies on a cycle"));
            }
        }
        return List.copyOf(line);
    }

    /** The term that was written, or else the property graph's node that goes by its local name. */
    private Node known(String kind, Node written, Set<Node> candidates) {
        if (candidates.contains(written)) {
            return written;
        }
        Set<Node> alike = candidates.stream()
                .filter(each -> facts.isUnderDefaultPrefix(written)
                        && !facts.of(each, QualityStatements.Property.ID).isEmpty()
                        && facts.names(each).contains(QualityStatements.localName(written)))
                .collect(Collectors.toSet());
        if (alike.isEmpty()) {
            throw new DataError(
                    "unknown " + kind + " " + facts.spelled(written) + "\nThe data has " + listed(candidates) + ".");
        }
        return only(alike, kind + " called " + QualityStatements.localName(written));
    }

    private Node only(Set<Node> candidates, String kind) {
        if (candidates.size() != 1) {
            throw new DataError("QTAWARE needs one " + kind + ", and the data has " + listed(candidates)
                    + "\nName what you mean: QTAWARE profile, dimension, …");
        }
        return candidates.iterator().next();
    }

    private String listed(Set<Node> terms) {
        return terms.isEmpty()
                ? "none"
                : terms.stream().map(facts::spelled).sorted().limit(20).collect(Collectors.joining(", "));
    }
}
