package org.furql.internal.propertygraph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.column.IntKey;
import org.furql.internal.store.column.Interner;
import org.furql.internal.store.column.TermTable;
import org.furql.internal.store.column.WordRuns;
import org.furql.internal.store.write.FuzzyWriter;

/**
 * All that edges say besides their ends and label. Each distinct set of these notes has a number, and is a run of ids:
 * the degree, the numbers of properties and of quantities, each property's key and value, and the quantities.
 */
public final class Annotations {
    /** In place of a degree. */
    public static final int CRISP = 0;

    private static final int HEAD = 3;

    private final TermTable terms;
    private final Interner sets;
    private final WordRuns runs;
    private final IntKey words = new IntKey();

    Annotations(TermTable terms) {
        this.terms = terms;
        this.sets = new Interner(terms.room());
        this.runs = sets.runs();
    }

    /** A degree as the notes have it: its literal's id plus 1, which is negated where it counts as 0. */
    public int degree(OptionalDouble degree) {
        if (degree.isEmpty()) {
            return CRISP;
        }
        int code = 1 + terms.intern(FuzzyWriter.literal(degree.getAsDouble()));
        return degree.getAsDouble() < DegreeRule.NEGLIGIBLE ? -code : code;
    }

    /** The notes with this {@link #degree(OptionalDouble)} and so many keys and values, in the order of the keys. */
    public int of(int degree, int[] keysAndValues, int properties) {
        words.clear().add(degree).add(properties).add(0);
        for (int i = 0; i < 2 * properties; i++) {
            words.add(keysAndValues[i]);
        }
        return sets.intern(words);
    }

    int of(Arc arc) {
        int properties = 0;
        for (List<Node> values : arc.annotations().values()) {
            properties += values.size();
        }
        words.clear()
                .add(degree(arc.degree()))
                .add(properties)
                .add(arc.quantities().size());
        arc.annotations()
                .forEach((key, values) ->
                        values.forEach(value -> words.add(terms.intern(key)).add(terms.intern(value))));
        arc.quantities().forEach(quantity -> words.add(terms.intern(quantity)));
        return sets.intern(words);
    }

    int degree(int notes) {
        return runs.word(notes, 0);
    }

    static int literalOf(int degree) {
        return Math.abs(degree) - 1;
    }

    int properties(int notes) {
        return runs.word(notes, 1);
    }

    int key(int notes, int property) {
        return runs.word(notes, HEAD + 2 * property);
    }

    int value(int notes, int property) {
        return runs.word(notes, HEAD + 2 * property + 1);
    }

    int quantities(int notes) {
        return runs.word(notes, 2);
    }

    int quantity(int notes, int index) {
        return runs.word(notes, HEAD + 2 * properties(notes) + index);
    }

    Arc arc(Quad quad, int notes) {
        Map<Node, List<Node>> values = new LinkedHashMap<>();
        for (int i = 0; i < properties(notes); i++) {
            values.computeIfAbsent(terms.term(key(notes, i)), absent -> new ArrayList<>(1))
                    .add(terms.term(value(notes, i)));
        }
        int degree = degree(notes);
        return new Arc(
                quad,
                values,
                degree == CRISP
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(DegreeRule.number(terms.term(literalOf(degree)))),
                IntStream.range(0, quantities(notes))
                        .mapToObj(i -> terms.term(quantity(notes, i)))
                        .toList());
    }
}
