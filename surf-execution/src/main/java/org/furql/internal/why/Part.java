package org.furql.internal.why;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Triple;

/**
 * A degree, and those that it comes from. {@code org.furql.Reason} documents the kinds.
 *
 * @param tripleDegree the triple's own degree, which in FUDGE is not what it gives a row
 */
public record Part(
        Kind kind, String text, double degree, List<Part> parts, Optional<Triple> triple, double tripleDegree) {
    /** How the degree comes about. */
    public enum Kind {
        ALL,
        ANY,
        NOT,
        TRIPLE,
        CONDITION,
        PATH,
        STATEMENT,
        MEMBER,
        BLEND,
        DEFINED,
        GRADE,
        VALUE
    }

    /** Works parts out. That is put off until they are wanted, which for most rows is never. */
    @FunctionalInterface
    public interface Source {
        List<Part> parts();
    }

    /** Whether, of its several parts, this is one that holds their min below 1. */
    public boolean hasWeakest(Part part) {
        return (kind == Kind.ALL || kind == Kind.PATH || kind == Kind.DEFINED)
                && parts.size() > 1
                && part.degree < 1
                && parts.stream().allMatch(other -> part.degree <= other.degree);
    }

    public static Part of(Kind kind, String text, double degree, List<Part> parts) {
        return new Part(kind, text, degree, parts, Optional.empty(), degree);
    }

    public static Part condition(String text, double degree) {
        return of(Kind.CONDITION, text, degree, List.of());
    }
}
