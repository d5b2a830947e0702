package org.furql.w3c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.util.NodeUtils;

/**
 * Pairs off the rows of two tables, up to the naming of blank nodes. Jena's own comparison takes exponential time on
 * some of the suites' tables.
 */
record RowPairing(List<Var> columns, Result.Rules rules) {
    boolean pairs(List<Binding> first, List<Binding> second) {
        List<Binding> left = rules.lax() ? first.stream().distinct().toList() : first;
        List<Binding> right = rules.lax() ? second.stream().distinct().toList() : second;
        return left.size() == right.size() && pairsRest(left, right, Map.of());
    }

    private boolean pairsRest(List<Binding> left, List<Binding> right, Map<Node, Node> names) {
        if (left.isEmpty()) {
            return true;
        }
        // Of the partners that name the blank nodes alike, one is as good as another.
        Set<Map<Node, Node>> tried = new HashSet<>();
        for (int i = 0; i < (rules.ordered() ? 1 : right.size()); i++) {
            Map<Node, Node> more = new HashMap<>(names);
            if (same(left.get(0), right.get(i), more) && tried.add(more)) {
                List<Binding> others = new ArrayList<>(right);
                others.remove(i);
                if (pairsRest(left.subList(1, left.size()), others, more)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean same(Binding a, Binding b, Map<Node, Node> names) {
        return columns.stream().allMatch(column -> same(a.get(column), b.get(column), names));
    }

    private boolean same(Node a, Node b, Map<Node, Node> names) {
        if (a == null || b == null) {
            return a == b;
        } else if (a.isTripleTerm() && b.isTripleTerm()) {
            return same(a.getTriple().getSubject(), b.getTriple().getSubject(), names)
                    && same(a.getTriple().getPredicate(), b.getTriple().getPredicate(), names)
                    && same(a.getTriple().getObject(), b.getTriple().getObject(), names);
        } else if (a.isBlank() && b.isBlank()) {
            return names.containsKey(a) ? names.get(a).equals(b) : !names.containsValue(b) && names.put(a, b) == null;
        }
        return a.equals(b) || (rules.byValue() && NodeUtils.sameValue.equal(a, b));
    }
}
