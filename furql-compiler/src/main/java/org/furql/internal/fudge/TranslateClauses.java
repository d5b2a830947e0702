package org.furql.internal.fudge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprVar;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Projection;
import org.furql.internal.parser.cypher.syntax.Query;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;

/** Turns a query's clauses into a plan, each over the rows of those before it. */
final class TranslateClauses {
    private static final String WRITES =
            "FUDGE only reads. Load a Cypher script with furql load, or change data with furql update.";

    private final Compilation compilation;

    /** A plan, with the names and the symbols of its columns. */
    record Result(Plan.Select plan, Map<String, Symbol> columns) {
        List<String> names() {
            return List.copyOf(columns.keySet());
        }
    }

    TranslateClauses(Compilation compilation) {
        this.compilation = compilation;
    }

    Result query(Query query) {
        Result first = single(query.clauses());
        Result all = query.unions().isEmpty() ? first : union(first, query.unions());
        compilation.size().checked(all.plan());
        return all;
    }

    /** The plan of an EXISTS or of a statement's A, which sees the symbols. */
    Plan correlated(List<Clause> clauses, Symbols outer) {
        return correlated(clauses, outer.copy(), false);
    }

    /** The same for COUNT or a comprehension too, which see every path. It adds its variables to the symbols. */
    Plan correlated(List<Clause> clauses, Symbols symbols, boolean counted) {
        compilation.size().addParts(clauses.size());
        PlanSoFar pipeline = new PlanSoFar(compilation, true);
        for (Clause clause : clauses) {
            if (clause instanceof Clause.Return last
                    && clause.equals(clauses.get(clauses.size() - 1))
                    && keepsRows(last.projection())
                    && !(counted && last.projection().distinct())) {
                last.projection()
                        .items()
                        .forEach(item -> new TranslateExpressions(compilation, symbols).value(item.value()));
            } else if (clause instanceof Clause.With || clause instanceof Clause.Return) {
                throw Compilation.refusal(
                        counted
                                ? "grouping, WITH, DISTINCT or paging inside COUNT"
                                : "grouping, WITH or paging inside EXISTS",
                        clause.span(),
                        counted ? "Use OPTIONAL MATCH and count." : "");
            } else {
                read(clause, pipeline, symbols, counted);
            }
        }
        return pipeline.close();
    }

    private static boolean keepsRows(Projection projection) {
        return !TranslateProjection.groups(projection)
                && projection.grade().isEmpty()
                && projection.cut() == 0
                && projection.skip().isEmpty()
                && projection.limit().isEmpty();
    }

    private Result single(List<Clause> clauses) {
        compilation.size().addParts(clauses.size());
        PlanSoFar pipeline = new PlanSoFar(compilation, false);
        Symbols symbols = new Symbols();
        for (int i = 0; i < clauses.size(); i++) {
            Clause clause = clauses.get(i);
            boolean last = i == clauses.size() - 1;
            if (clause instanceof Clause.Return answer) {
                if (!last) {
                    throw afterReturn(clauses.get(i + 1));
                }
                return new TranslateProjection(compilation, pipeline, symbols, answer.projection()).asReturn(true);
            } else if (clause instanceof Clause.With with) {
                TranslateProjection projection =
                        new TranslateProjection(compilation, pipeline, symbols, with.projection());
                if (last && with.where().isEmpty()) {
                    return projection.asReturn(false);
                }
                symbols = projection.asWith(with.where());
            } else {
                read(clause, pipeline, symbols, false);
            }
        }
        Projection all = Projection.star(false);
        return new TranslateProjection(compilation, pipeline, symbols, all).asReturn(false);
    }

    private static CypherError afterReturn(Clause next) {
        return new CypherError(
                next.span(),
                "nothing can follow RETURN here",
                "Its parts come in the order GRADE BY, CUT, ORDER BY, SKIP, LIMIT. To go on after it, write WITH.");
    }

    private void read(Clause clause, PlanSoFar pipeline, Symbols symbols, boolean everyPath) {
        if (clause instanceof Clause.Match match) {
            new TranslateMatch(compilation, pipeline, symbols, match, everyPath).run();
        } else if (clause instanceof Clause.Unwind unwind) {
            Value list = new TranslateExpressions(compilation, symbols).value(unwind.list());
            String name = unwind.variable().text();
            if (symbols.named(name).isPresent()) {
                throw new CypherError(
                        unwind.variable().span(),
                        Wording.quote(name) + " is already declared",
                        "UNWIND needs a new variable.");
            }
            Var element = compilation.variable(name);
            pipeline.then(input -> new Plan.Sequence(input, new Plan.Unwind(list, element)));
            symbols.variables().put(name, Symbol.of(Symbol.Kind.ANY, Value.of(new ExprVar(element)), false));
        } else {
            String keyword = compilation.text(clause.span()).split("\\W", 2)[0].toUpperCase(Locale.ROOT);
            throw Compilation.refusal(
                    keyword.equals("DETACH") ? "DETACH DELETE" : keyword,
                    clause.span(),
                    keyword.equals("CALL") ? "" : WRITES);
        }
    }

    private Result union(Result first, List<Query.Union> unions) {
        List<Result> branches = new ArrayList<>(List.of(first));
        for (Query.Union union : unions) {
            Result branch = single(union.clauses());
            if (union.all() != unions.get(0).all()) {
                throw new CypherError(union.span(), "a query cannot have both UNION and UNION ALL", "");
            } else if (!branch.columns().keySet().equals(first.columns().keySet())) {
                throw new CypherError(
                        union.span(),
                        "one side returns " + first.names() + ", and the other " + branch.names(),
                        "Give the columns the same names with AS.");
            }
            branches.add(branch);
        }
        Symbols shared = new Symbols();
        for (String name : first.names()) {
            boolean exact = branches.stream()
                    .allMatch(
                            branch -> requireNonNull(branch.columns().get(name)).exact());
            shared.variables()
                    .put(name, Symbol.of(Symbol.Kind.ANY, Value.of(new ExprVar(compilation.variable(name))), exact));
        }
        PlanSoFar pipeline = new PlanSoFar(compilation, false);
        pipeline.then(unit -> new Plan.Union(
                branches.stream().map(branch -> renamed(branch, shared)).toList()));
        Projection all = Projection.star(!unions.get(0).all());
        return new TranslateProjection(compilation, pipeline, shared, all).asReturn(false);
    }

    private static Plan renamed(Result branch, Symbols shared) {
        return new Plan.Bind(
                branch.plan(),
                branch.columns().entrySet().stream()
                        .map(column -> new Assignment(
                                shared.named(column.getKey()).orElseThrow().variable(),
                                column.getValue().value()))
                        .toList());
    }
}
