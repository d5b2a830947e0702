package org.furql.internal.workbench;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_CONFLICT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.engine.Prepared;
import org.furql.internal.engine.RequestCompiler;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.results.ShortNames;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** The reasons of an answer that the page shows, or of one that is missing. */
record Why(Logic logic, Cause reason) {
    private static final int MOST_CAUSES = 2000;
    private static final int LONGEST_TEXT = 1000;

    /**
     * A part of a degree.
     *
     * @param omitted how many of its parts were left out
     */
    record Cause(
            Part.Kind kind,
            String text,
            double degree,
            boolean weakest,
            List<Cause> parts,
            int omitted,
            ArcSpelling.@Nullable Arc triple) {}

    /**
     * The query runs again, and the row may by now stand elsewhere, or under ORDER BY RAND() anywhere.
     *
     * @throws Refusal 409 if no answer has the given key and degree
     */
    static Why of(Run run, Parameters given, Optional<DatasetGraph> local) {
        Prepared query = selection(run, given);
        String key = given.key();
        double degree = given.degree("degree");
        return query.evaluate(evaluation -> {
            ExplainedRange explained = new ExplainedRange(given.count("position"), 1, true);
            for (int attempt = 0; attempt < 2; attempt++) {
                Answers answers = evaluation.answers(explained);
                int row = IntStream.concat(IntStream.of(explained.first()), IntStream.range(0, answers.size()))
                        .filter(at -> at < answers.size()
                                && Math.abs(answers.degree(at) - degree) <= Degrees.TOLERANCE
                                && Row.key(answers, at).equals(key))
                        .findFirst()
                        .orElse(-1);
                if (row < 0) {
                    break;
                } else if (answers.reason(row).isPresent()) {
                    return of(answers.reason(row).orElseThrow(), query, local);
                }
                explained = answers.size() <= Block.MOST_ROWS
                        ? new ExplainedRange(0, answers.size(), true)
                        : new ExplainedRange(row, 1, true);
            }
            throw new Refusal(
                    SC_CONFLICT,
                    "This answer does not come again as it is shown: the data has changed,"
                            + " or chance has a say. Run the query again.");
        });
    }

    static Why ofMissing(Run run, Parameters given, Optional<DatasetGraph> local) {
        Prepared query = selection(run, given);
        List<Var> columns = query.compiled().columns();
        Map<String, String> answer = new HashMap<>();
        for (int at = 0; at < columns.size(); at++) {
            String name = columns.get(at).getVarName();
            Optional.ofNullable(given.request().getParameter("column" + at)).ifPresent(term -> answer.put(name, term));
        }
        if (answer.isEmpty()) {
            throw new Refusal(SC_BAD_REQUEST, "Give at least one column of the answer that you miss.");
        }
        // The names of its nodes are looked up, which needs the transaction.
        return query.evaluate(
                evaluation -> of(evaluation.whyNot(RequestCompiler.answer(answer, query.compiled())), query, local));
    }

    private static Prepared selection(Run run, Parameters given) {
        QueryExecution query =
                run.prepare(each -> each.interpretation(given.interpretation()).readable(true));
        if (!query.getQuery().isSelectType()) {
            throw new Refusal(SC_BAD_REQUEST, "only the answers of SELECT and of FUDGE have reasons");
        }
        return Prepared.of(query);
    }

    private static Why of(Part reason, Prepared query, Optional<DatasetGraph> local) {
        CompiledQuery compiled = query.compiled();
        ArcSpelling arcs = new ArcSpelling(
                compiled.prologue().prefixes(),
                local.filter(any -> compiled.fudge().isPresent()));
        return new Why(compiled.logic(), cause(reason, false, MOST_CAUSES, arcs));
    }

    /**
     * The parts share the room. Of too many, it keeps the heaviest members, or the first and the first of the weakest.
     */
    private static Cause cause(Part part, boolean weakest, int room, ArcSpelling arcs) {
        int most = Math.max(12, room / 20);
        List<Part> all = part.partsOrHeaviest(most);
        Predicate<Part> isWeakest = part.weakest();
        Part firstWeakest = all.stream().filter(isWeakest).findFirst().orElse(null);
        List<Part> kept = IntStream.range(0, all.size())
                .filter(at -> at < most || all.get(at).equals(firstWeakest))
                .mapToObj(all::get)
                .toList();
        return new Cause(
                part.kind(),
                Cell.shortened(ShortNames.printable(part.text()), LONGEST_TEXT),
                part.degree(),
                weakest,
                kept.stream()
                        .map(each -> cause(each, isWeakest.test(each), room / kept.size(), arcs))
                        .toList(),
                part.parts().size() - kept.size(),
                part.matched()
                        .map(triple -> arcs.of(triple, part.tripleDegree()))
                        .orElse(null));
    }
}
