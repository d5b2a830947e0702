package org.furql.internal.quality;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.why.Part;

/** Tells which quality annotations lie on the terms and triples that one thread meets, by their ids. */
public final class QualityMarks {
    private static final double PRECISION = 1e12;
    private static final int[] NONE = {};

    private final Annotations annotations;
    private final IntFunction<OptionalLong> keys;

    /** The keys are the storage's, by id. */
    public QualityMarks(Annotations annotations, IntFunction<OptionalLong> keys) {
        this.annotations = annotations;
        this.keys = keys;
    }

    public int[] onTerm(int id) {
        OptionalLong key = keys.apply(id);
        return key.isPresent() ? annotations.on(key.getAsLong()) : NONE;
    }

    /** Those on all the reifiers of a triple. */
    public int[] onTriple(int subject, int predicate, int object) {
        return onTriple(leaving(subject), predicate, object);
    }

    public Annotations.Leaving leaving(int subject) {
        return annotations.leaving(key(subject));
    }

    /** The same, for a subject that has been looked up. */
    public int[] onTriple(Annotations.Leaving leaving, int predicate, int object) {
        return leaving.objects().length == 0 ? NONE : leaving.on(key(predicate), key(object));
    }

    private long key(int id) {
        return keys.apply(id).orElse(Long.MIN_VALUE);
    }

    public List<Var> columns() {
        return annotations.columns();
    }

    /** It is rounded, so that the order of its terms does not show. */
    public double score(int[] marks, int column) {
        double sum = 0;
        for (int mark : marks) {
            sum += annotations.score(mark, column);
        }
        return Math.rint(sum * PRECISION) / PRECISION;
    }

    /** They have degree 1, so they change no degree that they are part of. */
    public List<Part> reasons(int[] marks) {
        return IntStream.of(marks)
                .mapToObj(annotations::describe)
                .sorted()
                .map(text -> Part.condition(text, 1))
                .toList();
    }
}
