package org.furql.internal.spark.query;

import java.io.Serializable;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.irix.IRIs;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sys.JenaSystem;
import org.furql.internal.engine.Prepared;
import org.furql.internal.engine.Request;
import org.furql.internal.engine.RequestCompiler;
import org.furql.internal.engine.Resources;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.score.Interpretation;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.DegreeOptions;
import org.jspecify.annotations.Nullable;

/**
 * All that decides what a query's text compiles to.
 *
 * @param parameters as {@link TermText}
 * @param now what the clock shows throughout the query
 */
public record CompilationInputs(
        Text query,
        @Nullable Text terms,
        Map<String, String> parameters,
        Interpretation interpretation,
        boolean unionDefaultGraph,
        long pathBudget,
        ValueStyle style,
        Instant now)
        implements Serializable {

    /** A text, with what errors call it and with the prefixes and the base that it was read under. */
    public record Text(String name, String text, Map<String, String> prefixes, String base) implements Serializable {}

    /** For a query that has been checked. */
    static CompilationInputs of(Prepared prepared, Map<String, String> ofData) {
        Request request = prepared.request();
        Map<String, String> prefixes = new HashMap<>(ofData);
        prefixes.putAll(request.prefixes());
        Map<String, String> parameters = new HashMap<>();
        prepared.compiled()
                .parameters()
                .forEach((variable, term) -> parameters.put(variable.getVarName(), TermText.of(term)));
        return new CompilationInputs(
                new Text(request.source().name(), request.source().text(), prefixes, request.base()),
                prepared.compiled()
                        .prologue()
                        .inherited()
                        .map(terms -> new Text(
                                terms.source().name(), terms.source().text(), new HashMap<>(ofData), IRIs.getBaseStr()))
                        .orElse(null),
                parameters,
                request.interpretation(),
                request.unionDefaultGraph(),
                request.pathBudget(),
                request.style(),
                prepared.compiled().now().orElseGet(Instant::now));
    }

    /** On an executor. */
    CompiledQuery compile() {
        JenaSystem.init();
        Map<Var, Node> values = new HashMap<>();
        parameters.forEach((name, text) -> values.put(Var.alloc(name), TermText.read(text)));
        Request request = new Request(
                new SourceText(query.name(), query.text()),
                query.base(),
                Map.of(),
                values,
                Map.of(),
                interpretation,
                Optional.empty(),
                unionDefaultGraph,
                new DegreeOptions(Map.of(), Map.of()),
                Optional.empty(),
                pathBudget,
                style,
                Resources.DEFAULT,
                told -> {},
                told -> {});
        Optional<Prologue> declarations = Optional.ofNullable(terms)
                .map(file -> FurqlParser.terms(new SourceText(file.name(), file.text()), file.prefixes(), file.base()));
        return RequestCompiler.of(request, query.prefixes(), declarations, UnaryOperator.identity(), now);
    }
}
