package org.furql.internal.spark.load;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.furql.internal.input.Input;
import org.furql.internal.load.Load;
import org.furql.internal.load.LoadCounts;
import org.furql.internal.load.LoadSettings;
import org.furql.internal.load.NamedDegrees;
import org.furql.internal.spark.table.Statements;
import org.furql.internal.spark.table.TableCensus;
import org.furql.internal.spark.table.TripleTable;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.statement.StatementVocabulary;
import org.furql.internal.store.Store;
import org.furql.internal.store.write.Reifier;

/**
 * A load that the driver makes alone, in memory, because it must see all the data at once: to fit a range to it, or to
 * find the statements of nodes that are no reifiers.
 *
 * @param statements settled
 */
record DriverLoad(List<Row> statements, Map<String, String> prefixes, List<String> warnings) {
    static DriverLoad of(List<Input> files, LoadSettings settings) {
        try (Store store = Store.inMemory()) {
            LoadCounts counts = Load.ofInputs(store, files, settings);
            List<String> warnings = new ArrayList<>(counts.warnings());
            clamped(counts.degrees().clampedValues()).ifPresent(warnings::add);
            return store.read(() -> new DriverLoad(
                    Iter.toList(Iter.map(store.dataset().find(), quad -> Statements.of(quad, true))),
                    store.dataset().prefixes().getMappingCopy(),
                    warnings));
        }
    }

    static Optional<String> clamped(long values) {
        return values > 0
                ? Optional.of("values beyond an end of --degree-range, which were clamped: " + values)
                : Optional.empty();
    }

    /** Whether the options call for one, whatever the files hold. */
    static boolean isAskedFor(LoadSettings settings) {
        return !settings.openRanges().isEmpty() || !settings.statementForms().isEmpty();
    }

    /** Whether some node has what may be a confidence, is no reifier, and stands for a statement or names a graph. */
    static boolean isNeededFor(TripleTable table, NamedDegrees degrees) {
        Map<String, TableCensus.PredicateCounts> predicates = table.census().predicates();
        Function<Predicate<Node>, List<String>> those = test -> predicates.keySet().stream()
                .filter(text -> test.test(TermText.read(text)))
                .toList();
        List<String> marks = those.apply(degrees::marksStatements);
        List<String> confidences = those.apply(degrees::mayGradeStatementNodes);
        boolean graphs = predicates.values().stream().anyMatch(counts -> counts.triples() > counts.unnamed());
        if (marks.stream().map(TermText::read).anyMatch(StatementVocabulary::needsNoConfidence)) {
            return true;
        } else if (confidences.isEmpty() || (marks.isEmpty() && !graphs)) {
            return false;
        }
        Function<List<String>, Dataset<Row>> subjects =
                texts -> table.rows().where(col("p").isInCollection(texts)).select("s");
        List<String> links = Reifier.LINKS.stream().map(TermText::of).toList();
        return !subjects.apply(marks)
                .union(table.rows().select("g").distinct())
                .intersect(subjects.apply(confidences))
                .except(subjects.apply(links))
                .isEmpty();
    }
}
