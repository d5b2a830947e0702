package org.furql.internal.workbench;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.furql.internal.engine.Answers;
import org.furql.internal.formula.TermValues;
import org.furql.internal.results.ShortNames;
import org.jspecify.annotations.Nullable;

/**
 * One line of the table.
 *
 * @param position among the answers, or −1 where only another interpretation has the row
 * @param key stands for its terms, by which it is found again
 * @param degrees under each interpretation if they are compared, with 0 where it is no answer
 */
record Row(int position, String key, List<@Nullable Cell> cells, double degree, List<Double> degrees) {
    static Row of(Answers answers, int row, List<Double> degrees, ShortNames names) {
        return new Row(row, key(answers, row), cells(answers, row, 0, names), answers.degree(row), degrees);
    }

    /** A term that is the same in each run. Relationships and lists are not, so their spelling stands for them. */
    static Node acrossRuns(Node term) {
        return TermValues.isBoxed(term) ? NodeFactory.createBlankNode(term.getLiteralLexicalForm()) : term;
    }

    static String key(Answers answers, int row) {
        String terms = IntStream.range(0, answers.columns().size())
                .mapToObj(column -> answers.held(row, column))
                .map(term -> term == null ? "" : NodeFmtLib.strNT(acrossRuns(term)))
                .collect(Collectors.joining("\n"));
        return UUID.nameUUIDFromBytes(terms.getBytes(StandardCharsets.UTF_8)).toString();
    }

    static List<@Nullable Cell> cells(Answers answers, int row, int firstColumn, ShortNames names) {
        List<@Nullable Cell> cells = new ArrayList<>();
        for (int column = firstColumn; column < answers.columns().size(); column++) {
            Node term = answers.term(row, column);
            cells.add(term == null ? null : Cell.of(term, names));
        }
        return cells;
    }
}
