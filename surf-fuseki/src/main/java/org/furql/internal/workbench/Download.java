package org.furql.internal.workbench;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.engine.Prepared;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.results.TableFormat;
import org.furql.internal.score.Degrees;

/**
 * A whole result as a file, in the command's formats, with FUDGE's labels and properties. It is complete before its
 * first byte is sent.
 */
record Download(String ending, String type, Content content) {
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    static Download of(Run run, Parameters given) {
        String ending = given.format();
        QueryExecution query = run.prepare(each -> each.interpretation(given.interpretation()));
        Query form = query.getQuery();
        if (form.isAskType() || form.isSelectType() == ending.equals("ttl")) {
            throw new Refusal(SC_BAD_REQUEST, "the result of " + form.queryType() + " cannot be saved as " + ending);
        } else if (!form.isSelectType()) {
            Graph graph = graph(query);
            return new Download(ending, "text/turtle", out -> RDFDataMgr.write(out, graph, Lang.TURTLE));
        }
        QueryExec styled =
                (QueryExec) Prepared.of(query).in(ending.equals("jsonl") ? ValueStyle.JSON : ValueStyle.TEXT);
        RowSet rows = cut(styled.select(), Degrees.floorOf(given.cut()));
        return switch (ending) {
            case "csv" -> new Download(ending, "text/csv", out -> TableFormat.SPREADSHEET_CSV.write(rows, out));
            case "jsonl" -> new Download(ending, "application/jsonl", out -> TableFormat.JSONL.write(rows, out));
            default ->
                new Download(ending, "application/sparql-results+json", out -> TableFormat.JSON.write(rows, out));
        };
    }

    /** The result of CONSTRUCT or DESCRIBE. */
    static Graph graph(QueryExecution query) {
        return (query.getQuery().isConstructType() ? query.execConstruct() : query.execDescribe()).getGraph();
    }

    void send(HttpServletResponse response) throws IOException {
        response.setContentType(type + ";charset=utf-8");
        response.setHeader("Content-Disposition", "attachment; filename=answers." + ending);
        content.writeTo(response.getOutputStream());
    }

    private static RowSet cut(RowSet rows, double floor) {
        List<Var> columns = rows.getResultVars();
        Var degree = columns.get(columns.size() - 1);
        return RowSetStream.create(
                columns,
                Iter.filter(rows, row -> NodeValue.makeNode(row.get(degree)).getDouble() >= floor));
    }
}
