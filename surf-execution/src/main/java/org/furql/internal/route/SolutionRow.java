package org.furql.internal.route;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.score.Logic;

/** The current solution of a flat query: a slot for each variable, which holds a term's id. */
public final class SolutionRow {

    private final Terms terms;
    private final Logic logic;
    private final Map<Var, Integer> positions = new LinkedHashMap<>();
    private final int[] slots;

    public SolutionRow(Set<Var> variables, Terms terms, Logic logic) {
        this.logic = logic;
        this.terms = terms;
        variables.forEach(variable -> positions.put(variable, positions.size()));
        slots = new int[positions.size()];
        Arrays.fill(slots, Batch.UNBOUND);
    }

    /** What joins degrees in it. */
    public Logic logic() {
        return logic;
    }

    /** The live array, for callers to read and write. */
    public int[] slots() {
        return slots;
    }

    public Set<Var> variables() {
        return positions.keySet();
    }

    public int slot(Var variable) {
        return requireNonNull(positions.get(variable), () -> "no slot for " + variable);
    }

    public int[] slotsOf(Collection<Var> variables) {
        return variables.stream().mapToInt(this::slot).toArray();
    }

    /** A pattern's variable or constant as one int: a slot, or the complement of an id. See {@link #read}. */
    public int reference(Node node) {
        return node.isVariable() ? slot(Var.alloc(node)) : ~terms.storedId(node);
    }

    /** The id that a {@link #reference} stands for now, or {@link Batch#UNBOUND}. */
    public int read(int reference) {
        return reference < 0 ? ~reference : slots[reference];
    }

    /** Copies the values of some slots into an array, from an offset on. */
    public void copy(int[] from, int[] into, int offset) {
        for (int i = 0; i < from.length; i++) {
            into[offset + i] = slots[from[i]];
        }
    }
}
