package org.furql.internal.mcp;

import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import reactor.core.publisher.Mono;

/**
 * One session, with a message on each line. The SDK's own transport drops the replies that are under way when the input
 * ends, loses one of two that are ready at once, and stops at a line that is no JSON.
 */
final class StdioTransport implements McpServerTransportProvider, McpServerTransport {
    private static final String PARSE_ERROR = "{\"jsonrpc\":\"2.0\",\"id\":null,\"error\":{\"code\":"
            + McpSchema.ErrorCodes.PARSE_ERROR + ",\"message\":\"this line is too long, or no JSON-RPC message\"}}";

    private final McpJsonMapper json;
    private final OutputStream out;
    private final CompletableFuture<McpServerSession> session = new CompletableFuture<>();

    StdioTransport(McpJsonMapper json, OutputStream out) {
        this.json = json;
        this.out = out;
    }

    /** Returns when the input has ended, and each request has its reply or has had so much more time. */
    void serve(InputStream in, int longestLine, Duration patience) throws IOException {
        InputStream lines = new BufferedInputStream(in);
        List<CompletableFuture<Void>> underWay = new ArrayList<>();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = 0; next >= 0; ) {
            next = lines.read();
            if (next == '\n' || next < 0) {
                CompletableFuture<Void> handled =
                        handle(line.size() > longestLine ? "too long" : line.toString(StandardCharsets.UTF_8));
                underWay.add(handled);
                underWay.removeIf(CompletableFuture::isDone);
                line.reset();
            } else if (line.size() <= longestLine) {
                line.write(next);
            }
        }
        CompletableFuture.allOf(underWay.toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    private CompletableFuture<Void> handle(String line) throws IOException {
        if (!line.isBlank()) {
            try {
                return session.join()
                        .handle(McpSchema.deserializeJsonRpcMessage(json, line))
                        .onErrorComplete()
                        .toFuture();
            } catch (IOException | RuntimeException malformed) {
                write(PARSE_ERROR);
            }
        }
        return CompletableFuture.completedFuture(null);
    }

    private synchronized void write(String message) throws IOException {
        out.write((message + "\n").getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    @Override
    public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
        return Mono.fromCallable(() -> {
                    write(json.writeValueAsString(message));
                    return message;
                })
                .then();
    }

    @Override
    public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
        return json.convertValue(data, type);
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory sessions) {
        session.complete(sessions.create(this));
    }

    @Override
    public Mono<Void> notifyClients(String method, Object parameters) {
        return session.join().sendNotification(method, parameters);
    }

    @Override
    public List<String> protocolVersions() {
        return McpServerTransportProvider.super.protocolVersions();
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }

    @Override
    public void close() {}
}
