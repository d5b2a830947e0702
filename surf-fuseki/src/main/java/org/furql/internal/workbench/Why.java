package org.furql.internal.workbench;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_CONFLICT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Explained;
import org.furql.internal.engine.Prepared;
import org.furql.internal.outline.Outline;
import org.furql.internal.results.ShortNames;
import org.furql.internal.score.Logic;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** The answer at one position, and its reasons. The row comes again, since the data may have changed under the page. */
record Why(Row row, Logic logic, @Nullable Cause reason) {
    private static final int MOST_CAUSES = 2000;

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
            Arcs.@Nullable Arc triple) {}

    static Why of(Run run, Parameters given, Optional<DatasetGraph> local) {
        int position = given.count("position");
        QueryExecution query =
                run.prepare(each -> each.interpretation(given.interpretation()).readable(true));
        if (!query.getQuery().isSelectType()) {
            throw new Refusal(SC_BAD_REQUEST, "only the answers of SELECT and of FUDGE have reasons");
        }
        return Prepared.of(query)
                .evaluate(
                        evaluation -> of(query, evaluation.answers(new Explained(position, 1, true)), position, local));
    }

    private static Why of(QueryExecution query, Answers answers, int position, Optional<DatasetGraph> local) {
        if (position >= answers.size()) {
            throw new Refusal(SC_CONFLICT, "that answer is gone; run the query again");
        }
        Map<String, String> prefixes = query.getQuery().getPrefixMapping().getNsPrefixMap();
        Arcs arcs = new Arcs(prefixes, new Outline(Prepared.of(query)).isFudge() ? local : Optional.empty());
        return new Why(
                new Row(
                        position,
                        Row.cells(answers, position, new ShortNames(prefixes)),
                        answers.degree(position),
                        List.of()),
                new Outline(Prepared.of(query)).logic(),
                answers.reason(position)
                        .map(root -> cause(root, false, MOST_CAUSES, arcs))
                        .orElse(null));
    }

    /** The parts share the room. Where there are too many, the first are kept, and the first of the weakest. */
    private static Cause cause(Part part, boolean weakest, int room, Arcs arcs) {
        List<Part> all = part.parts();
        int most = Math.max(12, room / 20);
        Part firstWeakest = all.stream().filter(part::hasWeakest).findFirst().orElse(null);
        List<Part> kept = IntStream.range(0, all.size())
                .filter(at -> at < most || all.get(at).equals(firstWeakest))
                .mapToObj(all::get)
                .toList();
        return new Cause(
                part.kind(),
                Cell.shortened(ShortNames.printable(part.text()), 300),
                part.degree(),
                weakest,
                kept.stream()
                        .map(each -> cause(each, part.hasWeakest(each), room / kept.size(), arcs))
                        .toList(),
                all.size() - kept.size(),
                part.triple()
                        .map(triple -> arcs.of(triple, part.tripleDegree()))
                        .orElse(null));
    }
}
