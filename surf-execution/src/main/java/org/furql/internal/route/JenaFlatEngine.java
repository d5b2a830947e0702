package org.furql.internal.route;

import java.time.Duration;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.engine.main.StageBuilder;
import org.apache.jena.sparql.util.Context;
import org.furql.internal.flat.DeriveSupportFilters;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.scan.Storage;

/** Runs flat patterns on Jena's solvers, in the order written. */
public final class JenaFlatEngine implements FlatEngine {
    private final Storage storage;
    private final Catalog catalog;
    private final ExecutionContext context;
    private long nanosInJena;

    public JenaFlatEngine(Storage storage, Catalog catalog, ExecutionContext context) {
        this.storage = storage;
        this.catalog = catalog;
        this.context = context;
    }

    /** The time that Jena has taken to find solutions and decode their terms. */
    public Duration timeInJena() {
        return Duration.ofNanos(nanosInJena);
    }

    @Override
    public DeriveSupportFilters supports() {
        return DeriveSupportFilters.STANDARD;
    }

    @Override
    public boolean seesOuterRow() {
        return true;
    }

    @Override
    public Prepared prepare(Flat flat) {
        Op op = NestedLoops.of(flat.pattern());
        Context settings = context.getContext().copy();
        QC.setFactory(settings, LookupExecutor::new);
        StageBuilder.setGenerator(settings, new OrderedStages(storage, catalog, flat.graph()));
        ExecutionContext inGraph = ExecutionContext.create(context.getDataset(), storage.graph(flat.graph()), settings);
        return (given, consumer) -> {
            long start = System.nanoTime();
            QueryIterator solutions = QC.execute(op, given, inGraph);
            try {
                while (solutions.hasNext()) {
                    Binding solution = decode(solutions.next(), flat.columns());
                    nanosInJena += System.nanoTime() - start;
                    if (!consumer.test(solution)) {
                        return false;
                    }
                    start = System.nanoTime();
                }
                nanosInJena += System.nanoTime() - start;
                return true;
            } finally {
                solutions.close();
            }
        };
    }

    /** TDB2's solutions decode a term each time that it is read. */
    private static Binding decode(Binding solution, List<Var> columns) {
        BindingBuilder decoded = Binding.builder();
        for (Var column : columns) {
            Node term = solution.get(column);
            if (term != null) {
                decoded.add(column, term);
            }
        }
        return decoded.build();
    }
}
