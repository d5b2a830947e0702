package org.furql.internal.propertygraph;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.Fz;
import org.furql.internal.store.column.Cores;
import org.furql.internal.store.column.Ints;
import org.furql.internal.store.column.PairList;
import org.furql.internal.store.column.TermTable;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.IdWriter;
import org.furql.internal.store.write.Origin;

/** Writes all arcs of a load, with their reifiers. Both ways give the triples that {@link Arc#write} does. */
record WriteArcs(Node graph, TermTable terms, Annotations annotations, List<Arcs> labels) {
    private static final int ARCS_PER_TASK = 1 << 16;
    private static final int NAME_INTS = 4;

    /** Some arcs, and the number of reifiers before them. */
    private record Stretch(Arcs arcs, int from, int until, int reifiersBefore) {}

    /** One by one, so that each can be fitted in with the edges of earlier loads. */
    void asTerms(FuzzyWriter writer) {
        Arc.Sink sink = new Arc.Sink() {
            @Override
            public void add(Quad quad) {
                writer.add(quad, Origin.UNKNOWN);
            }

            @Override
            public void addReified(Quad quad, Node reifier, Map<Node, List<Node>> values, OptionalDouble degree) {
                writer.addReified(quad, reifier, values, degree);
            }
        };
        for (Arcs arcs : labels) {
            arcs.settle(annotations);
            Long2IntOpenHashMap identical = new Long2IntOpenHashMap();
            for (int arc = 0; arc < arcs.size(); arc++) {
                Quad quad = Quad.create(
                        graph, terms.term(arcs.source(arc)), terms.term(arcs.label()), terms.term(arcs.target(arc)));
                annotations
                        .arc(quad, arcs.notes(arc))
                        .write(new Arc.Twins(arcs.isParallel(arc), arcs.isBesideFuzzy(arc), identical), sink);
            }
        }
    }

    void byIds(IdWriter out) {
        Cores.forEach(labels, arcs -> arcs.settle(annotations));
        List<Stretch> stretches = stretches();
        int count = labels.stream().mapToInt(Arcs::reified).reduce(0, Math::addExact);
        Ints names = terms.room().ints(Math.multiplyExact(NAME_INTS, count));
        Cores.forEach(stretches, stretch -> name(stretch, names));
        Long2IntOpenHashMap identical = new Long2IntOpenHashMap();
        stretches.forEach(stretch -> rankIdentical(stretch, names, identical));

        Reifiers reifiers = new Reifiers(annotations, out, names);
        stretches.forEach(reifiers::write);
        for (Arcs arcs : labels) {
            out.list(arcs.label()).addAll(arcs.triples());
            out.count(arcs.size(), arcs.fuzzyTriples(), arcs.zeroTriples());
        }
    }

    private List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        int reifiers = 0;
        for (Arcs arcs : labels) {
            for (int from = 0; arcs.reified() > 0 && from < arcs.size(); from += ARCS_PER_TASK) {
                Stretch stretch = new Stretch(arcs, from, Math.min(arcs.size(), from + ARCS_PER_TASK), reifiers);
                stretches.add(stretch);
                reifiers += arcs.reified() == arcs.size()
                        ? stretch.until() - from
                        : (int) IntStream.range(from, stretch.until())
                                .filter(arc -> arcs.isReified(arc, annotations))
                                .count();
            }
        }
        return stretches;
    }

    private void name(Stretch stretch, Ints names) {
        ReifierNames fingerprints = new ReifierNames(graph, terms, annotations);
        int place = NAME_INTS * stretch.reifiersBefore();
        for (int arc = stretch.from(); arc < stretch.until(); arc++) {
            if (stretch.arcs().isReified(arc, annotations)) {
                long[] halves = fingerprints.of(stretch.arcs(), arc);
                setLong(names, place, halves[0]);
                setLong(names, place + 2, halves[1]);
                place += NAME_INTS;
            }
        }
    }

    /** Arcs that say the same are told apart by their rank. */
    private void rankIdentical(Stretch stretch, Ints names, Long2IntOpenHashMap identical) {
        int place = NAME_INTS * stretch.reifiersBefore() + 2;
        for (int arc = stretch.from(); arc < stretch.until(); arc++) {
            if (stretch.arcs().isParallel(arc)) {
                long low = Ints.joined(names.get(place), names.get(place + 1));
                setLong(names, place, low + identical.addTo(low, 1));
            }
            place += stretch.arcs().isReified(arc, annotations) ? NAME_INTS : 0;
        }
    }

    private static void setLong(Ints ints, int place, long value) {
        ints.set(place, (int) (value >>> Integer.SIZE));
        ints.set(place + 1, (int) value);
    }

    /** The triples of the reifiers. */
    private static final class Reifiers {
        private final Annotations annotations;
        private final IdWriter out;
        private final Ints nodes;
        private final PairList subjects;
        private final PairList predicates;
        private final PairList objects;
        private final PairList degrees;
        private final PairList quantities;
        private final int one;

        Reifiers(Annotations annotations, IdWriter out, Ints names) {
            this.annotations = annotations;
            this.out = out;

            subjects = list(RDF.Nodes.subject);
            predicates = list(RDF.Nodes.predicate);
            objects = list(RDF.Nodes.object);
            degrees = list(Fz.DEGREE);
            quantities = list(Fz.QUANTITY);
            one = annotations.degree(OptionalDouble.of(1));
            // They come last, as a term after so many would make the dictionary grow.
            nodes = out.terms().internBlanks(names);
            List.of(subjects, predicates, objects, degrees).forEach(list -> list.reserve(nodes.size()));
        }

        private PairList list(Node predicate) {
            return out.list(out.terms().intern(predicate));
        }

        void write(Stretch stretch) {
            Arcs arcs = stretch.arcs();
            long triples = 0;
            for (int arc = stretch.from(), next = stretch.reifiersBefore(); arc < stretch.until(); arc++) {
                triples += arcs.isReified(arc, annotations) ? write(arcs, arc, nodes.get(next++)) : 0;
            }
            out.count(triples, 0, 0);
        }

        /** Returns the number of its triples. */
        private int write(Arcs arcs, int arc, int reifier) {
            subjects.add(reifier, arcs.source(arc));
            predicates.add(reifier, arcs.label());
            objects.add(reifier, arcs.target(arc));
            int notes = arcs.notes(arc);
            int properties = annotations.properties(notes);
            for (int i = 0; i < properties; i++) {
                out.list(annotations.key(notes, i)).add(reifier, out.stored(annotations.value(notes, i)));
            }
            int costs = annotations.quantities(notes);
            for (int i = 0; i < costs; i++) {
                quantities.add(reifier, out.stored(annotations.quantity(notes, i)));
            }
            int degree = annotations.degree(notes);
            degree = degree == Annotations.CRISP && arcs.isBesideFuzzy(arc) ? one : degree;
            if (degree != Annotations.CRISP) {
                degrees.add(reifier, out.stored(Annotations.literalOf(degree)));
            }
            return 3 + properties + costs + (degree == Annotations.CRISP ? 0 : 1);
        }
    }
}
