package org.furql.internal.compiler;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.explain.PlanText;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Interpretation;

final class Compiled {
    static final String TERMS = "DEFINEDESC young AS (25,40) DEFINEQRELATIVEASC most AS (0,1)\n";

    private Compiled() {}

    static CompiledQuery query(String text) {
        QueryTree tree = FurqlParser.parse(new SourceText("q", text), Map.of("", "urn:x:"), "urn:base:");
        return QueryCompiler.compile(
                tree,
                Map.of(Var.alloc("me"), NodeFactory.createURI("urn:x:ann")),
                Interpretation.ZADEH,
                Pricing.QUANTITY);
    }

    /** The plan of a pattern on one line, with a dash for each level of depth. */
    static String plan(String pattern) {
        CompiledQuery query = query(TERMS + "ASK { " + pattern + " }");
        return PlanText.of(query.plan(), query.prologue(), "r")
                .lines()
                .skip(1)
                .map(line -> line.substring(2).replace("  ", "-").replace(" [r]", ""))
                .collect(Collectors.joining(" "));
    }
}
