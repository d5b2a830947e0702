package org.furql.internal.workbench;

import java.util.List;
import org.furql.DatasetInfo;
import org.furql.DatasetProfile;
import org.furql.Surf;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.example.Example;
import org.furql.internal.example.Examples;
import org.furql.internal.output.InfoReport;
import org.furql.internal.output.InfoTable;

/**
 * What a dataset holds, and examples that fit it.
 *
 * @param tables those of {@code furql info}, each with its first rows
 * @param remote whether the data is in another store, so that nothing is counted
 * @param current false where the data may have changed since it was counted
 */
record Overview(
        String name,
        long triples,
        long fuzzy,
        long zero,
        List<InfoTable> tables,
        Words words,
        List<Example> examples,
        boolean writable,
        boolean remote,
        boolean current) {
    /** It reads the whole dataset. Call it inside a transaction. */
    static Overview of(ServedDataset served, String name, boolean writable) {
        Surf surf = served.surf();
        DatasetInfo info = surf.info();
        DatasetProfile profile = surf.profile();
        return new Overview(
                name,
                info.graphs().values().stream().mapToLong(Long::longValue).sum(),
                info.predicates().stream()
                        .mapToLong(DatasetInfo.PredicateInfo::fuzzyTriples)
                        .sum(),
                info.predicates().stream()
                        .mapToLong(DatasetInfo.PredicateInfo::zeroTriples)
                        .sum(),
                new InfoReport(info, profile, surf.prefixes())
                        .tables().stream().map(table -> table.first(Words.MOST)).toList(),
                Words.of(served, info, profile),
                Examples.of(surf, info),
                writable,
                false,
                true);
    }

    static Overview ofAnotherStore(ServedDataset served, String name) {
        return new Overview(
                name, 0, 0, 0, List.of(), Words.withoutData(served), Examples.ofUnknownData(), false, true, true);
    }

    Overview dated() {
        return new Overview(name, triples, fuzzy, zero, tables, words, examples, writable, remote, false);
    }
}
