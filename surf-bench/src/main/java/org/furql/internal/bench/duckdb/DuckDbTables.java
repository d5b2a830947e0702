package org.furql.internal.bench.duckdb;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.furql.internal.bench.PropertyGraph;

/**
 * A graph in DuckDB's memory, with integer ids: a table for each label of nodes, with {@code id} and the properties,
 * and one for each type of edges, with {@code source}, {@code target} and {@code degree}. It has no edges of degree 0.
 */
final class DuckDbTables implements PropertyGraph.Sink {
    private final Map<String, List<List<Object>>> rows = new LinkedHashMap<>();
    private final Map<String, List<String>> columns = new HashMap<>();

    private DuckDbTables() {}

    static Connection of(PropertyGraph graph) throws SQLException {
        DuckDbTables tables = new DuckDbTables();
        graph.writeTo(tables);
        DuckDBConnection database = (DuckDBConnection) DriverManager.getConnection("jdbc:duckdb:");
        for (String table : tables.rows.keySet()) {
            tables.create(table, database);
        }
        return database;
    }

    @Override
    public void node(int number, String label, Map<String, Object> properties) {
        Map<String, Object> sorted = new TreeMap<>(properties);
        add(
                label + "_node",
                Stream.concat(Stream.of("id"), sorted.keySet().stream()).toList(),
                Stream.concat(Stream.of(number), sorted.values().stream()).toList());
    }

    @Override
    public void edge(int from, String type, int to, OptionalDouble degree) {
        if (degree.orElse(1) > 0) {
            add(type, List.of("source", "target", "degree"), List.of(from, to, degree.orElse(1)));
        }
    }

    private void add(String table, List<String> names, List<Object> row) {
        columns.putIfAbsent(table, names);
        rows.computeIfAbsent(table, absent -> new ArrayList<>()).add(row);
    }

    private void create(String table, DuckDBConnection database) throws SQLException {
        List<List<Object>> all = requireNonNull(rows.get(table));
        List<String> names = requireNonNull(columns.get(table));
        String declared = IntStream.range(0, names.size())
                .mapToObj(column -> names.get(column) + " " + typeOf(all.get(0).get(column)))
                .collect(Collectors.joining(", "));
        try (java.sql.Statement statement = database.createStatement()) {
            statement.execute("CREATE TABLE " + table + " (" + declared + ")");
            try (DuckDBAppender appender = database.createAppender(DuckDBConnection.DEFAULT_SCHEMA, table)) {
                for (List<Object> row : all) {
                    append(row, appender);
                }
            }
            statement.execute("ANALYZE " + table);
        }
    }

    private static String typeOf(Object value) {
        return value instanceof String ? "VARCHAR" : value instanceof Double ? "DOUBLE" : "INTEGER";
    }

    private static void append(List<Object> row, DuckDBAppender appender) throws SQLException {
        appender.beginRow();
        for (Object value : row) {
            if (value instanceof String text) {
                appender.append(text);
            } else if (value instanceof Double number) {
                appender.append(number.doubleValue());
            } else {
                appender.append(((Number) value).intValue());
            }
        }
        appender.endRow();
    }
}
