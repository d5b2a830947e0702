package org.furql.w3c;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.resultset.RDFInput;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.apache.jena.sparql.resultset.SPARQLResult;
import org.apache.jena.sparql.util.IsoMatcher;
import org.apache.jena.sparql.vocabulary.ResultSetGraphVocab;

/** What a query gives, or should. */
sealed interface Result {
    /** How strictly two results are compared. */
    record Rules(boolean ordered, boolean lax, boolean byValue) {}

    boolean matches(Result other, Rules rules);

    record Truth(boolean holds) implements Result {
        @Override
        public boolean matches(Result other, Rules rules) {
            return equals(other);
        }
    }

    record Triples(Graph graph) implements Result {
        @Override
        public boolean matches(Result other, Rules rules) {
            return other instanceof Triples triples && IsoMatcher.isomorphic(graph, triples.graph);
        }
    }

    record Table(List<Var> columns, List<Binding> rows) implements Result {
        static Table of(ResultSet result) {
            RowSet rows = RowSet.adapt(result);
            return new Table(rows.getResultVars(), rows.stream().toList()).mapping(UnaryOperator.identity());
        }

        Table withoutDegree() {
            assertThat(columns.get(columns.size() - 1).getName()).isEqualTo("degree");
            assertThat(rows)
                    .allMatch(row -> NodeValue.makeNode(row.get("degree")).getDouble() == 1, "has degree 1");
            return new Table(columns.subList(0, columns.size() - 1), rows).mapping(UnaryOperator.identity());
        }

        /** As CSV shows it: every term as text, and blank nodes without their labels. */
        Table asText() {
            return mapping(node -> {
                String text = node.isBlank() ? "_:" : node.isURI() ? node.getURI() : node.getLiteralLexicalForm();
                return text.isEmpty() ? null : NodeFactory.createLiteralString(text.startsWith("_:") ? "_:" : text);
            });
        }

        private Table mapping(UnaryOperator<Node> change) {
            List<Binding> changed = new ArrayList<>();
            for (Binding row : rows) {
                BindingBuilder builder = Binding.builder();
                columns.forEach(name ->
                        Optional.ofNullable(row.get(name)).map(change).ifPresent(node -> builder.add(name, node)));
                changed.add(builder.build());
            }
            return new Table(columns, changed);
        }

        @Override
        public boolean matches(Result other, Rules rules) {
            if (!(other instanceof Table table) || !Set.copyOf(columns).equals(Set.copyOf(table.columns))) {
                return false;
            }
            return new RowPairing(columns, rules).pairs(rows, table.rows);
        }
    }

    static Result of(QueryExecution execution, Query query) {
        try (execution) {
            if (query.isAskType()) {
                return new Truth(execution.execAsk());
            }
            return query.isSelectType()
                    ? Table.of(execution.execSelect())
                    : new Triples(execution.execConstruct().getGraph());
        }
    }

    static Result expectedBy(Entry entry) {
        String file = entry.resultIri();
        if (!file.matches(".*\\.(ttl|rdf|nt)")) {
            SPARQLResult read = ResultsReader.create()
                    .lang(RDFLanguages.filenameToLang(file))
                    .build()
                    .readAny(new ByteArrayInputStream(Entry.text(file).getBytes(StandardCharsets.UTF_8)));
            return read.isBoolean() ? new Truth(read.getBooleanResult()) : Table.of(read.getResultSet());
        }
        Model model = Entry.parser(file).toModel();
        Query query = entry.stockQuery();
        if (query.isAskType()) {
            return new Truth(model.containsLiteral(null, ResultSetGraphVocab.p_boolean, true));
        }
        return query.isSelectType() ? Table.of(RDFInput.fromRDF(model)) : new Triples(model.getGraph());
    }
}
