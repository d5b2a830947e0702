package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furql.Datasets.rows;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ServiceTest {
    private final Surf surf = Surf.over(Datasets.inMemory(":ann :trusts :bob {| fz:degree 0.9 |} , :cy ."));
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/ages", exchange -> {
            asked.add(exchange.getRequestURI().getQuery());
            byte[] body = "?b\t?n\n<%1$sbob>\t20\n<%1$scy>\t35\n"
                    .formatted(Datasets.NAMESPACE)
                    .getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "text/tab-separated-values");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private SurfQuery young(String keyword, String path) {
        return surf.query("DEFINEDESC young AS (25,45) SELECT ?b { :ann :trusts ?b " + keyword + " <http://localhost:"
                + server.getAddress().getPort() + path + "> { ?b :age ?n } FILTER(!BOUND(?n) || ?n IS young) }");
    }

    @Test
    void remoteRowsAreAskedForOnceAndJoinAtDegreeOne() {
        assertThat(rows(young("SERVICE", "/ages"))).containsExactly("bob 0.9", "cy 0.5");
        assertThat(asked).singleElement().asString().contains(Datasets.NAMESPACE + "age");
    }

    @Test
    void failedCallNamesItsEndpointUnlessItIsSilent() {
        assertThatThrownBy(young("SERVICE", "/absent")::select)
                .isInstanceOf(BadDataException.class)
                .hasMessageContainingAll("/absent>", "404");
        assertThat(rows(young("SERVICE SILENT", "/absent"))).containsExactly("cy 1.0", "bob 0.9");
    }
}
