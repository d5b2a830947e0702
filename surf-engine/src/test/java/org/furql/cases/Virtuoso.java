package org.furql.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.furql.Surf;
import org.furql.SurfExport;

/** A Virtuoso server of the test's own, on loopback, that cuts every result at a few rows. */
final class Virtuoso implements AutoCloseable {
    private static final int ROW_LIMIT = 5;

    private final Path folder;
    private final String sql = "127.0.0.1:" + freePort();
    private final String http = "127.0.0.1:" + freePort();
    private final Process server;
    private int graphs;

    Virtuoso(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        Files.writeString(folder.resolve("virtuoso.ini"), """
    [Database]
    DatabaseFile = virtuoso.db
    ErrorLogFile = virtuoso.log
    TransactionFile = virtuoso.trx
    [Parameters]
    ServerPort = %s
    DisableUnixSocket = 1
    DirsAllowed = .
    NumberOfBuffers = 2000
    [HTTPServer]
    ServerPort = %s
    ServerThreads = 10
    [SPARQL]
    ResultSetMaxRows = %d
    """.formatted(sql, http, ROW_LIMIT));
        Path log = folder.resolve("output.txt");
        server = new ProcessBuilder("virtuoso-t", "-f", "-c", "virtuoso.ini")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        for (int waited = 0; !Files.readString(log).contains("Server online at " + sql); waited++) {
            if (!server.isAlive() || waited > 1200) {
                close();
                throw new IllegalStateException("Virtuoso did not start:\n" + Files.readString(log));
            }
            Thread.sleep(100);
        }
    }

    static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "virtuoso-t")));
    }

    /** Loads the data into a graph of its own, and gives an endpoint that has that as its default graph. */
    String serve(Surf data) throws IOException, InterruptedException {
        String graph = "urn:graph:" + ++graphs;
        Path file = folder.resolve("graph" + graphs + ".nt");
        data.export()
                .format(SurfExport.Format.NT)
                .reification(SurfExport.Reification.CLASSIC)
                .to(file);
        String load = "exec=DB.DBA.TTLP(file_to_string('" + file.getFileName() + "'), '', '" + graph + "');";
        Process client = new ProcessBuilder("isql-vt", sql, "dba", "dba", load)
                .redirectErrorStream(true)
                .start();
        assertThat(new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Done.")
                .doesNotContain("Error");
        client.waitFor();
        return "http://" + http + "/sparql?default-graph-uri=" + graph;
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        server.destroyForcibly().onExit().join();
    }
}
