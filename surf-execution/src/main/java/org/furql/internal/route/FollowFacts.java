package org.furql.internal.route;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.formula.TermValues;
import org.furql.internal.store.Fz;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/**
 * Carries {@link StoredFacts} over a few changes. What held of all triples needs testing only where those were made.
 */
public final class FollowFacts {
    private final Storage storage;
    private final Map<Node, List<Triple>> changed;

    private FollowFacts(Set<Triple> changed, Storage storage) {
        this.storage = storage;
        this.changed = changed.stream().collect(Collectors.groupingBy(Triple::getPredicate));
    }

    /** The facts of the data as the storage shows it. Those in doubt are left out, to be found by a scan again. */
    public static StoredFacts.Memory after(StoredFacts.Memory before, Set<Triple> changed, Storage storage) {
        FollowFacts follow = new FollowFacts(changed, storage);
        StoredFacts.Memory after = new StoredFacts.Memory();
        before.nonNodes.forEach((graph, keys) -> after.nonNodes.put(graph, follow.nonNodes(graph, keys)));
        before.truths.forEach((claim, truth) -> {
            if (truth
                    ? follow.stillHolds(claim)
                    : follow.changes(claim.predicate()).findAny().isEmpty()) {
                after.truths.put(claim, truth);
            }
        });
        if (follow.changes(Fz.LIST).findAny().isEmpty()) {
            after.listKeys.putAll(before.listKeys);
        }
        return after;
    }

    private Stream<Triple> changes(Node predicate) {
        return changed.getOrDefault(predicate, List.of()).stream();
    }

    /** The terms that may have become a reifier or a label, or ceased to be one. */
    private Stream<Node> doubtful() {
        return Stream.concat(
                        Stream.concat(changes(RDF.Nodes.subject), changes(RDF.Nodes.reifies))
                                .map(Triple::getSubject),
                        changes(RDF.Nodes.type).map(Triple::getObject))
                .distinct();
    }

    private long[] nonNodes(GraphRef graph, long[] before) {
        LongArrayList keys = LongArrayList.wrap(before);
        for (Node term : doubtful().toList()) {
            long key = storage.lastingKey(term);
            int place = Arrays.binarySearch(keys.elements(), 0, keys.size(), key);
            if (place >= 0 != StoredFacts.isNonNode(storage, graph, term)) {
                keys = keys.elements() == before ? new LongArrayList(before) : keys;
                if (place >= 0) {
                    keys.removeLong(place);
                } else {
                    keys.add(-place - 1, key);
                }
            }
        }
        return keys.elements() == before ? before : keys.toLongArray();
    }

    private boolean stillHolds(StoredFacts.Claim claim) {
        GraphRef graph = claim.graph();
        Node predicate = claim.predicate();
        Stream<Triple> added = changes(predicate)
                .filter(triple -> storage.contains(graph, triple.getSubject(), predicate, triple.getObject()));
        Predicate<Node> nonNode = term -> StoredFacts.isNonNode(storage, graph, term);
        return switch (claim.kind()) {
            case OBJECTS_ARE_NODES ->
                Stream.concat(added.map(Triple::getObject), doubtful())
                        .noneMatch(term -> (!(term.isURI() || term.isBlank()) || nonNode.test(term))
                                && storage.contains(graph, Node.ANY, predicate, term));
            case SUBJECTS_ARE_NODES ->
                Stream.concat(added.map(Triple::getSubject), doubtful())
                        .noneMatch(
                                term -> nonNode.test(term) && storage.contains(graph, term, predicate, claim.object()));
            case NO_LOOPS -> added.noneMatch(triple -> triple.getSubject().equals(triple.getObject()));
            case ONE_LITERAL_EACH ->
                added.allMatch(triple -> triple.getObject().isLiteral()
                        && storage.objects(graph, triple.getSubject(), predicate)
                                        .size()
                                == 1);
            case PLAIN_VALUES ->
                added.map(Triple::getObject).allMatch(value -> !value.isLiteral() || TermValues.isPlain(value));
        };
    }
}
