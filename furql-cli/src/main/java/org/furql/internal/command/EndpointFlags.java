package org.furql.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.furql.Surf;
import org.furql.internal.console.WrongCall;
import org.furql.internal.input.Encoding;
import org.furql.internal.input.Inputs;
import org.furql.internal.store.DataError;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Another store's endpoint, and the credentials for it. Those are never an argument, which other users could see. */
final class EndpointFlags {
    @Option(names = "--endpoint", paramLabel = "URL", description = "Query this SPARQL 1.1 endpoint, and score here.")
    private @Nullable String url;

    @Option(
            names = "--credentials",
            paramLabel = "FILE",
            description = "For --endpoint: a file with USER:PASSWORD, or with a bearer token. Without it, FURQL_USER"
                    + " and FURQL_PASSWORD, or FURQL_TOKEN, are read from the environment.")
    private @Nullable Path file;

    boolean isGiven() {
        return url != null;
    }

    Surf open(Map<String, String> environment) {
        String endpoint = requireNonNull(url);
        try {
            return authorization(environment)
                    .map(value -> Surf.remote(endpoint, value))
                    .orElseGet(() -> Surf.remote(endpoint));
        } catch (IllegalArgumentException wrong) {
            throw new WrongCall(String.valueOf(wrong.getMessage()));
        }
    }

    private Optional<String> authorization(Map<String, String> environment) {
        if (file != null) {
            String line = firstLine(file).strip();
            return Optional.of(line.contains(":") ? basic(line.replaceFirst("\\s*:\\s*", ":")) : "Bearer " + line);
        } else if (environment.containsKey("FURQL_USER")) {
            return Optional.of(
                    basic(environment.get("FURQL_USER") + ":" + environment.getOrDefault("FURQL_PASSWORD", "")));
        }
        return Optional.ofNullable(environment.get("FURQL_TOKEN"))
                .filter(token -> !token.isBlank())
                .map(token -> "Bearer " + token.strip());
    }

    private static String firstLine(Path credentials) {
        try {
            byte[] bytes = Files.readAllBytes(credentials);
            return new BufferedReader(Encoding.detect(new ByteArrayInputStream(bytes), Optional.empty())
                            .reader(new ByteArrayInputStream(bytes)))
                    .lines()
                    .filter(line -> !line.isBlank())
                    .findFirst()
                    .orElseThrow(() -> new DataError(credentials + ": the file has no credentials"));
        } catch (IOException unreadable) {
            throw new DataError(credentials + ": " + Inputs.obstacle(unreadable), unreadable);
        }
    }

    private static String basic(String userAndPassword) {
        return "Basic " + Base64.getEncoder().encodeToString(userAndPassword.getBytes(StandardCharsets.UTF_8));
    }
}
