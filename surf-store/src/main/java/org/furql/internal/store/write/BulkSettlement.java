package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.Fz;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.IntColumn;
import org.furql.internal.store.column.QuadBuffer;
import org.furql.internal.store.column.TermTable;
import org.jspecify.annotations.Nullable;

/**
 * Settles the reifiers of a first load by their ids. Most name one triple and have one value for its degree. What such
 * a reifier comes to depends only on the triple's predicate, that value and its property, so it is worked out once for
 * those three. The triples that settling adds are sorted in together at the end.
 */
final class BulkSettlement {
    private static final int NONE = -1;
    private static final int SEVERAL = -2;
    private static final int MOST_REMEMBERED = 1 << 18;

    private final Changes changes;
    private final DegreeCounts degreeCounts;
    private final Columns columns;
    private final TermTable terms;

    /** The ids of rdf:subject, rdf:predicate, rdf:object and rdf:reifies, and then of those that hold degrees. */
    private final int[] properties;

    /** Their triples in {@link #graph}, and what the reifier in hand has for each. */
    private final Adjacency[] triples;

    private final int[] values;
    private int graph = TermTable.ABSENT;
    private final Map<Signature, Outcome> outcomes = new HashMap<>();

    /** That of the reifier in hand. */
    private @Nullable Signature signature;

    /** Four ids for each quad that is to be added. */
    private final IntColumn additions;

    private final LongSet asserted = new LongOpenHashSet();

    private record Signature(int predicate, int property, int value) {}

    /** The literal is the value of {@code fz:degree} that the reifier gains, or {@link #NONE}. */
    private record Outcome(double degree, int literal) {}

    BulkSettlement(Changes changes, Columns columns, DegreeSource source, DegreeCounts degreeCounts) {
        this.changes = changes;
        this.degreeCounts = degreeCounts;
        this.columns = columns;
        terms = columns.terms();
        IntStream links = Stream.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object, RDF.Nodes.reifies)
                .mapToInt(columns::id);
        IntStream degrees = Arrays.stream(columns.graphs())
                .flatMap(each -> Arrays.stream(columns.predicates(each)))
                .distinct()
                .filter(id -> terms.term(id).equals(Fz.DEGREE) || source.holdsDegrees(terms.term(id)));
        properties = IntStream.concat(links, degrees).toArray();
        triples = new Adjacency[properties.length];
        values = new int[properties.length];
        additions = new IntColumn(terms.room());
    }

    /** Takes a reifier in hand, and settles it if one of its kind has been {@link #remember}ed. */
    boolean settle(int inGraph, int reifier) {
        read(inGraph, reifier);
        signature = namesOneTriple() ? signature() : null;
        Outcome outcome = outcomes.get(signature);
        if (outcome == null) {
            return false;
        }
        if (outcome.literal() != NONE) {
            add(reifier, terms.intern(Fz.DEGREE), outcome.literal());
            changes.countAdded(1);
        }
        assertTriple(values[0], values[1], values[2], outcome.degree());
        return true;
    }

    private void read(int inGraph, int reifier) {
        if (graph != inGraph) {
            graph = inGraph;
            Arrays.setAll(triples, i -> columns.pairs(inGraph, properties[i]).forward());
        }
        for (int i = 0; i < values.length; i++) {
            int row = triples[i].row(reifier);
            if (row == Adjacency.NONE) {
                values[i] = NONE;
            } else {
                int start = triples[i].start(row);
                values[i] = triples[i].end(row) == start + 1 ? triples[i].target(start) : SEVERAL;
            }
        }
    }

    /** If so, the first three values are that triple's from now on. */
    private boolean namesOneTriple() {
        int term = values[3];
        if (term != NONE) {
            boolean classic = values[0] != NONE || values[1] != NONE || values[2] != NONE;
            if (classic || term == SEVERAL || !terms.isTripleTerm(term)) {
                return false;
            }
            for (int part = 0; part < 3; part++) {
                values[part] = terms.part(term, part);
            }
        }
        return values[0] >= 0 && values[1] >= 0 && values[2] >= 0 && terms.isResource(values[0]);
    }

    private @Nullable Signature signature() {
        Signature found = null;
        for (int i = Reifier.LINKS.size(); i < values.length; i++) {
            if (values[i] == SEVERAL || (values[i] != NONE && found != null)) {
                return null;
            } else if (values[i] != NONE) {
                found = new Signature(values[1], properties[i], values[i]);
            }
        }
        return found;
    }

    /** Notes what the reifier in hand has come to. To read it must have left nothing to count. */
    void remember(ReifierDegrees.Reading reading) {
        if (signature != null && reading.degree().isPresent() && outcomes.size() < MOST_REMEMBERED) {
            int literal = reading.mapped()
                    ? terms.intern(changes.stored(reading.added().get(0)))
                    : NONE;
            outcomes.put(signature, new Outcome(reading.degree().getAsDouble(), literal));
        }
    }

    /** For a triple of the reifier in hand. */
    void assertTriple(Triple triple, double degree) {
        assertTriple(
                terms.intern(triple.getSubject()),
                terms.intern(triple.getPredicate()),
                terms.intern(changes.stored(triple.getObject())),
                degree);
    }

    private void assertTriple(int subject, int predicate, int object, double degree) {
        long fingerprint = Fingerprint.ofIds(graph, subject, predicate, object);
        degreeCounts.countDegree(fingerprint, degree);
        if (columns.pairs(graph, predicate).forward().position(subject, object) == Adjacency.NONE) {
            add(subject, predicate, object);
            if (asserted.add(fingerprint)) {
                changes.countAdded(1);
                degreeCounts.countAsserted();
            }
        }
    }

    private void add(int subject, int predicate, int object) {
        additions.add(graph);
        additions.add(subject);
        additions.add(predicate);
        additions.add(object);
    }

    void finish() {
        if (additions.size() == 0) {
            return;
        }
        changes.expectMany();
        QuadBuffer quads = changes.gathering().orElseThrow();
        for (int at = 0; at < additions.size(); at += 4) {
            quads.list(additions.get(at), additions.get(at + 2)).add(additions.get(at + 1), additions.get(at + 3));
        }
        changes.endBulk();
    }
}
