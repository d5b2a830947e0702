package org.furql.internal.outline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.Prepared;
import org.furql.internal.explain.ExpressionText;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Statement;
import org.furql.internal.score.Interpretation;
import org.furql.internal.store.DataError;

/** A prepared query's language, its statements, and the values under its terms. */
public final class Outline {
    private final Prepared query;
    private final Uses uses;

    public Outline(Prepared query) {
        this.query = query;
        this.uses = new Uses(query.compiled().plan());
    }

    /** That of each quantified statement. */
    public List<Interpretation> interpretations() {
        return uses.statements().stream().map(Statement::interpretation).toList();
    }

    /** The terms that it names. Those that are fitted to the data are left out, unless the data may be read. */
    public List<TermShape> shapes(boolean readsData) {
        return readsData
                        && query.compiled().fitting().pending().isPresent()
                        && query.compiled().services().isEmpty()
                ? query.evaluate(evaluation -> TermShape.of(evaluation.query()))
                : TermShape.of(query.compiled());
    }

    /**
     * A sample for each term that is used, from at most so many rows for each of its uses. It is an aid and no result,
     * so a term whose values fail or come too late has none. A query with SERVICE has none either, since its calls must
     * not be repeated unasked.
     */
    public List<Sample> samples(int mostRows) {
        List<Sample> samples = new ArrayList<>();
        boolean fitted = query.compiled().fitting().pending().isPresent();
        if ((!fitted && probes(query.compiled()).isEmpty())
                || !query.compiled().services().isEmpty()) {
            return samples;
        }
        try {
            return query.evaluate(evaluation -> {
                probes(evaluation.query())
                        .forEach((term, each) -> samples.addAll(sample(term, each, evaluation, mostRows)));
                return samples;
            });
        } catch (QueryCancelledException late) {
            return samples;
        }
    }

    private static Map<String, Set<Probe>> probes(CompiledQuery compiled) {
        Uses uses = new Uses(compiled.plan());
        Prologue prologue = compiled.prologue();
        Map<String, Set<Probe>> probes = new LinkedHashMap<>();
        BiConsumer<String, Probe> found = (term, probe) ->
                probes.computeIfAbsent(term, absent -> new LinkedHashSet<>()).add(probe);
        for (Uses.Judged use : uses.conditions()) {
            String hedged = use.hedged();
            found.accept(
                    hedged.substring(hedged.lastIndexOf(' ') + 1), ValueProbes.of(use, new ExpressionText(prologue)));
        }
        PathProbes paths = new PathProbes(compiled, found);
        uses.edges().forEach(edge -> paths.addRelationship(edge.part(), edge.place()));
        uses.paths().forEach(path -> paths.addPath(path.part(), path.place()));
        return probes;
    }

    private static List<Sample> sample(String term, Set<Probe> probes, Evaluation evaluation, int mostRows) {
        DoubleStream.Builder values = DoubleStream.builder();
        boolean complete = true;
        for (Probe probe : probes) {
            Answers rows;
            try {
                rows = evaluation.rows(probe.first(mostRows + 1));
            } catch (QueryError | CypherError | DataError failure) {
                return List.of();
            }
            complete &= rows.size() <= mostRows;
            for (int row = 0; row < Math.min(rows.size(), mostRows); row++) {
                probe.read(rows, row).ifPresent(values);
            }
        }
        String source = probes.stream().map(Probe::source).distinct().collect(Collectors.joining(", "));
        return List.of(Sample.of(term, source, values.build().toArray(), complete));
    }
}
