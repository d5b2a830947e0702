package org.furql.internal.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.XSDNumUtils;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.Progress;

/** Writes to a fuzzy graph, keeping triples and their degrees in step. {@link #settle} completes a batch of calls. */
public final class FuzzyWriter {
    private final Changes changes;
    private final Tally tally = new Tally();
    private final Settlement settlement;
    private final List<Reifier> stripped = new ArrayList<>();
    private final boolean startedEmpty;

    public FuzzyWriter(Changes changes, DegreeSource source) {
        this.changes = changes;
        this.settlement = new Settlement(changes, source, tally);
        this.startedEmpty = changes.dataset().isEmpty();
    }

    public Tally tally() {
        return tally;
    }

    /** Adds any quad, a part of a reifier included. */
    public void add(Quad quad, Origin origin) {
        settlement.add(inOneDefaultGraph(quad), origin);
    }

    /** Adds a triple with a complete classic reifier, which needs no settling. */
    public void addReified(Quad quad, Node reifier, Map<Node, List<Node>> annotations, OptionalDouble degree) {
        if (degree.isPresent() && !startedEmpty) {
            Iter.toList(changes.find(quad.getGraph(), reifier, Fz.DEGREE, Node.ANY))
                    .forEach(changes::delete);
        }
        Reifier.classic(quad, reifier, annotations, degree, changes::add);
        degree.ifPresent(value -> tally.countDegree(quad, value));
    }

    /** Makes this the triple's degree, whatever it had before. Its other annotations stay. */
    public void put(Quad quad, double degree) {
        requireRdf(quad.asTriple());
        Node value = literal(DegreeRule.STANDARD.degree(literal(degree), quad.asTriple()));
        List<Reifier> holders = removeDegrees(quad);
        if (holders.isEmpty()) {
            addReified(quad, Fingerprint.of(quad).blankNode(), Map.of(), OptionalDouble.of(degree));
        } else {
            holders.forEach(holder -> settlement.add(holder.quad(Fz.DEGREE, value), Origin.UNKNOWN));
        }
    }

    /** Deletes the triple and its degrees. */
    public void delete(Quad quad) {
        changes.delete(quad);
        stripped.addAll(removeDegrees(quad));
    }

    /**
     * Checks the degrees that were added, asserts their triples, and drops the blank reifiers that have nothing left to
     * say.
     *
     * @throws DataError if a value is no degree
     */
    public void settle() {
        settle(Progress.UNWATCHED);
    }

    /** As {@link #settle()}, for a write that someone watches. */
    public void settle(Progress progress) {
        settlement.settle(progress);
        for (Reifier before : stripped) {
            Reifier reifier = changes.describe(before.graph(), before.node());
            if (reifier.node().isBlank()
                    && reifier.annotations().findAny().isEmpty()
                    && !changes.dataset().contains(reifier.graph(), Node.ANY, Node.ANY, reifier.node())) {
                reifier.properties()
                        .forEach((property, values) ->
                                values.forEach(value -> changes.delete(reifier.quad(property, value))));
            }
        }
        stripped.clear();
    }

    /** Takes the degrees off the triple, and returns the reifiers of it alone that held them. */
    private List<Reifier> removeDegrees(Quad quad) {
        List<Reifier> holders = new ArrayList<>();
        for (Reifier reifier : Reifier.of(changes, quad)) {
            if (reifier.values(Fz.DEGREE).isEmpty()) {
                continue;
            }
            if (reifier.triples().size() == 1) {
                reifier.values(Fz.DEGREE).forEach(value -> changes.delete(reifier.quad(Fz.DEGREE, value)));
                holders.add(reifier);
            } else {
                detach(reifier, quad.asTriple());
            }
        }
        return holders;
    }

    /** Lets a reifier of several triples keep its degree for the others, which only RDF 1.2 can list one by one. */
    private void detach(Reifier reifier, Triple triple) {
        for (Node link : Reifier.LINKS) {
            reifier.values(link).forEach(value -> changes.delete(reifier.quad(link, value)));
        }
        Node detached = changes.stored(NodeFactory.createTripleTerm(triple));
        reifier.triples().stream()
                .map(other -> changes.stored(NodeFactory.createTripleTerm(other)))
                .filter(term -> !term.equals(detached))
                .forEach(term -> settlement.add(reifier.quad(RDF.Nodes.reifies, term), Origin.UNKNOWN));
    }

    static Node literal(double degree) {
        return NodeFactory.createLiteralDT(XSDNumUtils.stringForm(degree), XSDDatatype.XSDdouble);
    }

    static void requireRdf(Triple triple) {
        Node subject = triple.getSubject();
        if (!(subject.isURI() || subject.isBlank()) || !triple.getPredicate().isURI() || !triple.isConcrete()) {
            throw new DataError(NodeFmtLib.strNodesTTL(subject, triple.getPredicate(), triple.getObject())
                    + " has a degree and is no RDF triple\n"
                    + "A subject is an IRI or a blank node, and a predicate is an IRI.");
        }
    }

    /** Jena has several names for the default graph, and a reifier must be known under one. */
    private static Quad inOneDefaultGraph(Quad quad) {
        return quad.isTriple() || quad.isDefaultGraphGenerated()
                ? Quad.create(Quad.defaultGraphIRI, quad.asTriple())
                : quad;
    }
}
