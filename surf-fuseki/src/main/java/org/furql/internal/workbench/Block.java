package org.furql.internal.workbench;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.Var;
import org.furql.Interpretation;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.Explained;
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
     * The query has been prepared under the interpretation that is given. All happens inside its evaluation, so the
     * other two see the same state of the data.
     */
    static Block of(QueryExecution query, Run run, Parameters given) {
        return Prepared.of(query).evaluate(evaluation -> of(query, answers(evaluation), run, given));
    }

    private static Block of(QueryExecution query, Answers answers, Run run, Parameters given) {
        double floor = Degrees.floorOf(given.cut());
        int offset = given.count("offset");
        List<Comparison.Line> lines = compared(query, answers, run, given.interpretation());
        int[] kept = IntStream.range(0, answers.size())
                .filter(row -> answers.degree(row) >= floor)
                .toArray();
        int[] shown = lines.isEmpty() || given.cut() > 0
                ? kept
                : IntStream.range(0, lines.size()).toArray();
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

    private static Row row(int at, Answers answers, List<Comparison.Line> lines, ShortNames names) {
        if (at >= answers.size()) {
            Comparison.Line other = lines.get(at);
            return new Row(-1, Row.cells(other.answers(), other.row(), names), 0, other.listed());
        }
        List<Double> degrees = lines.isEmpty() ? List.of() : lines.get(at).listed();
        return new Row(at, Row.cells(answers, at, names), answers.degree(at), degrees);
    }

    /** None where each statement names its own interpretation, or there is no statement. */
    private static List<Comparison.Line> compared(QueryExecution query, Answers own, Run run, Interpretation chosen) {
        Outline outline = new Outline(Prepared.of(query));
        Map<Interpretation, Answers> results = new EnumMap<>(Map.of(chosen, own));
        for (Interpretation other : Interpretation.values()) {
            if (other != chosen && !outline.interpretations().isEmpty()) {
                QueryExecution variant = run.prepare(
                        each -> each.interpretation(other).readable(true).onWarning(ignored -> {}));
                if (!new Outline(Prepared.of(variant)).interpretations().equals(outline.interpretations())) {
                    results.put(other, Prepared.of(variant).evaluate(Block::answers));
                }
            }
        }
        return results.size() == 1 ? List.of() : Comparison.of(results, chosen);
    }

    private static Answers answers(Evaluation evaluation) {
        return evaluation.answers(new Explained(0, 0, true));
    }
}
