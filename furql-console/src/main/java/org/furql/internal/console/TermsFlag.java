package org.furql.internal.console;

import java.util.Optional;
import java.util.function.Supplier;
import org.furql.BadQueryException;
import org.furql.Surf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A user's vocabulary, for the commands that run queries. */
public final class TermsFlag {
    @Option(
            names = "--terms",
            paramLabel = "FILE",
            description = "Declarations that every query may use. A query's own win.")
    private @Nullable String file;

    private Optional<RequestText> terms = Optional.empty();

    /** Opens the source with the terms. The file is read first, since the data may take long. */
    public Surf open(Supplier<Surf> source, Terminal terminal) {
        terms = Optional.ofNullable(file).map(name -> RequestText.read("terms", name, null, terminal));
        Surf surf = source.get();
        try {
            return terms.map(read -> surf.withTerms(read.text(), read.name())).orElse(surf);
        } catch (BadQueryException fault) {
            surf.close();
            throw fault;
        }
    }

    /** The file's text, once the source is open. */
    public String text() {
        return terms.map(RequestText::text).orElse("");
    }
}
