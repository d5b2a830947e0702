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
        boolean more = true;
        for (int row = 0; more && row < rows.size(); row++) {
            Relation relation = relations.of(ids[1][row]);
            Adjacency reifiers = relation.reifiers();
            int edge = relation.forward().position(ids[0][row], ids[2][row]);
            int own = reifiers.row(edge);
            if (own == Adjacency.NONE) {
                more = relationship == null
                        || add(rows, row, nothing, relation.forward().degree(edge));
                continue;
            }
            for (int position = reifiers.start(own); more && position < reifiers.end(own); position++) {
                more = add(rows, row, reifiers.target(position), reifiers.degree(position));
            }
        }
        return more && output.flush();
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
