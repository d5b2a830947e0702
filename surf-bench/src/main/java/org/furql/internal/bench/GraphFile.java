package org.furql.internal.bench;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A {@link WeightedGraph} in each format that can hold it. Its edges have their degrees as {@code weight}. */
enum GraphFile {
    CSV("csv", "source,target,weight\n", "", "", "%1$s,%2$s,%3$s\n", ""),
    PARQUET("parquet", "", "", "", "", ""),
    XLSX(
            "xlsx",
            "<worksheet><sheetData><row r=\"1\">" + heading("A", "source") + heading("B", "target")
                    + heading("C", "weight") + "</row>",
            "",
            "",
            "<row r=\"%4$s\"><c r=\"A%4$s\"><v>%1$s</v></c><c r=\"B%4$s\"><v>%2$s</v></c><c"
                    + " r=\"C%4$s\"><v>%3$s</v></c></row>",
            "</sheetData></worksheet>"),
    JSON_LINES("jsonl", "", "", "", "{\"source\":%1$s,\"target\":%2$s,\"weight\":%3$s}\n", ""),
    NODE_LINK(
            "json",
            "{\"directed\": true, \"nodes\": [",
            "%5$s{\"id\": %1$s}",
            "], \"edges\": [",
            "%5$s{\"weight\": %3$s, \"source\": %1$s, \"target\": %2$s}",
            "]}"),
    GEXF(
            "gexf",
            "<gexf><graph defaultedgetype=\"directed\"><nodes>\n",
            "<node id=\"%1$s\"/>\n",
            "</nodes><edges>\n",
            "<edge source=\"%1$s\" target=\"%2$s\" id=\"%4$s\" weight=\"%3$s\"/>\n",
            "</edges></graph></gexf>"),
    GML(
            "gml",
            "graph [\n  directed 1\n",
            "  node [\n    id %1$s\n  ]\n",
            "",
            "  edge [\n    source %1$s\n    target %2$s\n    weight %3$s\n  ]\n",
            "]\n"),
    PAJEK("net", "*Vertices NODES\n*Arcs\n", "", "", "%1$s %2$s %3$s\n", ""),
    MATRIX_MARKET(
            "mtx",
            "%%MatrixMarket matrix coordinate real general\nNODES NODES EDGES\n",
            "",
            "",
            "%1$s %2$s %3$s\n",
            ""),
    KONECT("konect", "% asym posweighted\n", "", "", "%1$s %2$s %3$s\n", ""),
    NETWORKX_EDGE_LIST("edgelist", "", "", "", "%1$s %2$s {'weight': %3$s}\n", ""),
    SSSOM(
            "sssom.tsv",
            "#curie_map:\n#  n: urn:furql:graph/node/\n#  g:"
                    + " urn:furql:graph/\nsubject_id\tpredicate_id\tobject_id\tweight\n",
            "",
            "",
            "n:%1$s\tg:link\tn:%2$s\t%3$s\n",
            ""),
    SIF("sif", "", "", "", "%1$s link %2$s\n", "");

    private static final String RELATIONSHIP =
            "<Relationships><Relationship Id=\"r\" Type=\"/%s\" Target=\"%s\"/></Relationships>";

    private final String ending;
    private final String start;
    private final String node;
    private final String middle;
    private final String edge;
    private final String end;

    /**
     * A node and an edge are formats of the source, the target, the weight, the row's number and a comma or nothing.
     */
    GraphFile(String ending, String start, String node, String middle, String edge, String end) {
        this.ending = ending;
        this.start = start;
        this.node = node;
        this.middle = middle;
        this.edge = edge;
        this.end = end;
    }

    private static String heading(String column, String text) {
        return "<c r=\"" + column + "1\" t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }

    boolean hasWeights() {
        return this != SIF;
    }

    Path in(Path folder) {
        return folder.resolve("link." + ending);
    }

    /**
     * Returns the file's bytes, which for a workbook are those unpacked. Parquet is made from the CSV in the folder.
     */
    long write(WeightedGraph graph, Path folder) throws IOException, SQLException {
        if (this == XLSX) {
            return writeWorkbook(graph, in(folder));
        } else if (this == PARQUET) {
            try (Connection duckdb = DriverManager.getConnection("jdbc:duckdb:");
                    Statement sql = duckdb.createStatement()) {
                sql.execute("COPY (FROM %s) TO %s".formatted(quoted(CSV.in(folder)), quoted(in(folder))));
            }
        } else {
            try (Writer out = Files.newBufferedWriter(in(folder))) {
                writeText(graph, out);
            }
        }
        return Files.size(in(folder));
    }

    private static String quoted(Path file) {
        return "'" + file.toString().replace("'", "''") + "'";
    }

    private long writeWorkbook(WeightedGraph graph, Path file) throws IOException {
        ZipEntry sheet = new ZipEntry("xl/sheet.xml");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8));
            for (Map.Entry<String, String> part : List.of(
                    Map.entry("_rels/.rels", RELATIONSHIP.formatted("officeDocument", "xl/workbook.xml")),
                    Map.entry("xl/_rels/workbook.xml.rels", RELATIONSHIP.formatted("worksheet", "sheet.xml")),
                    Map.entry(
                            "xl/workbook.xml",
                            "<workbook><sheets><sheet name=\"link\" id=\"r\"/></sheets></workbook>"))) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                out.append(part.getValue()).flush();
            }
            zip.putNextEntry(sheet);
            writeText(graph, out);
            out.flush();
        }
        return sheet.getSize();
    }

    /** Nodes count from 1, as Pajek and Matrix Market want. */
    private void writeText(WeightedGraph graph, Writer out) throws IOException {
        out.write(
                start.replace("NODES", String.valueOf(graph.nodes())).replace("EDGES", String.valueOf(graph.edges())));
        for (int id = 1; id <= graph.nodes() && !node.isEmpty(); id++) {
            out.write(node.formatted(id, "", "", "", id == 1 ? "" : ", "));
        }
        out.write(middle);
        graph.forEachEdge((number, source, target, degree) ->
                out.write(edge.formatted(source + 1, target + 1, degree, number + 2, number == 0 ? "" : ", ")));
        out.write(end);
    }
}
