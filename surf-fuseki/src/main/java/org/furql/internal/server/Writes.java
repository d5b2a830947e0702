package org.furql.internal.server;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import java.util.function.Function;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.riot.RiotException;
import org.apache.jena.update.UpdateException;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Store;
import org.furql.internal.store.write.Changes;

/**
 * The one way from a request to a write. Fuseki's own way cannot take a failed write back in memory, and on TDB2 its
 * abort can corrupt the write that follows.
 */
final class Writes {
    private final Settings.Writing writing;
    private final UploadLimits uploadLimits;

    Writes(Settings settings) {
        this.writing = settings.writing();
        this.uploadLimits = settings.uploads();
    }

    UploadLimits uploadLimits() {
        return uploadLimits;
    }

    /** Refuses the request unless the server is open to writes, and no other origin's page has sent it. */
    void permit(HttpAction action) {
        if (writing == Settings.Writing.NOTHING) {
            throw new Refusal(SC_FORBIDDEN, "this server is read-only; --update lets clients write");
        }
        if (isFromAnotherOrigin(action)) {
            throw new Refusal(SC_FORBIDDEN, "a page of another origin may not write to this server");
        }
    }

    void permitLoad() {
        if (writing != Settings.Writing.UPDATES_AND_LOAD) {
            throw new Refusal(SC_FORBIDDEN, "LOAD is off on this server; send the file to the route 'load'");
        }
    }

    /** Browsers send one of these headers with every write, and a page can forge neither. */
    private static boolean isFromAnotherOrigin(HttpAction action) {
        String site = action.getRequestHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = action.getRequestHeader("Origin");
        return origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(action.getRequestHeader("Host"));
    }

    /** Makes all of the write or none of it. */
    <T> T atomically(HttpAction action, Function<Changes, T> write) {
        try {
            return Changes.atomically(Store.over(action.getDataset()), write);
        } catch (QueryError | DataError | RiotException | UpdateException fault) {
            int status = Refusal.isForMemory(fault) ? SC_SERVICE_UNAVAILABLE : SC_BAD_REQUEST;
            throw new Refusal(status, String.valueOf(fault.getMessage()), fault);
        } catch (QueryCancelledException late) {
            throw new Refusal(SC_SERVICE_UNAVAILABLE, "the update timed out", late);
        }
    }
}
