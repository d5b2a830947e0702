package org.furql.internal.memory;

import java.util.Iterator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/** Estimates of the bytes that Jena's terms and rows take where a query keeps them. */
public final class TermSize {
    /** With its entry in a hash table, and without its text. */
    public static final long BYTES_PER_TERM = 160;

    private static final long BYTES_PER_ROW = 64;

    /** Less than a term, since rows share most of theirs with the store and with each other. */
    private static final long BYTES_PER_CELL = 48;

    private TermSize() {}

    public static long of(Node term) {
        return BYTES_PER_TERM + (term.isLiteral() ? 2 : 1) * characters(term);
    }

    public static long of(Binding row) {
        long bytes = BYTES_PER_ROW;
        for (Iterator<Var> variables = row.vars(); variables.hasNext(); ) {
            Node term = row.get(variables.next());
            bytes += BYTES_PER_CELL + (term != null && term.isLiteral() ? characters(term) : 0);
        }
        return bytes;
    }

    /** The length of a literal's lexical form, or of an IRI. */
    public static long characters(Node term) {
        if (term.isLiteral()) {
            return term.getLiteralLexicalForm().length();
        }
        return term.isURI() ? term.getURI().length() : 0;
    }
}
