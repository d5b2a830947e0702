package org.furql.internal.command;

import java.io.IOException;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.console.QuerySource;
import org.furql.internal.console.RequestText;
import org.furql.internal.console.Terminal;
import picocli.CommandLine.Mixin;

/** What {@code query} and {@code explain} share: the data, the query, and how to read it. */
final class QueryFlags {
    @Mixin
    private QuerySource text = new QuerySource();

    @Mixin
    private QueryOptions options = new QueryOptions();

    /** What a command does with its query. */
    interface Use {
        void accept(SurfQuery query) throws IOException;
    }

    /** Opens the data, and holds it while the query is in use. */
    void with(Terminal terminal, Use use) throws IOException {
        RequestText request = text.read(terminal);
        try (Surf surf = options.open(terminal)) {
            use.accept(options.query(surf, request, terminal));
        }
    }
}
