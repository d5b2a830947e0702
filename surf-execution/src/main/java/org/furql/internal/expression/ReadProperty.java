package org.furql.internal.expression;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** Gives the ids of a property's values for the rows of a batch. Only a list is looked up by term. */
final class ReadProperty implements Function<Batch, int[]>, Edges.Visitor {
    private final Node key;
    private final ColumnReader holders;
    private final QueryContext query;
    private final Edges edges;
    private final boolean mayBeList;
    private final int[] ids;
    private final int[] ends;

    /** The property's triples, if they are on the index and no holder has several. */
    private final @Nullable Adjacency single;

    private int values;
    private int value;

    ReadProperty(Value.Property property, OperatorScope scope, Set<Var> inputs) {
        key = property.key();
        holders = scope.reader(property.holder(), inputs);
        query = scope.query();
        edges = query.access().edges(scope.graph(), Optional.of(key), Role.CRISP, false);
        mayBeList = query.view().mayBeList(key);
        ids = new int[scope.batchRows()];
        ends = new int[ids.length];
        single = query.index()
                .map(index -> index.relation(scope.graph(), key).forward())
                .filter(relation -> !mayBeList && relation.isFunctional())
                .orElse(null);
    }

    @Override
    public int[] apply(Batch rows) {
        int[] column = holders.of(rows);
        if (single != null) {
            readAll(single, column, rows.size());
            return ids;
        }
        for (int row = 0; row < rows.size(); row++) {
            ids[row] = row > 0 && column[row] == column[row - 1] ? ids[row - 1] : read(column[row]);
        }
        return ids;
    }

    private void readAll(Adjacency relation, int[] column, int count) {
        relation.ranges(column, 0, count, ids, ends);
        for (int row = 0; row < count; row++) {
            ids[row] = ids[row] < ends[row] ? relation.target(ids[row]) : Batch.UNBOUND;
        }
        for (int row = 0, literal = Batch.UNBOUND; row < count; row++) {
            ids[row] =
                    ids[row] == literal || ids[row] == Batch.UNBOUND || isLiteral(ids[row]) ? ids[row] : Batch.UNBOUND;
            literal = ids[row];
        }
    }

    private boolean isLiteral(int id) {
        return query.terms().kind(id) > TermKind.RESOURCE
                || query.terms().term(id).isLiteral();
    }

    private int read(int holder) {
        if (holder == Batch.UNBOUND) {
            return holder;
        }
        values = 0;
        value = Batch.UNBOUND;
        if (!mayBeList) {
            edges.from(holder, this);
        }
        return mayBeList || values > 1
                ? query.view().idOf(query.view().property(query.terms().term(holder), key))
                : value;
    }

    @Override
    public void visit(int predicate, int target, double degree) {
        if (isLiteral(target)) {
            values++;
            value = target;
        }
    }
}
