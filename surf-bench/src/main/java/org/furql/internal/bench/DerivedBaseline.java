package org.furql.internal.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/**
 * The quantified paper's method by hand: derived Cypher on Neo4j, Zadeh's formula over its rows, and a ranking. It uses
 * what only the data's author knows, that an author and a paper give one row. The column {@code value} is null or
 * false where A fails, and else true or an impact factor.
 */
record DerivedBaseline(EmbeddedNeo4j neo4j) {
    /** An author, by Neo4j's own id. */
    record Ranked(long author, double degree) {}

    List<Ranked> answer(String derived) {
        Map<Long, double[]> sums = new HashMap<>();
        try (Transaction transaction = neo4j.begin();
                Result result = transaction.execute(derived)) {
            result.accept(row -> {
                double b = Math.min(
                        row.getNumber("strength").doubleValue(),
                        rising(row.getNumber("year").doubleValue(), 2013, 2016));
                Object value = row.get("value");
                double a = value instanceof Double factor ? rising(factor, 0.5, 2) : Boolean.TRUE.equals(value) ? 1 : 0;
                double[] sum = sums.computeIfAbsent(row.getNumber("a").longValue(), author -> new double[2]);
                sum[0] += Math.min(a, b);
                sum[1] += b;
                return true;
            });
        }
        List<Ranked> ranking = new ArrayList<>();
        sums.forEach((author, sum) -> {
            double degree = rising(sum[0] / sum[1], 0.3, 0.8);
            if (degree >= 1e-9) {
                ranking.add(new Ranked(author, degree));
            }
        });
        ranking.sort(Comparator.comparingDouble(Ranked::degree).reversed());
        return ranking;
    }

    /** The degrees by the authors' numbers in the generated graph. This is no part of the timed work. */
    Map<String, Double> byNumber(List<Ranked> ranking) {
        Map<Object, String> numbers = new HashMap<>();
        try (Transaction transaction = neo4j.begin();
                Result result = transaction.execute("MATCH (a:author) RETURN id(a) AS id, a.number AS number")) {
            result.forEachRemaining(row -> numbers.put(row.get("id"), String.valueOf(row.get("number"))));
        }
        return ranking.stream().collect(Collectors.toMap(each -> numbers.get(each.author()), Ranked::degree));
    }

    private static double rising(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }
}
