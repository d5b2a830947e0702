package org.furql.internal.fudge;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.compiler.Translation;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.TermValues;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Distribution;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Interpretation;
import org.furql.internal.value.Values;

/** The compiler's entry point for FUDGE. */
public final class FudgeCompiler {
    private FudgeCompiler() {}

    /**
     * Compiles a query.
     *
     * @param parameters the values of {@code $name}
     * @param interpretation for the statements that name none
     * @param now what the clock shows throughout the query
     * @throws CypherError if the query is at fault, or has Cypher that FUDGE lacks
     */
    public static CompiledQuery compile(
            FudgeTree tree, Map<Var, Node> parameters, Interpretation interpretation, Instant now) {
        return compile(tree, parameters, interpretation, now, Optional.empty());
    }

    private static CompiledQuery compile(
            FudgeTree tree,
            Map<Var, Node> parameters,
            Interpretation interpretation,
            Instant now,
            Optional<Distribution.Source> data) {
        Function<GraphFacts, Compilation> start = facts -> new Compilation(
                new Translation(tree.prologue(), parameters, interpretation, Pricing.QUANTITY, data),
                parameters,
                facts,
                now);
        Compilation checking = start.apply(GraphFacts.UNKNOWN);
        TranslateClauses.Result result = new TranslateClauses(checking).query(tree.body());
        String degree = "degree";
        while (result.names().contains(degree)) {
            degree = "_" + degree;
        }
        return new CompiledQuery(
                tree.prologue(),
                checking.translation().logic(),
                List.of(),
                List.of(),
                new QueryTree.Select(),
                result.plan(),
                Optional.of(facts -> new TranslateClauses(start.apply(facts))
                        .query(tree.body())
                        .plan()),
                result.names().stream().map(Var::alloc).toList(),
                Var.alloc(degree),
                List.of(),
                parameters,
                Optional.of(now),
                checking.translation()
                        .fitter()
                        .fitting(values -> compile(tree, parameters, interpretation, now, Optional.of(values))),
                checking.warnings());
    }

    /** The term for a parameter that is written as a Cypher value. For null there is none. */
    public static Node parameter(Expression written) {
        Object value = ConstantFolding.value(written, name -> Optional.empty());
        return Values.isNull(value) ? Mapping.NOTHING : TermValues.term(value);
    }
}
