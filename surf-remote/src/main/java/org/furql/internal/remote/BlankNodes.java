package org.furql.internal.remote;

import java.util.Collection;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.furql.internal.store.DataError;
import org.jspecify.annotations.Nullable;

/** A blank node's label holds for one response. This ends a query that would need it for longer. */
final class BlankNodes {
    private @Nullable Object source;

    static DataError refusal() {
        return new DataError("the query would have to recognise a blank node of the endpoint in a second request, which"
                + " SPARQL has no way to do\n"
                + "Ask for what you need in one group of triple patterns, leave blank nodes out with"
                + " FILTER(!isBlank(?x)), or load the data.");
    }

    static boolean isAmong(Binding row, Collection<Var> columns) {
        return columns.stream().map(row::get).anyMatch(term -> term != null && holdsOne(term));
    }

    private static boolean holdsOne(Node term) {
        return term.isBlank()
                || (term.isTripleTerm()
                        && (holdsOne(term.getTriple().getSubject())
                                || holdsOne(term.getTriple().getObject())));
    }

    /** Takes note of a row that the query is about to see. Blank nodes of two responses might be the same ones. */
    void seen(Binding row, Collection<Var> columns, Object response) {
        if (isAmong(row, columns)) {
            if (source != null && !source.equals(response)) {
                throw refusal();
            }
            source = response;
        }
    }
}
