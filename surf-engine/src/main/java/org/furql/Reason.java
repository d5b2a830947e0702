package org.furql;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.furql.internal.why.Part;

/** A degree, and the parts that it is made of. An answer's own reason is of the kind {@link Kind#ALL}. */
public final class Reason {
    /**
     * How a reason's degree comes about. Under another LOGIC, its norms take the place of the least and the greatest.
     * Later releases may add kinds.
     */
    public enum Kind {
        /** The least of its parts' degrees, and 1 where it has none. */
        ALL,
        /** The greatest of its parts' degrees. */
        ANY,
        /** 1 less the degree of its one part. */
        NOT,
        /** A triple that was matched. */
        TRIPLE,
        /** A term or a comparison, or the lack of a match. */
        CONDITION,
        /** The least of its parts' degrees: a best path's triples, and then its conditions. */
        PATH,
        /** A quantified statement, with a {@link #MEMBER} for each x. */
        STATEMENT,
        /** One x, which its text names. Its two parts give μB and μA, and its own degree is their min. */
        MEMBER,
        /** MEAN, WMEAN, WMIN, WMAX or OF, over its parts. Its text has the weights. */
        BLEND,
        /**
         * A pair of a defined relation. Its parts are those of the body's best row, whose least is its {@link
         * #tripleDegree}.
         */
        DEFINED,
        /**
         * The degree that GRADE BY has set. Its parts are what the row or the group had before, and the condition that
         * it has read.
         */
        GRADE,
        /** A quantified statement outside HAVING, which is its one part. That is a value, so its own degree is 1. */
        VALUE
    }

    private final Part part;
    private final boolean weakest;

    Reason(Part part, boolean weakest) {
        this.part = part;
        this.weakest = weakest;
    }

    public Kind kind() {
        return Kind.valueOf(part.kind().name());
    }

    /** For people. Its wording may change. */
    public String text() {
        return part.text();
    }

    public double degree() {
        return part.degree();
    }

    public List<Reason> parts() {
        Predicate<Part> isWeakest = part.weakest();
        return part.parts().stream()
                .map(each -> new Reason(each, isWeakest.test(each)))
                .toList();
    }

    /**
     * Whether, of several parts, this is one whose degree is the least, and below 1. Where that is a condition on
     * strength, the weakest edge that it judges is one too.
     */
    public boolean isWeakest() {
        return weakest;
    }

    /** For a reason of the kind {@link Kind#TRIPLE} or {@link Kind#DEFINED}. */
    public Optional<Triple> triple() {
        return part.matched();
    }

    /**
     * The triple's degree in the graph. That is the reason's own too, except in FUDGE, where a triple gives its row 1.
     */
    public double tripleDegree() {
        return part.tripleDegree();
    }

    @Override
    public String toString() {
        return degree() + " " + text();
    }
}
