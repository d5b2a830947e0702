package org.furql.internal.console;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a query is given. */
public final class QuerySource {
    @Parameters(arity = "0..1", paramLabel = "TEXT", description = "The query.")
    private @Nullable String text;

    @Option(
            names = "--query",
            paramLabel = "FILE|-",
            description = "Read the query from a file, or from standard input.")
    private @Nullable String file;

    public RequestText read(Terminal terminal) {
        return RequestText.read("query", file, text, terminal);
    }
}
