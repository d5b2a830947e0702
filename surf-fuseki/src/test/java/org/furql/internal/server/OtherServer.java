package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** A server on loopback that a query could fetch from. It counts its requests, and can keep one waiting. */
final class OtherServer implements AutoCloseable {
    private static final String ONE_ROW =
            "{\"head\": {\"vars\": [\"o\"]}, \"results\": {\"bindings\": [{\"o\": {\"type\": \"literal\","
                    + " \"value\": \"far\"}}]}}";

    final AtomicInteger requests = new AtomicInteger();

    /** Has a permit for each request for {@code /slow} that has come. */
    final Semaphore waiting = new Semaphore(0);

    /** Takes a permit for each such request to be answered. */
    final Semaphore released = new Semaphore(0);

    private final HttpServer server;

    OtherServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            String path = exchange.getRequestURI().getPath();
            if (path.equals("/slow")) {
                waiting.release();
                released.acquireUninterruptibly();
            }
            boolean isData = path.endsWith(".ttl");
            byte[] body = (isData ? "<urn:s> <urn:fetched> 'far' ." : ONE_ROW).getBytes(UTF_8);
            exchange.getResponseHeaders()
                    .add("Content-Type", isData ? "text/turtle" : "application/sparql-results+json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
    }

    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    @Override
    public void close() {
        released.release(100);
        server.stop(0);
    }
}
