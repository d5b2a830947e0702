package org.furql.internal.results;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.summary.GraphSummary;

/** A summary as a table of answers, for the formats that those have. */
public final class SummaryRows {
    private static final List<Var> COLUMNS =
            Var.varList(List.of("statement", "share", "base", "support", "query", "degree"));

    private SummaryRows() {}

    public static RowSet of(GraphSummary summary) {
        return RowSetStream.create(
                COLUMNS, summary.statements().stream().map(SummaryRows::row).iterator());
    }

    private static Binding row(GraphSummary.Line line) {
        List<NodeValue> cells = List.of(
                NodeValue.makeString(line.text()),
                NodeValue.makeDouble(line.share()),
                NodeValue.makeDouble(line.base()),
                NodeValue.makeDouble(line.support()),
                NodeValue.makeString(line.query()),
                NodeValue.makeDouble(line.degree()));
        BindingBuilder row = Binding.builder();
        IntStream.range(0, cells.size())
                .forEach(at -> row.add(COLUMNS.get(at), cells.get(at).asNode()));
        return row.build();
    }
}
