package org.furql.internal.match;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.apache.jena.graph.Node;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.store.index.Relation;

/** The relations of a pattern's predicate, by its id. */
final class RelationLookup {
    private final OperatorScope scope;
    private final Node written;
    private final Int2ObjectOpenHashMap<Relation> known = new Int2ObjectOpenHashMap<>(2);

    RelationLookup(OperatorScope scope, Node written) {
        this.scope = scope;
        this.written = written;
    }

    Relation of(int predicate) {
        Relation relation = known.get(predicate);
        if (relation == null) {
            QueryContext query = scope.query();
            relation = query.index()
                    .orElseThrow()
                    .relation(
                            scope.graph(), written.isVariable() ? query.terms().term(predicate) : written);
            known.put(predicate, relation);
        }
        return relation;
    }
}
