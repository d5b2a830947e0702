package org.furql.internal.match;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.formula.Mapping;
import org.furql.internal.score.Degrees;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.index.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Binds a variable to each reifier of the triple that a row has just matched. For a relationship these are its twins,
 * each with its own degree, and a triple without any is one relationship.
 */
final class ReifierOperator implements Operator {
    private final ColumnReader[] triple;
    private final ColumnReader given;
    private final RelationLookup relations;
    private final @Nullable EdgeWeight relationship;
    private final int slot;
    private final int nothing;
    private final Output output;
    private int[] edges = {};
    private int[] firsts = {};
    private int[] ends = {};

    ReifierOperator(Triple pattern, Var variable, Optional<EdgeWeight> relationship, Wiring wiring) {
        this.relationship = relationship.orElse(null);
        triple = Stream.of(pattern.getSubject(), pattern.getPredicate(), pattern.getObject())
                .map(wiring::reader)
                .toArray(ColumnReader[]::new);
        given = wiring.reader(variable);
        relations = new RelationLookup(wiring.scope(), pattern.getPredicate());
        slot = wiring.outputSlot(variable);
        nothing = wiring.query().terms().id(Mapping.NOTHING);
        output = wiring.newOutput();
    }

    @Override
    public boolean push(Batch rows) {
        int[][] ids = ColumnReader.all(triple, rows);
        if (edges.length < rows.size()) {
            edges = new int[rows.size()];
            firsts = new int[rows.size()];
            ends = new int[rows.size()];
        }
        boolean more = true;
        for (int from = 0, until = 1; more && from < rows.size(); from = until++) {
            while (until < rows.size() && ids[1][until] == ids[1][from]) {
                until++;
            }
            more = push(rows, ids, from, until);
        }
        return more && output.flush();
    }

    /** Some rows with one predicate. Each step is taken for all of them, so that their reads from memory overlap. */
    private boolean push(Batch rows, int[][] ids, int from, int until) {
        Relation relation = relations.of(ids[1][from]);
        Adjacency reifiers = relation.reifiers();
        relation.forward().ranges(ids[0], from, until, edges, ends);
        relation.forward().narrow(ids[2], from, until, edges, ends);
        reifiers.ranges(edges, from, until, firsts, ends);
        boolean more = true;
        for (int row = from; more && row < until; row++) {
            if (firsts[row] >= ends[row]) {
                more = relationship == null
                        || add(rows, row, nothing, relation.forward().degree(edges[row]));
            }
            for (int position = firsts[row]; more && position < ends[row]; position++) {
                more = add(rows, row, reifiers.target(position), relationship == null ? 1 : reifiers.degree(position));
            }
        }
        return more;
    }

    private boolean add(Batch rows, int row, int reifier, double ownDegree) {
        int bound = given.of(rows)[row];
        if ((bound != Batch.UNBOUND && bound != reifier) || (relationship != null && ownDegree < Degrees.TOLERANCE)) {
            return true;
        }
        double degree = rows.degrees()[row];
        output.set(
                output.extend(rows, row, relationship == null ? degree : relationship.join(degree, ownDegree)),
                slot,
                reifier);
        return output.flushIfFull();
    }
}
