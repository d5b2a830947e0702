package org.furql.internal.store.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Fz;
import org.furql.internal.store.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The reifiers that a write has touched. Their parts come in any order, from any file or from the store, so they are
 * settled when the write ends: each degree is checked, mapped to {@code fz:degree}, and its triple asserted.
 */
final class Settlement {
    private final Changes changes;
    private final DegreeSource source;
    private final DegreeCounts degreeCounts;
    private final ReifierDegrees degrees;
    private final DegreeCopies copies;
    private TouchedReifiers touched;

    /** By place in {@link #touched}: those that this write has tied to a triple, and those that are no reifiers. */
    private final BitSet linked = new BitSet();

    private final BitSet dismissed = new BitSet();
    private @Nullable HigherStoredDegrees higher;

    /** Values of {@code fz:degree} that may be on another scale, and so must not be mixed with stored ones. */
    private final Map<ReifierKey, List<Node>> heldBack = new HashMap<>();

    /** Links that need a look at the dataset, which would end a bulk load early. */
    private final List<Runnable> postponed = new ArrayList<>();

    /** The values that reifiers were given as degrees, and the reifiers that were given a copy, which then stands. */
    private final Map<ReifierKey, Reifier> graded = new HashMap<>();

    private final Set<ReifierKey> givenCopies = new HashSet<>();

    /** Whether the store may hold reifiers that are older than those that are being added. */
    private boolean hasEarlierData;

    Settlement(
            Changes changes,
            DegreeSource source,
            DegreeCounts degreeCounts,
            DegreeCopies copies,
            boolean hasEarlierData) {
        this.copies = copies;
        this.hasEarlierData = hasEarlierData;
        this.changes = changes;
        this.source = source;
        this.degreeCounts = degreeCounts;
        this.degrees = new ReifierDegrees(source, degreeCounts);
        this.touched = new TouchedReifiers(changes.terms());
    }

    boolean isIdle() {
        return touched.size() == 0;
    }

    /** Whether a triple with this predicate may be part of a reifier, and so needs settling. */
    boolean watches(Node property) {
        return property.equals(Fz.DEGREE)
                || source.holdsDegrees(property)
                || Reifier.LINKS.contains(property)
                || source.marksStatements(property);
    }

    void compareWithStored(HigherStoredDegrees comparison) {
        higher = comparison;
    }

    /** See {@link FuzzyWriter#reviewUnlinked}. */
    void reviewUnlinked(BiPredicate<Reifier, Origin> mayBeReifier) {
        int size = touched.size();
        for (int place = linked.nextClearBit(0); place < size; place = linked.nextClearBit(place + 1)) {
            ReifierKey key = touched.key(place);
            dismissed.set(
                    place, !mayBeReifier.test(asWritten(key), touched.origin(place)) && !heldBack.containsKey(key));
        }
    }

    void forEachReifier(Consumer<Reifier> action) {
        link();
        for (int place = dismissed.nextClearBit(0); place < touched.size(); place = dismissed.nextClearBit(place + 1)) {
            action.accept(asWritten(touched.key(place)));
        }
    }

    /** Where {@code fz:degree} may be on another scale, it has only this write's values. */
    private Reifier asWritten(ReifierKey key) {
        Reifier reifier = changes.describe(key.graph(), key.node());
        if (source.rescalesStandardDegrees()) {
            reifier.properties().compute(Fz.DEGREE, (property, stored) -> heldBack.get(key));
        }
        return reifier;
    }

    private void link() {
        postponed.forEach(Runnable::run);
        postponed.clear();
    }

    /** Adds the quad, now or on settling. */
    void add(ParsedQuad parsed, Origin origin) {
        Quad quad = parsed.quad();
        Node property = quad.getPredicate();
        boolean standard = property.equals(Fz.DEGREE);
        boolean degree = standard || source.holdsDegrees(property);
        if (hasEarlierData && copies.isCopy(property)) {
            givenCopies.add(ReifierKey.subjectOf(quad));
        } else if (hasEarlierData && degree) {
            graded.computeIfAbsent(
                            ReifierKey.subjectOf(quad), key -> new Reifier(key.graph(), key.node(), new HashMap<>(2)))
                    .note(property, quad.getObject());
        }
        boolean link = Reifier.LINKS.contains(property);
        if (degree || link || source.marksStatements(property)) {
            // If there is to be an error, it is about a value that is no degree.
            int place = touched.touch(parsed, origin, degree && !parsed.object().isStandardDegree());
            if (link) {
                linked.set(place);
            }
            if (standard && source.rescalesStandardDegrees()) {
                heldBack.computeIfAbsent(ReifierKey.subjectOf(quad), absent -> new ArrayList<>(1))
                        .add(quad.getObject());
                return;
            }
        }
        if (property.equals(RDF.Nodes.reifies) && changes.garbles(quad.getObject())) {
            Runnable classicLink = () -> linkClassically(
                    changes.describe(quad.getGraph(), quad.getSubject()),
                    quad.getObject().getTriple(),
                    origin);
            if (changes.isInBulk()) {
                postponed.add(classicLink);
            } else {
                classicLink.run();
            }
        } else {
            changes.add(parsed);
        }
    }

