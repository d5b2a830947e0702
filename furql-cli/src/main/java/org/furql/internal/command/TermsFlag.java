package org.furql.internal.command;

import org.furql.BadQueryException;
import org.furql.Surf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A user's vocabulary, for the commands that run queries. */
final class TermsFlag {
    @Option(
            names = "--terms",
            paramLabel = "FILE",
            description = "Declarations that every query may use. A query's own win.")
    private @Nullable String file;

    private String text = "";

    /** Opens the source with the terms. The file is read first, since the data may take long. */
    Surf open(Source source, Terminal terminal) {
        if (file == null) {
            return source.open(terminal);
        }
        RequestText terms = RequestText.read("terms", file, null, terminal);
        text = terms.text();
        Surf surf = source.open(terminal);
        try {
            return surf.withTerms(terms.text(), terms.name());
        } catch (BadQueryException fault) {
            surf.close();
            throw fault;
        }
    }

    String text() {
        return text;
    }
}
