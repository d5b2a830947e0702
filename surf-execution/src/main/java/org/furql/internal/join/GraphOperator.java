package org.furql.internal.join;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Graphs;
import org.furql.internal.context.NestedArguments;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.InGraph;
import org.furql.internal.physical.VariableMask;
import org.furql.internal.store.scan.GraphRef;

/** Runs a pipeline in a named graph: the one that a row names, or else each in turn. */
public final class GraphOperator implements Operator {
    /** Beyond this many graphs their operators are not kept, since each has its own buffers. */
    private static final int MOST_KEPT = 256;

    private final InGraph graph;
    private final QueryContext query;
    private final BranchMerger merger;
    private final NestedArguments arguments;
    private final ColumnReader names;
    private final int slot;
    private final int[] positions;
    private final Map<Node, Operator> operators = new HashMap<>();

    public GraphOperator(InGraph graph, Wiring wiring) {
        this.graph = graph;
        OperatorScope scope = wiring.scope();
        query = scope.query();
        merger = new BranchMerger(wiring, graph.inner().results());
        arguments = new NestedArguments(scope, wiring.inputs(), graph.inner().arguments(), VariableMask.NONE, false);
        names = wiring.reader(graph.name());
        slot = graph.inner().arguments().contains(graph.name()) ? scope.slot(Var.alloc(graph.name())) : Wiring.UNREAD;
        positions = new int[scope.batchRows()];
    }

    @Override
    public boolean push(Batch rows) {
        return merger.merge(rows, this::runGraphs);
    }

    private boolean runGraphs(Batch rows, int first, int until) {
        int[] ids = names.of(rows);
        Int2ObjectLinkedOpenHashMap<IntArrayList> byName = new Int2ObjectLinkedOpenHashMap<>();
        for (int row = first; row < until; row++) {
            byName.computeIfAbsent(ids[row], absent -> new IntArrayList()).add(row);
        }
        for (int id : byName.keySet().toIntArray()) {
            for (Node name : graphsFor(id)) {
                if (!runIn(name, rows, byName.get(id))) {
                    return false;
                }
            }
        }
        return true;
    }

    private Collection<Node> graphsFor(int id) {
        Graphs graphs = query.graphs();
        if (id == Batch.UNBOUND) {
            return graphs.named();
        }
        Node name = query.terms().term(id);
        return (graph.name().isVariable()
                        ? graphs.named().contains(name)
                        : operators.containsKey(name) || graphs.contains(name))
                ? List.of(name)
                : List.of();
    }

    private boolean runIn(Node name, Batch rows, IntArrayList chosen) {
        Operator operator = operators.get(name);
        if (operator == null) {
            operator = merger.compile(graph.inner(), GraphRef.of(name));
            if (operators.size() < MOST_KEPT) {
                operators.put(name, operator);
            }
        }
        chosen.getElements(0, positions, 0, chosen.size());
        Batch given = arguments.of(rows, positions, chosen.size());
        if (slot != Wiring.UNREAD) {
            Arrays.fill(given.column(slot), 0, given.size(), query.terms().id(name));
        }
        return operator.push(given);
    }
}
