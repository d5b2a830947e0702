package org.furql.internal.mcp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.modelcontextprotocol.json.McpJsonDefaults;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpServerFeatures;
import io.modelcontextprotocol.server.McpSyncServer;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.server.ExternalLoadGuard;

/** Serves one dataset by the Model Context Protocol. */
public final class AgentServer {
    private static final String INSTRUCTIONS =
            "SURF answers vague questions about a graph with a ranked list. Call describe first:"
                    + " it tells what the data holds, teaches the two query languages, and gives examples that run.";

    private AgentServer() {}

    /** Returns when the input ends. It changes Jena's global settings, as {@link ExternalLoadGuard} tells. */
    public static void serve(ServedDataset served, String version, InputStream in, OutputStream out)
            throws IOException {
        ExternalLoadGuard.apply();
        McpJsonMapper json = McpJsonDefaults.getMapper();
        StdioTransport transport = new StdioTransport(json, out);
        QueryTools queries = new QueryTools(served);
        Map<String, Function<Map<String, Object>, List<String>>> tools = Map.of(
                "describe",
                arguments -> List.of(Description.of(served)),
                "query",
                queries::query,
                "why_not",
                queries::whyNot,
                "summarize",
                queries::summarize);
        McpSyncServer server = McpServer.sync(transport)
                .serverInfo("furql", version)
                .instructions(INSTRUCTIONS)
                .capabilities(
                        McpSchema.ServerCapabilities.builder().tools(false).build())
                .tools(Stream.of(json.readValue(resource("tools.json"), McpSchema.Tool[].class))
                        .map(tool -> new McpServerFeatures.SyncToolSpecification(
                                tool,
                                (exchange, request) -> call(requireNonNull(tools.get(tool.name())), request, served)))
                        .toList())
                .build();
        try {
            // JSON may take six bytes for one of a query's.
            transport.serve(
                    in,
                    (int) Math.min(Integer.MAX_VALUE / 2, 2L * served.limits().formBytes()),
                    served.limits().time().plusSeconds(1));
        } finally {
            server.close();
        }
    }

    private static McpSchema.CallToolResult call(
            Function<Map<String, Object>, List<String>> tool, McpSchema.CallToolRequest request, ServedDataset served) {
        McpSchema.CallToolResult.Builder result = McpSchema.CallToolResult.builder();
        try {
            return result.textContent(served.admit(() -> tool.apply(requireNonNullElse(request.arguments(), Map.of()))))
                    .isError(false)
                    .build();
        } catch (Refusal refusal) {
            return result.addTextContent(String.valueOf(refusal.getMessage()))
                    .isError(true)
                    .build();
        }
    }

    static String resource(String name) {
        try (InputStream text = requireNonNull(AgentServer.class.getResourceAsStream(name))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
