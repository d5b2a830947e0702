package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_REQUEST_TIMEOUT;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.WebContent;
import org.apache.jena.riot.web.HttpNames;
import org.eclipse.jetty.http.HttpException;
import org.jspecify.annotations.Nullable;

/** Reads the request for a query or an update, under the dataset's limit of size. */
public final class Requests {
    /** Fuseki also takes a limit for the first answer, before a comma. */
    private static final Pattern SECONDS = Pattern.compile("(?:[\\d.]+,)?(\\d+\\.?\\d*|\\.\\d+)");

    private Requests() {}

    /** Refuses a body that is too large or not in UTF-8, by its headers where they tell. A form is read. */
    public static void check(HttpAction action, ServedDataset served) {
        HttpServletRequest request = action.getRequest();
        if (request.getContentLengthLong() > served.limits().formBytes()) {
            throw served.tooLarge();
        }
        String charset = request.getCharacterEncoding();
        if (charset != null && !charset.equalsIgnoreCase(WebContent.charsetUTF8)) {
            throw new Refusal(SC_BAD_REQUEST, "the request must be in UTF-8, not " + charset);
        }
        readParameters(request, served);
    }

    /** Has Jetty read the URL's parameters and a form, and refuses those that it cannot. */
    public static void readParameters(ServletRequest request, ServedDataset served) {
        try {
            request.getParameterMap();
        } catch (RuntimeException failure) {
            if (isStall(failure)) {
                throw stalled();
            }
            if (!(failure instanceof HttpException)) {
                throw failure;
            }
            throw isFormTooLarge(failure)
                    ? served.tooLarge()
                    : new Refusal(SC_BAD_REQUEST, "the request's parameters are not URL-encoded UTF-8");
        }
    }

    /** Jetty tells it apart from a malformed form only in words. */
    private static boolean isFormTooLarge(Throwable failure) {
        return String.valueOf(failure.getMessage()).contains("too large")
                || (failure.getCause() != null && isFormTooLarge(failure.getCause()));
    }

    static Optional<String> parameter(HttpAction action, String name) {
        return Optional.ofNullable(action.getRequestParameter(name)).filter(value -> !value.isEmpty());
    }

    /** Whether a parameter is given, alone or as true. */
    public static boolean flag(String name, @Nullable String given) {
        String value = Objects.requireNonNullElse(given, "false");
        if (!value.matches("(?i)true|false|")) {
            throw new Refusal(SC_BAD_REQUEST, name + " takes true or false, and not '" + value + "'");
        }
        return !value.equalsIgnoreCase("false");
    }

    /** The terms that parameters such as {@code $name=TERM} give, by their names without the sign. */
    public static Map<String, String> bindings(ServletRequest request) {
        Map<String, String> terms = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, values) -> {
            if (name.startsWith("$") && (values.length > 1 || name.length() == 1)) {
                throw new Refusal(SC_BAD_REQUEST, "bind each parameter once, as in $name=TERM, and not so: " + name);
            } else if (name.startsWith("$")) {
                terms.put(name.substring(1), values[0]);
            }
        });
        return terms;
    }

    /** What a repeatable parameter gives as NAME=TERM. */
    static Map<String, String> pairs(ServletRequest request, String parameter) {
        Map<String, String> terms = new LinkedHashMap<>();
        for (String pair : Objects.requireNonNullElse(request.getParameterValues(parameter), new String[0])) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new Refusal(SC_BAD_REQUEST, parameter + " takes NAME=TERM, and not '" + pair + "'");
            }
            terms.put(sides[0], sides[1]);
        }
        return terms;
    }

    /** The time that a query has: the server's limit, or less where the parameter {@code timeout} asks for it. */
    public static Duration time(HttpAction action, Limits limits) {
        String asked = parameter(action, HttpNames.paramTimeout).orElse("0");
        Matcher seconds = SECONDS.matcher(asked);
        if (!seconds.matches()) {
            throw new Refusal(SC_BAD_REQUEST, "timeout takes a number of seconds, and not '" + asked + "'");
        }
        Duration time = Duration.ofMillis((long) Math.ceil(Double.parseDouble(seconds.group(1)) * 1000));
        return time.isZero() || time.compareTo(limits.time()) > 0 ? limits.time() : time;
    }

    /** The graphs that a repeatable parameter names. */
    public static List<Node> graphs(HttpAction action, String name) {
        return Stream.ofNullable(action.getRequestParameterValues(name))
                .flatMap(Stream::of)
                .filter(iri -> !iri.isEmpty())
                .map(NodeFactory::createURI)
                .toList();
    }

    /** For a body that stalls, breaks off, or is not compressed as it says. */
    public static Refusal unreadable(IOException failure) {
        return isStall(failure)
                ? stalled()
                : new Refusal(SC_BAD_REQUEST, "cannot read the request's body: " + failure.getMessage());
    }

    private static boolean isStall(Throwable failure) {
        return ExceptionUtils.indexOfType(failure, TimeoutException.class) >= 0;
    }

    private static Refusal stalled() {
        return new Refusal(SC_REQUEST_TIMEOUT, "the request's body stopped arriving");
    }
}
