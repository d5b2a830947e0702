package org.furql.internal.evaluate;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.formula.Mapping;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Variables;
import org.furql.internal.quality.Annotations;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Row;
import org.furql.internal.row.Step;
import org.furql.internal.row.Terms;
import org.furql.internal.walk.Walk;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** The annotations that the current row has touched. Without QTAWARE, steps are as they would be without it. */
public final class Quality {
    private static final double PRECISION = 1e12;

    private final @Nullable Annotations annotations;
    private final Terms terms;
    private final Function<String, QueryError> fault;
    private final Int2ObjectOpenHashMap<int[]> onTerms = new Int2ObjectOpenHashMap<>();
    private final Map<Arc, int[]> onTriples = new HashMap<>();
    private final BitSet annotatedSubjects = new BitSet();
    private int[] current = Row.UNMARKED;

    private record Arc(int subject, int predicate, int object) {}

    /** The fault makes an error at the QTAWARE clause. */
    public Quality(Optional<Annotations> given, Terms terms, Function<String, QueryError> fault) {
        this.annotations = given.orElse(null);
        this.terms = terms;
        this.fault = fault;
        onTerms.defaultReturnValue(Row.UNMARKED);
        given.ifPresent(all -> {
            all.onTerms().forEach((term, marks) -> onTerms.put(terms.id(term), marks));
            all.onTriples().forEach((triple, marks) -> onTriples.put(arc(triple), marks));
        });
        onTriples.keySet().forEach(arc -> annotatedSubjects.set(arc.subject()));
    }

    boolean isOn() {
        return annotations != null;
    }

    int[] current() {
        return current;
    }

    /** Gives the marks that there were, which the caller is to put back. */
    int[] swap(int[] other) {
        int[] before = current;
        current = other;
        return before;
    }

    /** Calls the step with more marks. */
    boolean with(int[] more, double degree, Step next) {
        int[] before = swap(Annotations.union(current, more));
        boolean wanted = next.accept(degree);
        current = before;
        return wanted;
    }

    /** A step that adds the marks of what the edges have just matched, and goes on. */
    Step marking(List<Edge> edges, Frame frame, Step next) {
        Step step = next;
        for (Edge edge : isOn() ? edges : List.<Edge>of()) {
            Supplier<int[]> marks = marks(edge, frame);
            Step then = step;
            step = degree -> with(marks.get(), degree, then);
        }
        return step;
    }

    /** FUDGE's labels, properties and searches for a node touch that node alone, and a relationship not its twins. */
    private Supplier<int[]> marks(Edge edge, Frame frame) {

        int subject = frame.reference(edge.triple().getSubject());
        int predicate = frame.reference(edge.triple().getPredicate());
        int object = frame.reference(edge.triple().getObject());
        if (edge.role().equals(Role.CRISP) || edge.role().equals(Role.INCOMING)) {
            int node = edge.role().equals(Role.CRISP) ? subject : object;
            return () -> onTerms.get(frame.read(node));
        }
        int nothing = terms.id(Mapping.NOTHING);
        int twin = frame.reference(
                edge.role() instanceof Role.Relationship relationship ? relationship.twin() : Mapping.NOTHING);
        return () -> Annotations.union(
                Annotations.union(onTerms.get(frame.read(subject)), onTerms.get(frame.read(object))),
                frame.read(twin) == nothing
                        ? onTriple(frame.read(subject), frame.read(predicate), frame.read(object))
                        : onTerms.get(frame.read(twin)));
    }

    int[] marks(Walk walk) {
        int[] marks = onTerms.get(terms.id(walk.start()));
        for (Walk.Leg leg : walk.legs()) {
            marks = Annotations.union(marks, onTerms.get(terms.id(leg.end())));
        }
        for (Triple triple : walk.triples()) {
            marks = Annotations.union(marks, onTriples.getOrDefault(arc(triple), Row.UNMARKED));
        }
        return marks;
    }

    /**
     * What gives the scores among a selection's variables their values, for a row with the given marks.
     *
     * @param wanted its columns, and what it is sorted by
     */
    Consumer<int[]> scoring(Plan input, Set<Var> wanted, Frame frame) {
        if (annotations == null) {
            return marks -> {};
        }
        Annotations all = annotations;
        List<Var> columns = all.columns();
        Variables.mentioned(input).stream().filter(Quality::isScore).findFirst().ifPresent(score -> {
            throw fault.apply(score.getVarName() + " is known only for a whole answer, so only ORDER BY can read it");
        });
        wanted.stream()
                .filter(each -> isScore(each) && !columns.contains(each))
                .findFirst()
                .ifPresent(score -> {
                    throw fault.apply("there is no " + score.getVarName() + "; this gives "
                            + String.join(", ", Var.varNames(columns)));
                });
        int[] slots = columns.stream()
                .mapToInt(column -> wanted.contains(column) ? frame.slot(column) : -1)
                .toArray();
        return marks -> {
            for (int column = 0; column < slots.length; column++) {
                if (slots[column] >= 0) {
                    frame.slots()[slots[column]] = terms.id(score(all, marks, column));
                }
            }
        };
    }

    /** They have degree 1, so they change no degree that they are part of. */
    public List<Part> reasons(int[] marks) {
        return IntStream.of(marks)
                .mapToObj(mark -> requireNonNull(annotations).describe(mark))
                .sorted()
                .map(text -> Part.condition(text, 1))
                .toList();
    }

    /** It is rounded, so that the order of its terms does not show. */
    private static Node score(Annotations all, int[] marks, int column) {
        double sum = 0;
        for (int mark : marks) {
            sum += all.scores(mark)[column];
        }
        return NodeValue.makeDouble(Math.rint(sum * PRECISION) / PRECISION).asNode();
    }

    private static boolean isScore(Var variable) {
        return variable.getVarName().startsWith(QualityClause.COLUMN);
    }

    private int[] onTriple(int subject, int predicate, int object) {
        return annotatedSubjects.get(subject)
                ? onTriples.getOrDefault(new Arc(subject, predicate, object), Row.UNMARKED)
                : Row.UNMARKED;
    }

    private Arc arc(Triple triple) {
        return new Arc(
                terms.storedId(triple.getSubject()),
                terms.storedId(triple.getPredicate()),
                terms.storedId(triple.getObject()));
    }
}
