package org.furql.internal.why;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;

/**
 * A degree, and those that it comes from. {@code org.furql.Reason} documents the kinds.
 *
 * @param triple for a condition on strength, the weakest of the edges that it judges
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

    /** Tells those of its several parts that hold their min below 1, and the edges that such a condition judges. */
    public Predicate<Part> weakest() {
        double least = parts.stream().mapToDouble(Part::degree).min().orElse(1);
        if ((kind != Kind.ALL && kind != Kind.PATH && kind != Kind.DEFINED) || parts.size() < 2 || least >= 1) {
            return part -> false;
        }
        Set<Triple> judged = parts.stream()
                .filter(part -> part.kind == Kind.CONDITION && part.degree == least)
                .flatMap(part -> part.triple.stream())
                .collect(Collectors.toSet());
        return part ->
                part.degree == least || part.matched().filter(judged::contains).isPresent();
    }

    /** The triple, if this is one that was matched. */
    public Optional<Triple> matched() {
        return triple.filter(any -> kind != Kind.CONDITION);
    }

    /** Its parts, but of a statement only so many members: those with the greatest μB, in the order given. */
    public List<Part> partsOrHeaviest(int members) {
        return kind != Kind.STATEMENT || parts.size() <= members
                ? parts
                : IntStream.range(0, parts.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                at -> -parts.get(at).parts.get(0).degree))
                        .limit(members)
                        .sorted()
                        .map(parts::get)
                        .toList();
    }

    /** The number of parts at any depth, with this one. */
    public long size() {
        return 1 + parts.stream().mapToLong(Part::size).sum();
    }

    public static Part of(Kind kind, String text, double degree, List<Part> parts) {
        return new Part(kind, text, degree, parts, Optional.empty(), degree);
    }

    public static Part condition(String text, double degree) {
        return of(Kind.CONDITION, text, degree, List.of());
    }
}
