package org.furql.internal.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs the usual commands once on small data, so that {@code bin/furql} can archive the classes that they load. */
final class Training {
    /** Enough for the index route to be chosen. */
    private static final int EDGES = 2_500;

    private static final int NODES = 500;
    private static final String FURQL = """
            DEFINEQRELATIVEASC most AS (0.3, 0.8) DEFINEDESC young AS (30, 45)
            SELECT ?a { ?a :trusts ?b } GROUP BY ?a HAVING most(?b) ARE ( ?b :age ?n FILTER(?n IS young) )""";
    private static final String FUDGE = "MATCH (a)-[:trusts]->(b) WHERE b.age > 30 RETURN a.age, count(b) LIMIT 3";

    private Training() {}

    /** The arguments are an empty folder to work in, and the sample {@code friends.ttl}. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        String tables = writeTables(Files.createDirectory(folder.resolve("tables")));
        String database = folder.resolve("database").toString();
        run("query", "--data", arguments[1], FURQL);
        run("query", "--data", tables, "--results", "csv", FURQL);
        run("load", "--loc", database, tables);

        run("query", "--loc", database, FURQL);

        run("query", "--loc", database, FUDGE);
        System.exit(0);
    }

    private static String writeTables(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("person.csv"),
                IntStream.range(0, NODES)
                        .mapToObj(node -> node + "," + (20 + node % 40) + "\n")
                        .collect(Collectors.joining("", "id,age\n", "")));
        Files.writeString(
                folder.resolve("trusts.csv"),
                IntStream.range(0, EDGES)
                        .mapToObj(edge -> edge % NODES + "," + edge / 7 + ",0." + edge % 10 + "\n")
                        .collect(Collectors.joining("", "source,target,fdegree\n", "")));
        return folder.toString();
    }

    private static void run(String... arguments) {
        if (Furql.run(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, arguments) != 0) {
            System.exit(1);
        }
    }
}
