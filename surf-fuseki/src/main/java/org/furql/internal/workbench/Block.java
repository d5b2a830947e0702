package org.furql.internal.workbench;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.Var;
import org.furql.Interpretation;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.engine.Prepared;
import org.furql.internal.outline.Outline;
import org.furql.internal.results.ShortNames;
import org.furql.internal.score.Degrees;

/**
 * A stretch of the rows that pass a cut, from which the page cuts its pages. The server keeps nothing between two
 * requests: ties come in the same order each time, so the next stretch is found by running the query again.
 *
 * @param compared whether the interpretation matters, so that each row has all three degrees
 * @param total the answers before the cut
 * @param kept the answers after it
 * @param length the rows after it: without a cut, those of other interpretations too
 */
record Block(List<String> columns, boolean compared, int total, int kept, int length, int offset, List<Row> rows) {
    static final int MOST_ROWS = 1000;

    /**
     * The stretch that has the row at the given offset, or the first from the given position on. The query has been
     * prepared under the interpretation that is given. All happens inside its evaluation, so the
     * other two see the same state of the data.
     */
    static Block of(QueryExecution query, Run run, Parameters given) {
        return Prepared.of(query).evaluate(evaluation -> of(query, evaluation, run, given));
    }

    private static Block of(QueryExecution query, Evaluation evaluation, Run run, Parameters given) {
        Answers answers = evaluation.answers(new ExplainedRange(0, 0, true));
        double floor = Degrees.floorOf(given.cut());

        List<InterpretationComparison.Line> lines = compared(query, evaluation, answers, run, given.interpretation());
        int[] kept = IntStream.range(0, answers.size())
                .filter(row -> answers.degree(row) >= floor)
                .toArray();
        int[] shown = lines.isEmpty() || given.cut() > 0
                ? kept
                : IntStream.range(0, lines.size()).toArray();
        int position = given.count("position");
        int before = (int) Arrays.stream(shown).filter(at -> at < position).count();
        int offset = Math.max(0, Math.min(shown.length - 1, Math.max(before, given.count("offset"))))
                / MOST_ROWS
                * MOST_ROWS;
        ShortNames names = new ShortNames(query.getQuery().getPrefixMapping().getNsPrefixMap());
        List<Row> rows = Arrays.stream(shown)
                .skip(offset)
                .limit(MOST_ROWS)
                .mapToObj(at -> row(at, answers, lines, names))
                .toList();
        return new Block(
                Var.varNames(answers.columns()),
                !lines.isEmpty(),
                answers.size(),
                kept.length,
                shown.length,
                offset,
                rows);
    }

    private static Row row(int at, Answers answers, List<InterpretationComparison.Line> lines, ShortNames names) {
        if (at >= answers.size()) {
            InterpretationComparison.Line other = lines.get(at);
            return new Row(
                    -1,
                    "other " + at,
                    Row.cells(other.answers(), other.row(), other.hidden(), names),
                    0,
                    other.degrees());
        }
        return Row.of(answers, at, lines.isEmpty() ? List.of() : lines.get(at).degrees(), names);
    }

    /** None where each statement names its own interpretation, or there is no statement. */
    private static List<InterpretationComparison.Line> compared(
            QueryExecution query, Evaluation evaluation, Answers own, Run run, Interpretation chosen) {
        List<?> interpretations = new Outline(Prepared.of(query)).interpretations();
        if (interpretations.isEmpty()) {
            return List.of();
        }
        Map<Interpretation, Unsliced> results = new EnumMap<>(Interpretation.class);
        for (Interpretation other : EnumSet.complementOf(EnumSet.of(chosen))) {
            Prepared variant = Prepared.of(run.prepare(
                    each -> each.interpretation(other).readable(true).onWarning(ignored -> {})));
            if (new Outline(variant).interpretations().equals(interpretations)) {
                return List.of();
            }
            results.put(other, variant.evaluate(its -> new Unsliced(its, Optional.empty())));
        }
        results.put(chosen, new Unsliced(evaluation, Optional.of(own)));
        return InterpretationComparison.of(own, chosen, results);
    }
}
