package org.furql.internal.workbench;

import org.apache.jena.graph.Node;
import org.furql.FuzzyPath;
import org.furql.internal.engine.TermSpelling;
import org.furql.internal.results.ShortNames;

/**
 * A term as people read it.
 *
 * @param kind {@code name}, {@code number} or {@code text}
 */
record Cell(String text, String kind) {
    private static final int MOST_CHARACTERS = 1000;

    static Cell of(Node term, ShortNames names) {

        String kind = !term.isLiteral() || FuzzyPath.of(term).isPresent()
                ? "name"
                : TermSpelling.isNumber(term) ? "number" : "text";
        return new Cell(shortened(names.of(term), MOST_CHARACTERS), kind);
    }

    static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most)) + "…"
                : text;
    }
}
