package org.furql.internal.spark.command;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.spark.sql.Row;
import org.furql.internal.console.FinishedResult;
import org.furql.internal.engine.ResultGraph;
import org.furql.internal.output.ResultFormat;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.spark.plan.SparkEvaluation;
import org.furql.internal.spark.term.TermText;

/** Brings a query's answers to the driver, to be printed as {@code furql} prints them. */
final class Collected {
    private Collected() {}

    static FinishedResult of(SparkEvaluation evaluation, ResultFormat format, Consumer<String> hints) {
        CompiledQuery query = evaluation.query();
        List<Row> rows = evaluation.answers().collectAsList();
        // In Cypher a misspelt name need not empty the result.
        if (rows.isEmpty() || query.fudge().isPresent()) {
            evaluation.hints().forEach(hints);
        }
        Map<String, String> prefixes = query.prologue().prefixes();
        if (query.form() instanceof QueryTree.Ask) {
            return out -> format.write(!rows.isEmpty(), out);
        }
        return query.form() instanceof QueryTree.Construct
                ? out -> format.write(graph(query, rows), prefixes, out)
                : out -> format.write(table(query, rows), prefixes, out);
    }

    static RowSet table(CompiledQuery query, List<Row> rows) {
        List<Var> columns = query.columns();
        return RowSetStream.create(
                query.header(columns),
                Iter.map(
                        rows.iterator(),
                        row -> binding(row, columns)
                                .add(
                                        query.degreeColumn(),
                                        NodeValue.makeDouble(row.getDouble(columns.size()))
                                                .asNode())
                                .build()));
    }

    static Graph graph(CompiledQuery query, List<Row> rows) {
        ResultGraph graph = new ResultGraph(query.prologue().prefixes());
        graph.construct(
                ((QueryTree.Construct) query.form()).template(),
                rows.size(),
                row -> binding(rows.get(row), query.columns()).build(),
                row -> rows.get(row).getDouble(query.columns().size()));
        return graph.graph();
    }

    private static BindingBuilder binding(Row row, List<Var> columns) {
        BindingBuilder binding = Binding.builder();
        for (int i = 0; i < columns.size(); i++) {
            if (!row.isNullAt(i)) {
                binding.add(columns.get(i), TermText.read(row.getString(i)));
            }
        }
        return binding;
    }
}
