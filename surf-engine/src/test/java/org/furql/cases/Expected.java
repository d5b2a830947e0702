package org.furql.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** A case's answer: a table, "N rows, degrees sum to X", or lines "error: text". */
record Expected(List<String> lines) {
    private static final String ERROR = "error:";
    private static final String SUMMARY = " rows, degrees sum to ";
    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

    /** The texts that the error's message must hold. */
    List<String> errors() {
        return lines.stream()
                .filter(line -> line.startsWith(ERROR))
                .map(line -> line.substring(ERROR.length()).strip())
                .toList();
    }

    void check(List<String> columns, List<List<Optional<Node>>> nodes, boolean ordered) {
        List<List<String>> rows = nodes.stream()
                .map(row -> row.stream().map(Expected::cell).toList())
                .toList();
        double[] degrees = rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(row.size() - 1)))
                .toArray();
        for (int i = 1; !ordered && i < degrees.length; i++) {
            assertThat(degrees[i]).as("degree of row %d", i).isLessThanOrEqualTo(degrees[i - 1] + 1e-9);
        }
        if (lines.get(0).contains(SUMMARY)) {
            String[] figures = lines.get(0).split(SUMMARY);
            assertThat(rows.size()).isEqualTo(Integer.parseInt(figures[0]));
            assertThat(Arrays.stream(degrees).sum()).isCloseTo(Double.parseDouble(figures[1]), within(1e-4));
            return;
        }
        List<List<String>> table =
                lines.stream().map(line -> List.of(line.split(",", -1))).toList();
        List<List<String>> wanted = table.subList(1, table.size());
        assertThat(columns).isEqualTo(table.get(0));
        if (ordered) {
            assertThat(rows).usingElementComparator(Expected::compare).containsExactlyElementsOf(wanted);
        } else {
            assertThat(rows).usingElementComparator(Expected::compare).containsExactlyInAnyOrderElementsOf(wanted);
        }
    }

    /** An IRI is cut to its last part. */
    private static String cell(Optional<Node> value) {
        return value.map(node -> node.isURI() ? node.getURI().replaceFirst(".*[/#]", "") : node.getLiteralLexicalForm())
                .orElse("");
    }

    private static int compare(List<String> a, List<String> b) {
        return Arrays.compare(
                a.toArray(String[]::new), b.toArray(String[]::new), (x, y) -> close(x, y) ? 0 : x.compareTo(y));
    }

    private static boolean close(String x, String y) {
        return x.matches(NUMBER)
                && y.matches(NUMBER)
                && Math.abs(Double.parseDouble(x) - Double.parseDouble(y)) <= 2e-6;
    }
}
