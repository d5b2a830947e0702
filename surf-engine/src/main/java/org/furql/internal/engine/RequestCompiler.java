package org.furql.internal.engine;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.compiler.QueryCompiler;
import org.furql.internal.fudge.FudgeCompiler;
import org.furql.internal.parser.FudgeParser;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.CypherParser;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Pricing;

/** Takes a request's text through the parser and the compiler of its language. */
public final class RequestCompiler {
    private RequestCompiler() {}

    public static CompiledQuery of(
            Request request,
            Map<String, String> prefixes,
            Optional<Prologue> terms,
            UnaryOperator<FudgeTree> change,
            Instant now) {
        Optional<FudgeTree> fudge = FudgeParser.parse(request.source(), prefixes, request.base())
                .map(tree -> change.apply(new FudgeTree(tree.prologue().inheriting(terms), tree.body())));
        if (fudge.isPresent()) {
            return FudgeCompiler.compile(
                    fudge.get(), parameters(request, fudge.get().prologue(), true), request.interpretation(), now);
        }
        QueryTree tree = FurqlParser.parse(request.source(), prefixes, request.base());
        return QueryCompiler.compile(
                tree.with(tree.prologue().inheriting(terms)),
                parameters(request, tree.prologue(), false),
                request.interpretation(),
                request.quantityProperty()
                        .flatMap(name ->
                                ResolveDegreeOptions.iri(name, tree.prologue().prefixes()))
                        .orElse(Pricing.QUANTITY));
    }

    /** The terms of the substitutions and the parameters. One of Cypher's, such as {@code rand()}, is computed. */
    private static Map<Var, Node> parameters(Request request, Prologue prologue, boolean cypher) {
        Function<SourceText, Node> reader = text -> cypher ? cypherValue(text, prologue) : term(text, prologue);
        Map<Var, Node> parameters = new HashMap<>(request.substitutions());
        request.parameters()
                .forEach((variable, text) -> parameters.put(
                        variable, reader.apply(new SourceText("parameter " + variable.getVarName(), text))));
        return parameters;
    }

    /** The terms of an answer, by the position of their columns. They are written as parameters are. */
    public static Map<Integer, Node> answer(Map<String, String> written, CompiledQuery query) {
        List<String> columns = Var.varNames(query.columns());
        Map<Integer, Node> terms = new TreeMap<>();
        written.forEach((name, term) -> {
            String column = columns.contains(name) ? name : name.replaceFirst("^[?$]", "");
            if (!columns.contains(column)) {
                throw new SourceText("why-not", name + "=" + term)
                        .error(
                                new Span(0, name.length()),
                                "the query has no column " + Wording.quote(column),
                                Spelling.didYouMean(column, columns) + "It has: " + String.join(", ", columns));
            }
            SourceText text = new SourceText("why-not " + column, term);
            terms.put(
                    columns.indexOf(column),
                    query.fudge().isPresent() ? cypherValue(text, query.prologue()) : term(text, query.prologue()));
        });
        return terms;
    }

    private static Node term(SourceText text, Prologue prologue) {
        return FurqlParser.term(text, prologue.prefixes(), prologue.base());
    }

    /** A value as Cypher writes it, or else an RDF term, which is how to pass a node. */
    private static Node cypherValue(SourceText text, Prologue prologue) {
        QueryError notCypher;
        try {
            return FudgeCompiler.parameter(CypherParser.expression(text, new Names(prologue.prefixes())));
        } catch (CypherError error) {
            notCypher = error.in(text);
        } catch (QueryError error) {
            notCypher = error;
        }
        try {
            return term(text, prologue);
        } catch (QueryError notTerm) {
            throw notCypher;
        }
    }
}
