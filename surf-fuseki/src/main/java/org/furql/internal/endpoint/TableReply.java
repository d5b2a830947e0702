package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_NOT_ACCEPTABLE;

import java.io.IOException;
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
import org.furql.internal.results.TableFormat;

/** A media type in which a table of answers can be sent. */
record TableReply(String mediaType, TableFormat format) {
    /** The first is for a client that takes anything. */
    private static final List<TableReply> OFFERED = List.of(
            new TableReply(WebContent.contentTypeResultsJSON, TableFormat.JSON),
            new TableReply(WebContent.contentTypeResultsXML, TableFormat.XML),
            new TableReply(WebContent.contentTypeTextCSV, TableFormat.CSV),
            new TableReply(WebContent.contentTypeTextTSV, TableFormat.TSV),
            new TableReply(WebContent.contentTypeJSON, TableFormat.JSON),
            new TableReply(WebContent.contentTypeXML, TableFormat.XML),
            new TableReply(WebContent.contentTypeTextPlain, TableFormat.TSV));

    private static final List<String> MEDIA_TYPES =
            OFFERED.stream().map(TableReply::mediaType).toList();

    private static final AcceptList OFFER = AcceptList.create(MEDIA_TYPES.toArray(String[]::new));

    /** The one that Fuseki's parameters name, as in {@code format=csv}, or else the best for the Accept header. */
    static TableReply negotiate(HttpAction action) {
        return named(action)
                .or(() -> accepted(action))
                .flatMap(wanted -> OFFERED.stream()
                        .filter(reply -> reply.mediaType.equalsIgnoreCase(wanted))
                        .findFirst())
                .orElseThrow(() ->
                        new Refusal(SC_NOT_ACCEPTABLE, "answers come as one of " + String.join(", ", MEDIA_TYPES)));
    }

    private static Optional<String> named(HttpAction action) {
        return Stream.of(HttpNames.paramOutput1, HttpNames.paramOutput2, HttpNames.paramOutput3)
                .map(action::getRequestParameter)
                .filter(Objects::nonNull)
                .filter(name -> !name.isBlank())
                .map(name -> Responses.shortNamesResultSet.getOrDefault(name.toLowerCase(Locale.ROOT), name))
                .findFirst();
    }

    private static Optional<String> accepted(HttpAction action) {
        String accept = FusekiNetLib.getAccept(action.getRequest());
        return accept == null || accept.isBlank()
                ? Optional.of(MEDIA_TYPES.get(0))
                : Optional.ofNullable(ConNeg.match(accept, OFFER)).map(MediaType::getContentTypeStr);
    }

    void send(RowSet answers, HttpAction action) {
        ServletOps.success(action);
        ServletOps.setNoCache(action);
        action.setResponseContentType(mediaType + "; charset=" + WebContent.charsetUTF8);
        try {
            format.write(answers, action.getResponseOutputStream());
        } catch (IOException clientLeft) {
            throw new RuntimeIOException(clientLeft);
        }
    }
}
