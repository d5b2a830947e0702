package org.furql.internal.engine;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/** The columns that QTAWARE adds. */
final class ScoreColumns {
    private ScoreColumns() {}

    /** The plan with the scores as its last columns, but for those that it selects itself. */
    static Plan.Select addedTo(Plan.Select plan, List<Var> scores) {
        return new Plan.Select(plan.input(), List.copyOf(Variables.plus(plan.columns(), scores)), plan.modifiers());
    }

    /** Refuses a plan that reads a score where there is none. */
    static void check(CompiledQuery query, List<Var> scores, SourceText source) {
        for (Plan plan : new Parts(query.plan()).plans()) {
            if (plan instanceof Plan.Select select) {
                Stream<String> tooEarly = among(Variables.mentioned(select.input()))
                        .map(score ->
                                score.getVarName() + " is known only for a whole answer, so only ORDER BY can read it");
                Stream<String> unknown = among(Variables.plus(
                                select.columns(), Dependencies.of(select).variables()))
                        .filter(score -> !scores.contains(score))
                        .map(score -> "there is no " + score.getVarName() + "; this gives "
                                + String.join(", ", Var.varNames(scores)));
                Stream.concat(tooEarly, unknown).findFirst().ifPresent(problem -> {
                    throw source.error(query.prologue().quality().orElseThrow().span(), problem, "");
                });
            }
        }
    }

    private static Stream<Var> among(Set<Var> variables) {
        return variables.stream().filter(variable -> variable.getVarName().startsWith(QualityClause.COLUMN));
    }
}
