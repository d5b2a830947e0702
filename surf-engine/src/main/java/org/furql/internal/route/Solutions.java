package org.furql.internal.route;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.furql.internal.flat.FlatPattern;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Step;
import org.furql.internal.row.Terms;
import org.furql.internal.score.Degrees;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.DegreeRules;
import org.jspecify.annotations.Nullable;

/** The solutions of one flat pattern that make one match: the same terms, with any choice of reifiers. */
final class Solutions {
    private final FlatPattern pattern;
    private final Frame frame;
    private final Terms terms;
    private final DegreeRules rules;
    private final Var[] names;
    private final int[] slots;
    private final int[] before;
    private final @Nullable Node[] current;
    private boolean open;
    private double best;

    Solutions(FlatPattern pattern, Frame frame, Terms terms, DegreeRules rules) {
        this.pattern = pattern;
        this.frame = frame;
        this.terms = terms;
        this.rules = rules;
        names = pattern.names().values().toArray(Var[]::new);
        slots = frame.slotsOf(pattern.names().keySet());
        before = new int[slots.length];
        current = new Node[slots.length];
    }

    /** Whether a match is open and the solution is not one of its. */
    boolean endsBefore(Binding solution) {
        for (int i = 0; open && i < names.length; i++) {
            if (!solution.get(names[i]).equals(current[i])) {
                return true;
            }
        }
        return false;
    }

    /** Takes a solution of the open match, or opens a match with it, which binds its variables in the frame. */
    void add(Binding solution) {
        if (!open) {
            open = true;
            best = 0;
            frame.copy(slots, before, 0);
            for (int i = 0; i < names.length; i++) {
                Node term = solution.get(names[i]);
                current[i] = term;
                if (before[i] == Frame.UNBOUND) {
                    frame.slots()[slots[i]] = terms.id(term);
                }
            }
        }
        best = Degrees.or(best, degreeOf(solution));
    }

    /** Hands the open match, if there is one, to the step, and unbinds its variables. */
    boolean close(Step next) {
        if (!open) {
            return true;
        }
        open = false;
        boolean more = best < Degrees.TOLERANCE || next.accept(best);
        for (int i = 0; i < slots.length; i++) {
            frame.slots()[slots[i]] = before[i];
        }
        return more;
    }

    private double degreeOf(Binding solution) {
        double degree = 1;
        for (FlatPattern.Reading reading : pattern.readings()) {
            Node value = solution.get(reading.variable());
            if (value != null) {
                Triple triple = reading.triple();
                Node predicate = term(triple.getPredicate());
                DegreeRule rule = rules.of(predicate);
                if (rule.property().equals(reading.property())) {
                    Triple matched = Triple.create(term(triple.getSubject()), predicate, term(triple.getObject()));
                    degree = Degrees.and(degree, rule.degree(value, matched));
                }
            }
        }
        return degree;
    }

    private Node term(Node node) {
        return node.isVariable() ? terms.term(frame.read(frame.reference(node))) : node;
    }
}
