package org.furql.internal.store.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;

/**
 * The reifiers that a write's deletes have left without a degree. SPARQL changes a degree by a delete and an insert,
 * and the insert makes a new reifier. Its degree is moved to the old ones, so that an edge stays one edge, with its
 * properties.
 *
 * <pre>
 * DELETE DATA { :a :e :b } ; INSERT DATA { :a :e :b {| fz:degree 0.1 |} }
 *
 * _:old :day 1 ; fz:degree 0.9   →   _:old :day 1 ; fz:degree 0.1
 * </pre>
 */
final class DeletedDegrees {
    private final Changes changes;
    private final DegreeCopies copies;
    private final Map<ReifierKey, Loss> losses = new LinkedHashMap<>();

    /** The reifiers that have lost a degree, and whose copies of it the write has not set since. */
    private final Set<ReifierKey> withOldCopies = new LinkedHashSet<>();

    /** The blank nodes that have become reifiers since the last {@link #moveInsertedDegrees}. */
    private final Set<ReifierKey> inserted = new LinkedHashSet<>();

    /** What a delete has taken from a reifier. */
    private enum Loss {
        /** A value of {@code fz:degree}, by name. */
        DEGREE,
        /** Its triple, and so its degree. */
        FUZZY_TRIPLE,
        /** Its triple, which had no degree. */
        CRISP_TRIPLE
    }

    DeletedDegrees(Changes changes, DegreeCopies copies) {
        this.changes = changes;
        this.copies = copies;
    }

    /** Notes the reifiers of a deleted triple, as they were before. */
    void noteTripleDeleted(List<Reifier> reifiers) {
        for (Reifier reifier : reifiers) {
            if (reifier.hasDegree()) {
                losses.put(reifier.key(), Loss.FUZZY_TRIPLE);
                withOldCopies.add(reifier.key());
            } else {
                losses.putIfAbsent(reifier.key(), Loss.CRISP_TRIPLE);
            }
        }
    }

    void noteDegreeDeleted(ReifierKey reifier) {
        losses.merge(reifier, Loss.DEGREE, (earlier, later) -> earlier == Loss.FUZZY_TRIPLE ? earlier : later);
        withOldCopies.add(reifier);
    }

    void noteAdded(Quad quad) {
        if (losses.isEmpty()) {
            return;
        }
        ReifierKey subject = ReifierKey.subjectOf(quad);
        if (copies.isCopy(quad.getPredicate())) {
            withOldCopies.remove(subject);
        } else if (quad.getSubject().isBlank()
                && Reifier.LINKS.contains(quad.getPredicate())
                && !losses.containsKey(subject)) {
            inserted.add(subject);
        }
    }

    /** Moves the degree of each new reifier that says nothing else. The degrees have been checked. */
    void moveInsertedDegrees() {
        Map<Quad, List<Reifier>> byTriple = new LinkedHashMap<>();
        for (ReifierKey key : inserted) {
            Reifier reifier = changes.describe(key.graph(), key.node());
            if (reifier.annotations().toList().equals(List.of(Fz.DEGREE))
                    && reifier.triples().size() == 1
                    && isUnreferenced(reifier)) {
                Quad quad = changes.stored(
                        Quad.create(key.graph(), reifier.triples().get(0)));
                byTriple.computeIfAbsent(quad, absent -> new ArrayList<>()).add(reifier);
            }
        }
        inserted.clear();
        byTriple.forEach(this::move);
    }

    /** Mends the copies of deleted degrees, and drops a deleted triple's blank reifiers that have nothing to say. */
    void finish() {
        for (ReifierKey key : withOldCopies) {
            Reifier reifier = changes.describe(key.graph(), key.node());
            if (!reifier.triples().isEmpty()) {
                best(Stream.of(reifier))
                        .ifPresentOrElse(
                                value -> copies.set(reifier, DegreeRule.number(value)), () -> copies.remove(reifier));
            }
        }
        losses.forEach((key, loss) -> {
            if (loss == Loss.FUZZY_TRIPLE && key.node().isBlank()) {
                Reifier reifier = changes.describe(key.graph(), key.node());
                if (reifier.annotations().findAny().isEmpty() && isUnreferenced(reifier)) {
                    changes.deleteAll(reifier);
                }
            }
        });
    }

    private void move(Quad quad, List<Reifier> newReifiers) {
        Map<Boolean, List<Reifier>> byHadDegree = Reifier.of(changes, quad).stream()
                .filter(reifier -> losses.containsKey(reifier.key())
                        && !reifier.hasDegree()
                        && reifier.triples().size() == 1)
                .collect(Collectors.groupingBy(reifier -> losses.get(reifier.key()) != Loss.CRISP_TRIPLE));
        List<Reifier> heirs = byHadDegree.getOrDefault(true, byHadDegree.getOrDefault(false, List.of()));
        if (heirs.isEmpty()) {
            return;
        }
        Node degree = best(newReifiers.stream()).orElseThrow();
        newReifiers.forEach(changes::deleteAll);
        for (Reifier heir : heirs) {
            changes.add(heir.quad(Fz.DEGREE, degree));
            copies.set(heir, DegreeRule.number(degree));
        }
    }

    private static Optional<Node> best(Stream<Reifier> reifiers) {
        return reifiers.flatMap(reifier -> reifier.values(Fz.DEGREE).stream())
                .filter(value -> !Double.isNaN(DegreeRule.number(value)))
                .max(Comparator.comparingDouble(DegreeRule::number));
    }

    private boolean isUnreferenced(Reifier reifier) {
        return !changes.dataset().contains(reifier.graph(), Node.ANY, Node.ANY, reifier.node());
    }
}
