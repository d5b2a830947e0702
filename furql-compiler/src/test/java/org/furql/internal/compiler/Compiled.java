package org.furql.internal.compiler;

import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Plan;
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

    /** The kinds of a pattern's plans, each with a star for each of its filters, and with its children in brackets. */
    static String plan(String pattern) {
        return plan("", pattern);
    }

    static String plan(String declarations, String pattern) {
        return shape(
                query(TERMS + declarations + " ASK { " + pattern + " }").plan().input());
    }

    private static String shape(Plan plan) {
        String children = plan.children().stream().map(Compiled::shape).collect(Collectors.joining(", "));
        return plan.getClass().getSimpleName()
                + "*".repeat(plan.conditions().size())
                + (children.isEmpty() ? "" : "(" + children + ")");
    }
}
