package org.furql.internal.command;

import java.io.IOException;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code query} and {@code explain} share: the data, the query, and how to read it. */
final class QueryFlags {
    @Parameters(arity = "0..1", paramLabel = "TEXT", description = "The query.")
    private @Nullable String text;

    @Option(
            names = "--query",
            paramLabel = "FILE|-",
            description = "Read the query from a file, or from standard input.")
    private @Nullable String file;

    @Mixin
    private QueryOptions options = new QueryOptions();

    /** What a command does with its query. */
    interface Use {
        void accept(SurfQuery query) throws IOException;
    }

    /** Opens the data, and holds it while the query is in use. */
    void with(Terminal terminal, Use use) throws IOException {
        RequestText request = RequestText.read("query", file, text, terminal);
        try (Surf surf = options.open(terminal)) {
            use.accept(options.query(surf, request, terminal));
        }
    }
}
