package org.furql.internal.command;

import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.console.LanguageFlags;
import org.furql.internal.console.RequestText;
import org.furql.internal.console.ResourceFlags;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.TermsFlag;
import picocli.CommandLine.Mixin;

/** The data, and how to read a query over it. */
final class QueryOptions {
    @Mixin
    private LanguageFlags language = new LanguageFlags();

    @Mixin
    private Source source = new Source();

    @Mixin
    private TermsFlag terms = new TermsFlag();

    @Mixin
    private ResourceFlags resources = new ResourceFlags();

    Surf open(Terminal terminal) {
        resources.check();
        return terms.open(() -> source.open(terminal), terminal);
    }

    SurfQuery query(Surf surf, RequestText request, Terminal terminal) {
        SurfQuery query = language.query(surf, request, terminal);
        source.applyTo(query);
        resources.applyTo(query);
        return query;
    }

    /** The text of the file of terms, once the data is open. */
    String terms() {
        return terms.text();
    }

    boolean isRemote() {
        return source.isRemote();
    }
}
