package org.furql.internal.store.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    /** Values of {@code fz:degree} that may be on another scale, and so must not be mixed with stored ones. */
    private final Map<ReifierKey, List<Node>> heldBack = new HashMap<>();

    /** Links that need a look at the dataset, which would end a bulk load early. */
    private final List<Runnable> postponed = new ArrayList<>();

    /** The reifiers that were given a degree, and those that were given a copy of one, which then stands. */
    private final Set<ReifierKey> graded = new HashSet<>();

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
        return property.equals(Fz.DEGREE) || source.holdsDegrees(property) || Reifier.LINKS.contains(property);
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
            graded.add(ReifierKey.subjectOf(quad));
        }
        if (degree || Reifier.LINKS.contains(property)) {
            // If there is to be an error, it is about a value that is no degree.
            touched.touch(parsed, origin, degree && !parsed.object().isStandardDegree());
            if (standard && source.rescalesStandardDegrees()) {
                heldBack.computeIfAbsent(ReifierKey.subjectOf(quad), absent -> new ArrayList<>(1))
                        .add(quad.getObject());
                return;
            }
        }
        if (property.equals(RDF.Nodes.reifies) && changes.garbles(quad.getObject())) {
            Runnable link = () -> linkClassically(
                    changes.describe(quad.getGraph(), quad.getSubject()),
                    quad.getObject().getTriple(),
                    origin);
            if (changes.isInBulk()) {
                postponed.add(link);
            } else {
                link.run();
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
        postponed.forEach(Runnable::run);
        postponed.clear();
        BulkSettlement bulk =
                firstLoad ? new BulkSettlement(changes, changes.columns().orElseThrow(), source, degreeCounts) : null;
        for (int place = 0; place < touched.size(); place++) {
            if (bulk == null || !bulk.settle(touched.graph(place), touched.node(place))) {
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
        if (graded.contains(reifier.key())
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
        }
    }

    private void assertTriple(Quad quad, double degree) {
        degreeCounts.countDegree(changes.fingerprint(quad), degree);
        if (!changes.contains(quad)) {
            changes.add(quad);
            degreeCounts.countAsserted();
        }
    }
}
