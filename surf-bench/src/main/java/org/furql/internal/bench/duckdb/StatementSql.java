package org.furql.internal.bench.duckdb;

/**
 * Quantified statements in SQL. A table {@code b} has the columns {@code res}, {@code x} and {@code mu}, with each pair
 * once, and so has a table {@code a}.
 */
final class StatementSql {
    static final String RANKED = " ORDER BY degree DESC";

    private static final String ANSWERS = " FROM answers WHERE degree >= 1e-9" + RANKED;

    private static final String MEMBERS = """
            , members AS (
              SELECT res, b.mu, greatest(1 - b.mu, coalesce(a.mu, 0)) AS implied FROM b LEFT JOIN a USING (res, x))
            """;

    private StatementSql() {}

    /** The quantifier rises from one share to another. */
    private static String most(String share, double from, double to) {
        return "least(1, greatest(0, (" + share + " - " + from + "::DOUBLE) / " + (to - from) + "::DOUBLE))";
    }

    /**
     * Zadeh's ratio.
     *
     * @param join gives each row of b its degree for A as {@code a.mu}, or null
     */
    static String zadeh(String tables, String join, double from, double to) {
        return tables + ", answers AS (SELECT res, " + most("sum(least(b.mu, coalesce(a.mu, 0))) / sum(b.mu)", from, to)
                + " AS degree FROM b " + join + " GROUP BY res)" + ANSWERS;
    }

    static String zadeh(String tables, double from, double to) {
        return zadeh(tables, "LEFT JOIN a USING (res, x)", from, to);
    }

    /** For the quantifier that is the share itself. */
    static String owa(String tables) {
        return tables + MEMBERS + """
                , lists AS (
                  SELECT res, list_sort(list(mu)) AS weights, list_reverse_sort(list(implied)) AS implied,
                    sum(mu) AS total
                  FROM members GROUP BY res),
                answers AS (SELECT res, list_dot_product(weights, implied) / total AS degree FROM lists)""" + ANSWERS;
    }

    /** For the quantifier that is the share itself. */
    static String decomposition(String tables) {
        return tables + MEMBERS + """
                , levels AS (
                  SELECT res, implied,
                    sum(mu) OVER (PARTITION BY res ORDER BY implied DESC) / sum(mu) OVER (PARTITION BY res) AS share
                  FROM members),
                answers AS (SELECT res, max(least(share, implied)) AS degree FROM levels GROUP BY res)""" + ANSWERS;
    }
}
