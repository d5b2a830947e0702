package org.furql.internal.spark.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.spark.cluster.SortedGroups;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.Fz;
import org.furql.internal.store.write.Reifier;
import org.furql.internal.store.write.ReifierDegrees;
import org.jspecify.annotations.Nullable;

/**
 * Reads all statements about one subject, in the order of their predicates and objects. It gives each once, and where
 * the subject is a reifier, also a link for each triple that it reifies.
 */
final class SubjectReader implements SortedGroups.Reader {
    /** A statement, or a link: a triple with one of its reifiers, which asserts it only by giving it a degree. */
    static final StructType RESULTS = StructType.fromDDL("g string, s string, p string, o string, asserted boolean,"
            + " reifier string, degree double, quantities array<string>");

    private static final String DEGREE = TermText.of(Fz.DEGREE);
    private static final String QUANTITY = TermText.of(Fz.QUANTITY);

    /** So many values of any other property tell whether it holds numbers, and whether it is the only type. */
    private static final int SAMPLE = 2;

    /** What a predicate means for its subject. */
    private record Property(Node term, boolean reifying) {}

    private final Grading grading;
    private final Grading standard = Grading.standard();
    private final Consumer<Row> results;
    private final Map<String, Property> properties = new HashMap<>();
    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Set<Node> heldBack = new LinkedHashSet<>();
    private boolean reifying;
    private boolean unsettled;
    private @Nullable Row previous;

    SubjectReader(Grading grading, Consumer<Row> results) {
        this.grading = grading;
        this.results = results;
    }

    @Override
    public void add(Row row) {
        String predicate = row.getString(2);
        String object = row.getString(3);
        Property property = properties.computeIfAbsent(predicate, this::property);
        reifying |= property.reifying();
        unsettled |= property.reifying() && !row.getBoolean(4);
        if (predicate.equals(DEGREE) && !row.getBoolean(4) && grading.source().rescalesStandardDegrees()) {
            heldBack.add(TermText.read(object));
        } else if (previous == null || !predicate.equals(previous.get(2)) || !object.equals(previous.get(3))) {
            previous = row;
            List<String> known = values.computeIfAbsent(predicate, absent -> new ArrayList<>(1));
            if (property.reifying() || predicate.equals(QUANTITY) || known.size() < SAMPLE) {
                known.add(object);
            }
            if (!predicate.equals(DEGREE)) {
                giveStatement(row, predicate, object);
            }
        }
    }

    @Override
    public void end(Row last) {
        if (reifying) {
            resolve(last);
        }
        values.clear();
        heldBack.clear();
        reifying = false;
        unsettled = false;
        previous = null;
    }

    @Override
    public void close() {
        grading.done().run();
    }

    private Property property(String text) {
        Node term = TermText.read(text);
        return new Property(
                term,
                Reifier.LINKS.contains(term)
                        || term.equals(Fz.DEGREE)
                        || grading.source().holdsDegrees(term));
    }

    private void resolve(Row about) {
        Reifier reifier = new Reifier(Quad.defaultGraphIRI, TermText.read(about.getString(1)), new LinkedHashMap<>());
        values.forEach((predicate, objects) -> objects.forEach(
                object -> reifier.note(requireNonNull(properties.get(predicate)).term(), TermText.read(object))));
        Grading rules = unsettled ? grading : standard;
        ReifierDegrees.Reading reading =
                new ReifierDegrees(rules.source(), rules.degreeCounts()).read(reifier, List.copyOf(heldBack));
        Set<String> degrees =
                new LinkedHashSet<>(reading.mapped() ? List.of() : values.getOrDefault(DEGREE, List.of()));
        reading.added().forEach(value -> degrees.add(TermText.of(value)));
        degrees.forEach(degree -> giveStatement(about, DEGREE, degree));
        for (Triple triple : reading.triples()) {
            results.accept(RowFactory.create(
                    about.get(0),
                    TermText.of(triple.getSubject()),
                    TermText.of(triple.getPredicate()),
                    TermText.of(triple.getObject()),
                    unsettled && reading.degree().isPresent(),
                    about.get(1),
                    reading.degree().isPresent() ? reading.degree().getAsDouble() : null,
                    values.getOrDefault(QUANTITY, List.of()).toArray(String[]::new)));
        }
    }

    private void giveStatement(Row about, String predicate, String object) {
        results.accept(RowFactory.create(about.get(0), about.get(1), predicate, object, true, null, null, null));
    }
}
