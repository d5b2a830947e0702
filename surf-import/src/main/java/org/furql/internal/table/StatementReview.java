package org.furql.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.parser.source.Wording;

/** Counts, and tells of, the rows of a table that are negated, and the mappings of SSSOM that lack something. */
final class StatementReview implements Consumer<Row> {
    private final OpenTable table;
    private final Roles roles;
    private final int negation;
    private final boolean sssom;
    private final int confidence;
    private final Set<String> unknownPrefixes = new TreeSet<>();
    private long negated;
    private long sure;

    private StatementReview(OpenTable table) {
        this.table = table;
        roles = table.reader().roles();
        negation = Roles.negation(table.reader().layout());
        sssom = roles.header().dialect() == Header.Dialect.SSSOM;
        confidence = roles.header().column(Sssom.CONFIDENCE);
    }

    /** Reads the table once more, if it can have any such rows. */
    static void of(OpenTable table, TableOptions options, Consumer<String> warnings) throws IOException {
        StatementReview review = new StatementReview(table);
        if (review.negation >= 0 || review.sssom) {
            table.forEachRow(review);
            review.tell(options, warning -> warnings.accept(table.input().name() + ": " + warning));
        }
    }

    @Override
    public void accept(Row row) {
        String modifier = row.cell(negation);
        if (Roles.negates(modifier)) {
            negated++;
            return;
        } else if (roles.denial() >= 0
                && !Set.of("", "false", "0", "no", "none").contains(modifier.toLowerCase(Locale.ROOT))) {
            throw table.input()
                    .error(
                            row.line(),
                            modifier,
                            Wording.quote(modifier) + " does not tell whether this row holds\n"
                                    + "Write Not or true where it does not, and leave the cell empty where it does.");
        } else if (!sssom) {
            return;
        }
        sure += row.cell(confidence).isEmpty() ? 1 : 0;
        for (int column : List.of(roles.source(), roles.label(), roles.target())) {
            String id = row.cell(column);
            if (!id.isEmpty() && !table.conventions().ids().expands(id) && unknownPrefixes.size() < 100) {
                unknownPrefixes.add(id.indexOf(':') < 0 ? "" : id.substring(0, id.indexOf(':')));
            }
        }
    }

    private void tell(TableOptions options, Consumer<String> warnings) {
        String column = negation < 0 ? "" : table.reader().layout().headings().get(negation);
        boolean renamed = !roles.header().names().equals(table.reader().layout().headings());
        if (negated > 0 && roles.denial() >= 0) {
            warnings.accept("rows that " + column + " negates, which assert nothing: " + negated
                    + (renamed ? LegacyRule.NEGATED_ROWS.advice() : ""));
        } else if (negated > 0 && !options.legacy().contains(LegacyRule.NEGATED_ROWS)) {
            warnings.accept("rows that " + column
                    + " negates, which are edges all the same, since the table is neither SSSOM nor KGX: " + negated);
        }
        if (sure > 0 && options.degreeProperties().isEmpty()) {
            warnings.accept("mappings without a confidence, whose triples have degree 1: " + sure);
        }
        if (unknownPrefixes.remove("")) {
            warnings.accept("ids without a prefix stay the ids of nodes");
        }
        if (!unknownPrefixes.isEmpty()) {
            warnings.accept("ids with a prefix that no curie_map has stay the ids of nodes: "
                    + StringUtils.abbreviate(String.join(", ", unknownPrefixes), 200)
                    + "; load the file of its metadata with it, or declare each with --prefix");
        }
    }
}
