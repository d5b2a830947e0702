package org.furql.internal.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.system.Txn;

/** The papers' method by hand: a workload's flat query on plain Jena, and Zadeh's formula over its rows. */
final class FlatBaseline {
    private static final Var ARTIST = Var.alloc("art");
    private static final Var ALBUM = Var.alloc("alb");
    private static final Var RATING = Var.alloc("aRating");

    private static final Map<String, DoubleUnaryOperator> TERMS = Map.of(
            "bDate", year -> Math.min(1, (year - 2010) / 5),
            "aRating", stars -> Math.min(1, (stars - 2) / 3),
            "aAge", age -> Math.min(1, (40 - age) / 15));

    private FlatBaseline() {}

    /** Each artist's degree, where that is above 0. */
    static Map<Node, Double> answer(Workload workload, DatasetGraph dataset) {
        Map<Node, Map<Node, double[]>> groups = new HashMap<>();
        Txn.executeRead(dataset, () -> {
            try (QueryExec run =
                    QueryExec.dataset(dataset).query(workload.flat()).build()) {
                RowSet rows = run.select();
                List<Var> ofB = parts(rows, "b");
                List<Var> ofA = parts(rows, "a");
                rows.forEachRemaining(row -> {
                    double[] best = groups.computeIfAbsent(row.get(ARTIST), artist -> new HashMap<>())
                            .computeIfAbsent(row.get(ALBUM), album -> new double[2]);
                    best[0] = Math.max(best[0], degree(row, ofB, workload.fuzzy()));
                    best[1] = Math.max(best[1], row.contains(RATING) ? degree(row, ofA, workload.fuzzy()) : 0);
                });
            }
        });
        Map<Node, Double> degrees = new HashMap<>();
        groups.forEach((artist, albums) -> {
            double both = albums.values().stream()
                    .mapToDouble(best -> Math.min(best[0], best[1]))
                    .sum();
            if (both > 0) {
                degrees.put(
                        artist,
                        both
                                / albums.values().stream()
                                        .mapToDouble(best -> best[0])
                                        .sum());
            }
        });
        return degrees;
    }

    private static List<Var> parts(RowSet rows, String side) {
        return rows.getResultVars().stream()
                .filter(column -> column.getVarName().matches(side + "[A-Z].*"))
                .toList();
    }

    private static double degree(Binding row, List<Var> parts, boolean fuzzy) {
        double degree = 1;
        for (Var part : parts) {
            Node value = row.get(part);
            DoubleUnaryOperator term = TERMS.get(part.getVarName());
            if (value != null && (fuzzy || term == null)) {
                double number = ((Number) value.getLiteralValue()).doubleValue();
                degree = Math.min(degree, term == null ? number : term.applyAsDouble(number));
            }
        }
        return degree;
    }
}
