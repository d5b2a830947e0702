package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_NOT_ACCEPTABLE;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.atlas.web.AcceptList;
import org.apache.jena.atlas.web.MediaType;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.Responses;
import org.apache.jena.fuseki.servlets.ServletOps;
import org.apache.jena.fuseki.system.ConNeg;
import org.apache.jena.fuseki.system.FusekiNetLib;
import org.apache.jena.riot.WebContent;
import org.apache.jena.riot.web.HttpNames;
import org.apache.jena.sparql.exec.RowSet;
import org.furql.internal.results.JsonLines;
import org.furql.internal.results.TableFormat;

/** A media type in which a table of answers can be sent. */
record TableReply(String mediaType, TableFormat format) {
    private static final String JSON_LINES = "application/jsonl";

    /** The first is for a client that takes anything. */
    private static final List<TableReply> OFFERED = List.of(
            new TableReply(WebContent.contentTypeResultsJSON, TableFormat.JSON),
            new TableReply(WebContent.contentTypeResultsXML, TableFormat.XML),
            new TableReply(WebContent.contentTypeTextCSV, TableFormat.CSV),
            new TableReply(WebContent.contentTypeTextTSV, TableFormat.TSV),
            new TableReply(WebContent.contentTypeJSON, TableFormat.JSON),
            new TableReply(WebContent.contentTypeXML, TableFormat.XML),
            new TableReply(WebContent.contentTypeTextPlain, TableFormat.TSV),
            new TableReply(JSON_LINES, TableFormat.JSONL),
            new TableReply("application/x-ndjson", TableFormat.JSONL));

    private static final List<String> MEDIA_TYPES =
            OFFERED.stream().map(TableReply::mediaType).toList();

    /** The one that Fuseki's parameters name, as in {@code format=csv}, or else the best for the Accept header. */
    static TableReply negotiate(HttpAction action) {
        return among(OFFERED, action)
                .orElseThrow(() ->
                        new Refusal(SC_NOT_ACCEPTABLE, "answers come as one of " + String.join(", ", MEDIA_TYPES)));
    }

    static boolean asksForJsonLines(HttpAction action) {
        return among(OFFERED, action)
                .filter(reply -> reply.format == TableFormat.JSONL)
                .isPresent();
    }

    static TableReply forReasons(HttpAction action) {
        return among(
                        OFFERED.stream()
                                .filter(reply -> reply.format == TableFormat.JSONL)
                                .toList(),
                        action)
                .orElseThrow(() -> new Refusal(SC_BAD_REQUEST, "reasons come only as JSON Lines; add format=jsonl"));
    }

    private static Optional<TableReply> among(List<TableReply> offered, HttpAction action) {
        return named(action)
                .or(() -> accepted(offered, action))
                .flatMap(wanted -> offered.stream()
                        .filter(reply -> reply.mediaType.equalsIgnoreCase(wanted))
                        .findFirst());
    }

    private static Optional<String> named(HttpAction action) {
        return Stream.of(HttpNames.paramOutput1, HttpNames.paramOutput2, HttpNames.paramOutput3)
                .map(action::getRequestParameter)
                .filter(Objects::nonNull)
                .filter(name -> !name.isBlank())
                .map(name -> name.matches("(?i)jsonl|ndjson") ? JSON_LINES : name)
                .map(name -> Responses.shortNamesResultSet.getOrDefault(name.toLowerCase(Locale.ROOT), name))
                .findFirst();
    }

    private static Optional<String> accepted(List<TableReply> offered, HttpAction action) {
        String accept = FusekiNetLib.getAccept(action.getRequest());
        String[] types = offered.stream().map(TableReply::mediaType).toArray(String[]::new);
        return accept == null || accept.isBlank()
                ? Optional.of(types[0])
                : Optional.ofNullable(ConNeg.match(accept, AcceptList.create(types)))
                        .map(MediaType::getContentTypeStr);
    }

    void send(RowSet answers, HttpAction action) {
        try {
            format.write(answers, begin(action));
        } catch (IOException clientLeft) {
            throw new RuntimeIOException(clientLeft);
        }
    }

    void sendLines(JsonLines.Content content, HttpAction action) {
        try {
            JsonLines.write(content, begin(action));
        } catch (IOException clientLeft) {
            throw new RuntimeIOException(clientLeft);
        }
    }

    private OutputStream begin(HttpAction action) throws IOException {
        ServletOps.success(action);
        ServletOps.setNoCache(action);
        action.setResponseContentType(mediaType + "; charset=" + WebContent.charsetUTF8);
        return action.getResponseOutputStream();
    }
}
