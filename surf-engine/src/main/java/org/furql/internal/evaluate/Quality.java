package org.furql.internal.evaluate;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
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

    /** Stands for the marks while a condition's pattern runs, whose matches are not touched. */
    static final int[] IGNORED = {-1};

    private final @Nullable Annotations annotations;
    private final Terms terms;
    private final Function<String, QueryError> fault;
    private final Double2IntOpenHashMap scoreIds = new Double2IntOpenHashMap();
    private final Int2ObjectOpenHashMap<Element> elements = new Int2ObjectOpenHashMap<>();
    private int[] current = Row.UNMARKED;

    /** What is known of a term, by the storage's key for it. */
    private record Element(long key, int[] marks, Annotations.Leaving edges) {
        static final Element UNSTORED = new Element(Long.MIN_VALUE, Row.UNMARKED, Annotations.Leaving.NOTHING);
    }

    /** The fault makes an error at the QTAWARE clause. */
    public Quality(Optional<Annotations> given, Terms terms, Function<String, QueryError> fault) {
        this.annotations = given.orElse(null);
        this.terms = terms;
        this.fault = fault;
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
        if (more.length == 0 || isIgnoring()) {
            return next.accept(degree);
        }
        int[] before = swap(Annotations.union(current, more));
        boolean wanted = next.accept(degree);
        current = before;
        return wanted;
    }

    private boolean isIgnoring() {
        return current == IGNORED;
    }

    /** A step that adds the marks of what the edges have just matched, and goes on. */
    Step marking(List<Edge> edges, Frame frame, Step next) {
        Step step = next;
        for (Edge edge : isOn() ? edges : List.<Edge>of()) {
            Supplier<int[]> marks = marks(edge, frame);
            Step then = step;
            step = degree -> isIgnoring() ? next.accept(degree) : with(marks.get(), degree, then);
        }
        return step;
    }

    /** FUDGE's labels, properties and searches for a node touch that node alone, and a relationship not its twins. */
    private Supplier<int[]> marks(Edge edge, Frame frame) {
        Place subject = new Place(edge.triple().getSubject(), frame);
        Place predicate = new Place(edge.triple().getPredicate(), frame);
        Place object = new Place(edge.triple().getObject(), frame);
        if (edge.role().equals(Role.CRISP) || edge.role().equals(Role.INCOMING)) {
            Place node = edge.role().equals(Role.CRISP) ? subject : object;
            return () -> node.get().marks();
        }
        int nothing = terms.id(Mapping.NOTHING);
        Place twin = new Place(
                edge.role() instanceof Role.Relationship relationship ? relationship.twin() : Mapping.NOTHING, frame);
        return () -> Annotations.union(
                Annotations.union(subject.get().marks(), object.get().marks()),
                twin.id() == nothing
                        ? subject.get()
                                .edges()
                                .on(predicate.get().key(), object.get().key())
                        : twin.get().marks());
    }

    /** A variable or a constant of a pattern. In nested loops most keep their term from row to row. */
    private final class Place {
        private final Frame frame;
        private final int reference;
        private int latest = Frame.UNBOUND;
        private Element element = Element.UNSTORED;

        Place(Node node, Frame frame) {
            this.frame = frame;
            this.reference = frame.reference(node);
        }

        int id() {
            return frame.read(reference);
        }

        Element get() {
            if (id() != latest) {
                latest = id();
                element = element(latest);
            }
            return element;
        }
    }

    int[] marks(Walk walk) {
        int[] marks = onTerm(terms.id(walk.start()));
        for (Walk.Leg leg : walk.legs()) {
            marks = Annotations.union(marks, onTerm(terms.id(leg.end())));
        }
        for (Triple triple : walk.triples()) {
            marks = Annotations.union(
                    marks,
                    onTriple(
                            terms.id(triple.getSubject()),
                            terms.id(triple.getPredicate()),
                            terms.id(triple.getObject())));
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
                    frame.slots()[slots[column]] = scoreIds.computeIfAbsent(
                            score(all, marks, column),
                            (double score) ->
                                    terms.id(NodeValue.makeDouble(score).asNode()));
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
    private static double score(Annotations all, int[] marks, int column) {
        double sum = 0;
        for (int mark : marks) {
            sum += all.score(mark, column);
        }
        return Math.rint(sum * PRECISION) / PRECISION;
    }

    private static boolean isScore(Var variable) {
        return variable.getVarName().startsWith(QualityClause.COLUMN);
    }

    private int[] onTerm(int id) {
        return element(id).marks();
    }

    private int[] onTriple(int subject, int predicate, int object) {
        return element(subject)
                .edges()
                .on(element(predicate).key(), element(object).key());
    }

    private Element element(int id) {
        Element element = elements.get(id);
        if (element == null) {
            OptionalLong key = terms.key(id);
            Annotations all = requireNonNull(annotations);
            element = key.isEmpty()
                    ? Element.UNSTORED
                    : new Element(key.getAsLong(), all.on(key.getAsLong()), all.leaving(key.getAsLong()));
            elements.put(id, element);
        }
        return element;
    }
}
