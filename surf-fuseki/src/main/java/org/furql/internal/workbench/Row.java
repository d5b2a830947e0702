package org.furql.internal.workbench;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.furql.internal.engine.Answers;
import org.furql.internal.results.ShortNames;
import org.jspecify.annotations.Nullable;

/**
 * One line of the table.
 *
 * @param position among the answers, or −1 where only another interpretation has the row
 * @param degrees under each interpretation if they are compared, with 0 where it is no answer
 */
record Row(int position, List<@Nullable Cell> cells, double degree, List<Double> degrees) {
    static List<@Nullable Cell> cells(Answers answers, int row, ShortNames names) {
        List<@Nullable Cell> cells = new ArrayList<>();
        for (int column = 0; column < answers.columns().size(); column++) {
            Node term = answers.term(row, column);
            cells.add(term == null ? null : Cell.of(term, names));
        }
        return cells;
    }
}
