package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.furql.internal.spark.term.TermText;

/** Matches the columns of a table with a pattern's terms and variables. */
final class Scan {
    private final Map<Var, Column> terms = new LinkedHashMap<>();
    private Dataset<Row> table;

    Scan(Dataset<Row> table) {
        this.table = table;
    }

    /** A term must be the column's. A variable takes it, or must agree with it where it has come before. */
    Scan match(Node node, Column column) {
        Column known = node.isVariable() ? terms.putIfAbsent(Var.alloc(node), column) : TermText.constant(node);
        if (known != null) {
            table = table.where(column.equalTo(known));
        }
        return this;
    }

    /** The same for each element of a list. */
    void matchEach(Var variable, Column list) {
        String element = "element" + table.columns().length;
        table = table.withColumn(element, explode(list));
        match(variable, col(element));
    }

    Rows rows(Column degree) {
        return Rows.of(table, terms, degree);
    }
}