    /** A classic reifier keeps its object as the triple itself does, so the two still meet. */
    private void linkClassically(Reifier reifier, Triple triple, Origin origin) {
        Map<Node, Node> links = Map.of(
                RDF.Nodes.subject, triple.getSubject(),
                RDF.Nodes.predicate, triple.getPredicate(),
                RDF.Nodes.object, changes.stored(triple.getObject()));
        links.forEach((link, term) -> {
            if (reifier.values(link).stream()
                    .anyMatch(other -> !changes.stored(other).equals(term))) {
                throw origin.error("a database cannot keep " + NodeFmtLib.strTTL(triple.getObject())
                        + " in a reifier of several triples\nGive each triple its own reifier.");
            }
            changes.add(reifier.quad(link, term));
        });
    }

    void settle(Progress progress) {
        boolean firstLoad = changes.isInBulk() && !hasEarlierData && heldBack.isEmpty() && touched.size() > 0;
        changes.endBulk();
        link();
        BulkSettlement bulk =
                firstLoad ? new BulkSettlement(changes, changes.columns().orElseThrow(), source, degreeCounts) : null;
        for (int place = 0; place < touched.size(); place++) {
            if (!dismissed.get(place) && (bulk == null || !bulk.settle(touched.graph(place), touched.node(place)))) {
                try {
                    settle(touched.key(place), bulk);
                } catch (DataError e) {
                    throw touched.origin(place).error(String.valueOf(e.getMessage()));
                }
            }
            progress.count("Checking degrees", place + 1, touched.size());
        }
        if (bulk != null) {
            bulk.finish();
        }
        touched = new TouchedReifiers(changes.terms());
        linked.clear();
        dismissed.clear();
        heldBack.clear();
        graded.clear();
        givenCopies.clear();
        hasEarlierData = true;
    }

    private void settle(ReifierKey key, @Nullable BulkSettlement bulk) {
        Reifier reifier = changes.describe(key.graph(), key.node());
        long remarks = degreeCounts.remarks();
        ReifierDegrees.Reading reading = degrees.read(reifier, heldBack.getOrDefault(key, List.of()));
        if (bulk != null && degreeCounts.remarks() == remarks) {
            bulk.remember(reading);
        }
        if (reading.mapped()) {
            reifier.values(Fz.DEGREE).forEach(old -> changes.delete(reifier.quad(Fz.DEGREE, old)));
        }
        reading.added().forEach(value -> changes.add(reifier.quad(Fz.DEGREE, value)));
        if (graded.containsKey(key)
                && !givenCopies.contains(reifier.key())
                && !reading.triples().isEmpty()) {
            reading.degree().ifPresent(degree -> copies.set(reifier, degree));
        }
        if (reading.degree().isPresent()) {
            for (Triple triple : reading.triples()) {
                if (bulk != null) {
                    bulk.assertTriple(triple, reading.degree().getAsDouble());
                } else {
                    assertTriple(
                            Quad.create(key.graph(), triple), reading.degree().getAsDouble());
                }
            }
            compare(reifier, reading.triples());
        }
    }

    /** A reifier that has a name may hold an earlier load's value too, so only this load's are read. */
    private void compare(Reifier reifier, List<Triple> triples) {
        Reifier given = graded.get(reifier.key());
        HigherStoredDegrees comparison = higher;
        if (comparison == null || given == null) {
            return;
        }
        Reifier.LINKS.forEach(link -> given.properties().put(link, reifier.values(link)));
        List<Node> written =
                heldBack.containsKey(given.key()) ? given.properties().remove(Fz.DEGREE) : null;
        new ReifierDegrees(source, new DegreeCounts())
                .read(given, written == null ? List.of() : written)
                .degree()
                .ifPresent(degree ->
                        triples.forEach(triple -> comparison.note(Quad.create(given.graph(), triple), degree, false)));
    }

    private void assertTriple(Quad quad, double degree) {
        degreeCounts.countDegree(changes.fingerprint(quad), degree);
        if (!changes.contains(quad)) {
            changes.add(quad);
            degreeCounts.countAsserted();
        }
    }
}
