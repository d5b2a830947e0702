package org.furql.internal.remote;

import java.io.IOException;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.Jena;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.engine.binding.Binding;
import org.furql.internal.store.DataError;

/** A SPARQL 1.1 endpoint, asked over HTTP. Safe to share between threads. */
public final class Endpoint {
    private static final int RETRIES = 4;
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(60);
    private static final int LONGEST_GET = 1_800;
    private static final int LONGEST_QUOTE = 400;
    private static final long POLL_MILLIS = 50;
    private static final String USER_AGENT = "SURF (fuzzy query layer) Apache-Jena/" + Jena.VERSION;

    /** Stores count their time limits in seconds, so an answer that comes sooner has not met one. */
    private static final Duration LEAST_TIME_LIMIT = Duration.ofMillis(900);

    private final URI url;
    private final Optional<String> authorization;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(20))
            .proxy(ProxySelector.getDefault())
            .build();

    /** The most rows that the store has been seen to give at once. No shorter result has met its limit. */
    private final AtomicLong mostRows = new AtomicLong();

    /**
     * One response.
     *
     * @param doubtful the store says that it has met its row limit, or may have met its time limit without a word
     */
    record Page(List<Binding> rows, boolean doubtful) {}

    private record Reply(HttpResponse<byte[]> response, boolean slow) {
        /** QLever reports its time limit as a 429, and RDF4J as a 503. To ask again would only meet it again. */
        boolean isBusy() {
            return (response.statusCode() == 429 || response.statusCode() == 503)
                    && (!slow || header("Retry-After").isPresent());
        }

        /** GraphDB ends a result at its time limit as if it were whole. Fuseki and Virtuoso are known not to. */
        boolean mayBeCut() {
            return header("X-SPARQL-MaxRows").isPresent()
                    || (slow
                            && header("Fuseki-Request-Id").isEmpty()
                            && !header("Server").orElse("").startsWith("Virtuoso"));
        }

        Optional<String> header(String name) {
            return response.headers().firstValue(name);
        }
    }

    public Endpoint(String url, Optional<String> authorization) {
        this.url = checked(url);
        this.authorization = authorization;
        if (authorization.isPresent() && !authorization.get().matches("[ -~]+")) {
            throw new IllegalArgumentException("credentials must be one line of ASCII characters");
        }
    }

    /** The text may hold a password, so no message repeats it. */
    private static URI checked(String text) {
        try {
            URI url = new URI(text);
            if (url.getRawUserInfo() != null) {
                throw new IllegalArgumentException(
                        "an endpoint's URL cannot hold credentials; give them apart from it");
            }
            if (url.getHost() != null
                    && url.getFragment() == null
                    && String.valueOf(url.getScheme()).matches("(?i)https?")) {
                return url;
            }
        } catch (URISyntaxException malformed) {
            throw new IllegalArgumentException("an endpoint's URL is malformed: " + malformed.getReason());
        }
        throw new IllegalArgumentException("an endpoint's URL starts with http:// or https:// and a host");
    }

    long mostRows() {
        return mostRows.get();
    }

    /** Runs a SELECT query. A store that is busy is asked again, a few times. */
    Page select(String query, AtomicBoolean cancelled) {
        Reply reply = send(query, cancelled);
        for (int retry = 0; retry < RETRIES && reply.isBusy(); retry++) {
            Duration pause = pauseAfter(reply).orElse(Duration.ofMillis(250L << retry));
            if (pause.compareTo(LONGEST_PAUSE) > 0) {
                throw failure("is busy, and asks to wait " + pause.toSeconds() + " seconds");
            }
            await(
                    new CompletableFuture<Boolean>().completeOnTimeout(true, pause.toMillis(), TimeUnit.MILLISECONDS),
                    cancelled);
            reply = send(query, cancelled);
        }
        List<Binding> rows = rows(reply);
        mostRows.accumulateAndGet(rows.size(), Math::max);
        return new Page(rows, reply.mayBeCut());
    }

    public DataError failure(String what) {
        return new DataError(
                "the endpoint " + url.getScheme() + "://" + url.getRawAuthority() + url.getRawPath() + " " + what);
    }

    private Reply send(String query, AtomicBoolean cancelled) {
        String form = "query=" + URLEncoder.encode(query, StandardCharsets.UTF_8);
        HttpRequest.Builder request = form.length() <= LONGEST_GET
                ? HttpRequest.newBuilder(URI.create(url + (url.getRawQuery() == null ? "?" : "&") + form))
                : HttpRequest.newBuilder(url)
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(form));
        request.header("Accept", "application/sparql-results+json, application/sparql-results+xml;q=0.9")
                .header("Accept-Encoding", "gzip")
                .header("User-Agent", USER_AGENT);
        authorization.ifPresent(value -> request.header("Authorization", value));
        long start = System.nanoTime();
        HttpResponse<byte[]> response =
                await(client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()), cancelled);
        return new Reply(response, System.nanoTime() - start >= LEAST_TIME_LIMIT.toNanos());
    }

    private <T> T await(CompletableFuture<T> result, AtomicBoolean cancelled) {
        try {
            while (!cancelled.get()) {
                try {
                    return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    // Only to look at the signal again.
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException failed) {
            Throwable cause = Objects.requireNonNullElse(failed.getCause(), failed);
            throw failure(
                    cause instanceof ConnectException
                            ? "cannot be reached"
                            : "gave no complete answer: " + cause.getMessage());
        }
        result.cancel(true);
        throw new QueryCancelledException();
    }

    private static Optional<Duration> pauseAfter(Reply reply) {
        return reply.header("Retry-After").map(String::strip).flatMap(value -> {
            try {
                return Optional.of(
                        value.matches("\\d{1,15}")
                                ? Duration.ofSeconds(Long.parseLong(value))
                                : Duration.between(
                                        Instant.now(),
                                        ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)));
            } catch (DateTimeParseException unreadable) {
                return Optional.empty();
            }
        });
    }

    private List<Binding> rows(Reply reply) {
        ResultBody body;
        try {
            body = ResultBody.of(
                    reply.response().body(),
                    reply.response().headers().firstValue("Content-Encoding").orElse(""));
        } catch (IOException damaged) {
            throw failure("answered " + reply.response().statusCode() + " with gzip that is damaged or incomplete");
        }
        check(reply, body);
        String type = reply.header("Content-Type").orElse("").toLowerCase(Locale.ROOT);
        if (type.contains("html") || !(type.contains("json") || type.contains("xml"))) {
            throw failure("answered with " + quote(type) + ", which is no SPARQL result");
        }
        try {
            return body.rows(type.contains("json") ? ResultSetLang.RS_JSON : ResultSetLang.RS_XML);
        } catch (IOException damaged) {
            throw failure("sent a result that is damaged or incomplete\nIt ends with: " + quote(body.end()));
        }
    }

    /** A redirection is not followed, since the credentials would go with it. */
    private void check(Reply reply, ResultBody body) {
        int status = reply.response().statusCode();
        if (status == 401) {
            throw failure("answered 401: "
                    + (authorization.isPresent() ? "it does not accept these credentials" : "it wants credentials"));
        } else if (status == 403) {
            throw failure("answered 403: " + quote(body.text())
                    + "\nIt may bar this user, this machine or this query, or want requests that are signed.");
        } else if (status / 100 == 3) {
            throw failure("has moved to "
                    + quote(reply.header("Location").map(this::target).orElse("another place"))
                    + "\nName that URL in its place.");
        } else if (status != 200) {
            throw failure("answered " + status + ": " + quote(body.text()));
        } else if (reply.header("X-SQL-State").isPresent()) {
            throw failure("gave up before its answer was complete: "
                    + quote(reply.header("X-SQL-Message").orElse("")));
        }
    }

    /** The location as a whole URL, without the query that was sent. */
    private String target(String location) {
        String bare = location.replaceFirst("(?<=[?&])query=[^&]*&?", "").replaceFirst("[?&]$", "");
        try {
            return url.resolve(new URI(bare)).toString();
        } catch (URISyntaxException malformed) {
            return bare;
        }
    }

    private static String quote(String text) {
        String line = text.substring(0, Math.min(text.length(), LONGEST_QUOTE))
                .replaceAll("[\\s\\p{Cc}]+", " ")
                .strip();
        return text.length() > LONGEST_QUOTE ? line + "…" : line;
    }
}
