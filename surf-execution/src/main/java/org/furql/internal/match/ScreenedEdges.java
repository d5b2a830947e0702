package org.furql.internal.match;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.IntPredicate;
import org.furql.internal.context.QueryContext;
import org.furql.internal.formula.Mapping;
import org.furql.internal.path.Edges;

/** Those of some edges that are relationships. The node that they are asked for is taken to be one. */
final class ScreenedEdges implements Edges {
    private final Edges all;
    private final QueryContext query;
    private final Int2ObjectMap<Boolean> types = new Int2ObjectOpenHashMap<>();

    ScreenedEdges(Edges all, QueryContext query) {
        this.all = all;
        this.query = query;
    }

    @Override
    public void from(int node, Visitor visitor) {
        all.from(node, (predicate, target, degree) -> {
            if (isType(predicate) && query.view().isNode(target)) {
                visitor.visit(predicate, target, degree);
            }
        });
    }

    @Override
    public boolean sources(IntPredicate visitor) {
        return all.sources(node -> !query.view().isNode(node) || visitor.test(node));
    }

    private boolean isType(int predicate) {
        return types.computeIfAbsent(
                predicate, (int id) -> Mapping.mayBeType(query.terms().term(id)));
    }
}
