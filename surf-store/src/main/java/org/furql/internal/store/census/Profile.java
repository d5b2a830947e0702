package org.furql.internal.store.census;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIntBiConsumer;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.score.Percentiles;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.Ints;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.column.TermTable;
import org.furql.internal.store.write.Reifier;

/** The shape of a dataset, over all its graphs: its classes, what its predicates link, and what its properties hold. */
public final class Profile {
    /** In place of the class of a node that has none, and of the label for a property of nodes. */
    private static final int NONE = -1;

    private final Columns columns;
    private final TermTable terms;

    /** By term: 1 plus the predicate of the triple that it reifies. */
    private final Ints labels;

    /** By term: the place of its classes in {@link #classSets}, whose first is empty. */
    private final Ints classesOf;

    private final List<IntList> classSets = new ArrayList<>(List.of(IntList.of()));
    private final Map<IntList, Integer> places = new HashMap<>();
    private final Map<Node, Long> classes = new HashMap<>();
    private final Map<Link, Long> links = new HashMap<>();
    private final Map<Property, Values> properties = new HashMap<>();

    /** The triples of a predicate from nodes of one class to those of another. A node may have no class. */
    public record Link(Node predicate, Optional<Node> from, Optional<Node> to) {}

    /** A property of nodes, or of the edges that have a label. */
    public record Property(Node key, Optional<Node> label) {}

    /** How many values a property has, and those that are numbers. */
    public record Values(long count, Percentiles numbers) {}

    private Profile(Columns columns) {
        this.columns = columns;
        terms = columns.terms();
        int size = columns.termCount();
        labels = Room.HEAP.ints(size);
        classesOf = Room.HEAP.ints(size);
    }

    public static Profile of(Columns columns) {
        Profile profile = new Profile(columns);
        profile.forEach(RDF.Nodes.predicate, (reifier, predicate) -> profile.labels.set(reifier, predicate + 1));
        profile.forEach(RDF.Nodes.reifies, (reifier, triple) -> {
            if (profile.terms.isTripleTerm(triple)) {
                profile.labels.set(reifier, profile.terms.part(triple, 1) + 1);
            }
        });
        profile.forEach(RDF.Nodes.type, profile::addClass);
        Arrays.stream(columns.graphs())
                .flatMap(graph -> Arrays.stream(columns.predicates(graph)))
                .distinct()
                .mapToObj(profile.terms::term)
                .filter(predicate -> !Reifier.LINKS.contains(predicate)
                        && !List.of(RDF.Nodes.type, Fz.ID, Fz.LIST).contains(predicate))
                .forEach(profile::count);
        return profile;
    }

    /** The nodes of each. Reifiers are left out. */
    public Map<Node, Long> classes() {
        return classes;
    }

    /** A triple counts once for each pair of its ends' classes. */
    public Map<Link, Long> links() {
        return links;
    }

    public Map<Property, Values> properties() {
        return properties;
    }

    private void forEach(Node predicate, IntIntBiConsumer action) {
        int id = columns.id(predicate);
        for (int graph : columns.graphs()) {
            Adjacency pairs = columns.pairs(graph, id).forward();
            for (int row = 0; row < pairs.rows(); row++) {
                for (int place = pairs.start(row); place < pairs.end(row); place++) {
                    action.accept(pairs.key(row), pairs.target(place));
                }
            }
        }
    }

    private void addClass(int node, int type) {
        IntList before = classSets.get(classesOf.get(node));
        if (labels.get(node) == 0 && !before.contains(type)) {
            IntList after = new IntArrayList(before);
            after.add(type);
            classesOf.set(node, places.computeIfAbsent(after, absent -> {
                classSets.add(after);
                return classSets.size() - 1;
            }));
            classes.merge(terms.term(type), 1L, Long::sum);
        }
    }

    private void count(Node predicate) {
        Long2LongOpenHashMap byClasses = new Long2LongOpenHashMap();
        Int2ObjectOpenHashMap<Int2LongOpenHashMap> byLabel = new Int2ObjectOpenHashMap<>();
        forEach(predicate, (subject, object) -> {
            if (labels.get(subject) == 0 && terms.isResource(object)) {
                byClasses.addTo(Ints.joined(classesOf.get(subject), classesOf.get(object)), 1);
            } else {
                byLabel.computeIfAbsent(labels.get(subject) - 1, absent -> new Int2LongOpenHashMap())
                        .addTo(object, 1);
            }
        });
        for (Long2LongMap.Entry pair : byClasses.long2LongEntrySet()) {
            for (Optional<Node> from : classesIn((int) (pair.getLongKey() >>> Integer.SIZE))) {
                classesIn((int) pair.getLongKey())
                        .forEach(to -> links.merge(new Link(predicate, from, to), pair.getLongValue(), Long::sum));
            }
        }
        byLabel.int2ObjectEntrySet()
                .forEach(label -> properties.put(
                        new Property(predicate, term(label.getIntKey())),
                        values(label.getValue(), label.getIntKey() != NONE)));
    }

    private List<Optional<Node>> classesIn(int set) {
        return set == 0
                ? List.of(Optional.empty())
                : classSets.get(set).intStream().mapToObj(this::term).toList();
    }

    private Optional<Node> term(int id) {
        return id == NONE ? Optional.empty() : Optional.of(terms.term(id));
    }

    /** On an edge, a string that spells a number counts as one, since it can be a degree. A film's title does not. */
    private Values values(Int2LongOpenHashMap counts, boolean onEdges) {
        Percentiles numbers = new Percentiles();
        long count = 0;
        for (Int2LongMap.Entry value : counts.int2LongEntrySet()) {
            count += value.getLongValue();
            if (onEdges || terms.isTyped(value.getIntKey())) {
                numbers.add(DegreeRule.number(terms.term(value.getIntKey())), value.getLongValue());
            }
        }
        return new Values(count, numbers);
    }
}
