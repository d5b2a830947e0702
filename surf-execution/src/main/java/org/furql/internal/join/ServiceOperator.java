package org.furql.internal.join;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Service;

/** Joins each row with the solutions of a SERVICE. Each endpoint is asked once. */
public final class ServiceOperator implements Operator {
    private final Service service;
    private final OperatorScope scope;
    private final Set<Var> columns;
    private final ColumnReader endpoints;
    private final HashProbe probe;
    private final Int2ObjectOpenHashMap<JoinHashTable> tables = new Int2ObjectOpenHashMap<>();

    public ServiceOperator(Service service, Wiring wiring) {
        this.service = service;
        scope = wiring.scope();
        columns = new LinkedHashSet<>(service.service().variables());
        endpoints = wiring.reader(service.service().call().getService());
        probe = new HashProbe(wiring, columns, service.keys());
    }

    @Override
    public boolean push(Batch rows) {
        int[] ids = endpoints.of(rows);
        boolean more = true;
        for (int first = 0, until; more && first < rows.size(); first = until) {
            until = first + 1;
            while (until < rows.size() && ids[until] == ids[first]) {
                until++;
            }
            more = probe.join(rows, first, until, tables.computeIfAbsent(ids[first], this::ask));
        }
        return more;
    }

    private JoinHashTable ask(int endpoint) {
        OpService call = service.service().call();
        Node iri = endpoint == Batch.UNBOUND
                ? call.getService()
                : scope.query().terms().term(endpoint);
        JoinHashTable table = new JoinHashTable(scope, columns, service.keys());
        TermRows solutions = new TermRows(new Wiring(scope.independent(0), Set.of(), columns, table));
        RemoteCall.forEach(
                new OpService(iri, call.getSubOp(), call.getSilent()),
                scope.query().functions(),
                solution -> solutions.add(solution::get));
        solutions.flush();
        return table.ready();
    }
}
