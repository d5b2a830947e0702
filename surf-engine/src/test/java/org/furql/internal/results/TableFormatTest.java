package org.furql.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.apache.jena.sparql.sse.SSE;
import org.furql.Surf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableFormatTest {
    private static final String ODD_NAMES = "RETURN 'a' < \"b\", 2 AS `=x,\t&\\\ny`";

    private static String written(TableFormat format, String query) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(answers(query), out);
        return out.toString(UTF_8);
    }

    private static RowSet answers(String query) {
        try (Surf surf = Surf.inMemory();
                QueryExecution run = surf.query(query).build()) {
            return RowSet.adapt(run.execSelect()).materialize();
        }
    }

    private static RowSet read(Lang lang, String text) {
        return ResultsReader.create().lang(lang).build().readRowSet(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @EnumSource(names = {"JSON", "XML"})
    void columnNamesOfAnyTextReadBack(TableFormat format) throws IOException {
        RowSet rows = read(
                format == TableFormat.JSON ? ResultSetLang.RS_JSON : ResultSetLang.RS_XML, written(format, ODD_NAMES));
        assertThat(Var.varNames(rows.getResultVars())).containsExactly("'a' < \"b\"", "=x,\t&\\\ny", "degree");
        assertThat(rows.next().get("=x,\t&\\\ny").getLiteralLexicalForm()).isEqualTo("2");
    }

    @Test
    void columnNamesStayOneFieldEach() throws IOException {
        assertThat(written(TableFormat.CSV, ODD_NAMES))
                .isEqualTo("\"'a' < \"\"b\"\"\",\"=x,\t&\\\ny\",degree\r\ntrue,2,1.0e0\r\n");
        assertThat(written(TableFormat.SPREADSHEET_CSV, ODD_NAMES)).contains(",\"'=x,");
        assertThat(written(TableFormat.TSV, ODD_NAMES))
                .isEqualTo("?'a' < \"b\"\t?=x,\\t&\\\\\\ny\t?degree\ntrue\t2\t1.0e0\n");
    }

    @Test
    void jsonHoldsEveryKindOfTerm() throws IOException {
        List<Node> terms = Stream.of(
                        "<urn:a>",
                        "'q\"\\\\\\n\\u0001</é😀'",
                        "'b'@en",
                        "'c'@ar--rtl",
                        "1.50",
                        "'d'^^<urn:type>",
                        "<<( <urn:s> <urn:p> 'o'@en )>>",
                        "_:one",
                        "_:two",
                        "_:one")
                .map(term -> term.startsWith("_:") ? NodeFactory.createBlankNode(term) : SSE.parseNode(term))
                .toList();
        Var x = Var.alloc("x");
        Var unbound = Var.alloc("unbound");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableFormat.JSON.write(
                RowSetStream.create(
                        List.of(unbound, x),
                        terms.stream()
                                .map(term -> BindingFactory.binding(x, term))
                                .iterator()),
                out);
        List<Node> read = read(ResultSetLang.RS_JSON, out.toString(UTF_8)).stream()
                .map(row -> row.get(x))
                .toList();
        assertThat(read.subList(0, 7)).isEqualTo(terms.subList(0, 7));
        assertThat(read.get(7)).matches(Node::isBlank).isNotEqualTo(read.get(8)).isEqualTo(read.get(9));
    }
}
