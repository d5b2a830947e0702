package org.furql.internal.store.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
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
import org.jspecify.annotations.Nullable;

/**
 * One write to a fuzzy graph, which keeps triples and their degrees in step. {@link #settle} completes a batch of
 * calls, such as one operation of an update, and {@link #finish} the last batch.
 */
public final class FuzzyWriter {
    private final Changes changes;
    private final DegreeCounts degreeCounts = new DegreeCounts();
    private final Settlement settlement;
    private final DeletedDegrees deleted;
    private final @Nullable EarlierEdges earlierEdges;
    private @Nullable HigherStoredDegrees higher;

    public FuzzyWriter(Changes changes, DegreeSource source) {
        boolean hasData = !changes.dataset().isEmpty();
        DegreeCopies copies = new DegreeCopies(changes);
        this.changes = changes;
        this.settlement = new Settlement(changes, source, degreeCounts, copies, hasData);
        this.deleted = new DeletedDegrees(changes, copies);
        this.earlierEdges = hasData ? new EarlierEdges(changes, copies, degreeCounts) : null;
    }

    public DegreeCounts degreeCounts() {
        return degreeCounts;
    }

    /** Whether the store held anything when the write began. */
    public boolean hasEarlierData() {
        return earlierEdges != null;
    }

    /** From now on, counts the {@link #higherStoredDegrees}. That takes a look-up for each triple. */
    public void compareWithStored() {
        higher = new HigherStoredDegrees(changes);
        settlement.compareWithStored(higher);
    }

    /** The triples that keep a stored degree which is above the one that this write gave them. */
    public long higherStoredDegrees() {
        return higher == null ? 0 : higher.count();
    }

    /**
     * Shows each node that this write has given a degree or a {@link DegreeSource#marksStatements mark}, and has tied
     * to no triple. One that fails the test is not settled.
     */
    public void reviewUnlinked(BiPredicate<Reifier, Origin> mayBeReifier) {
        settlement.reviewUnlinked(mayBeReifier);
    }

    /** Shows each reifier that is still to be settled. */
    public void forEachReifier(Consumer<Reifier> action) {
        settlement.forEachReifier(action);
    }

    /** Adds any quad, a part of a reifier included. */
    public void add(Quad quad, Origin origin) {
        add(ParsedQuad.of(quad), origin);
    }

    public void add(ParsedQuad quad, Origin origin) {
        deleted.noteAdded(quad.quad());
        settlement.add(quad, origin);
    }

    /** Adds an imported edge: a triple with a complete classic reifier, which needs no settling. */
    public void addReified(Quad quad, Node reifier, Map<Node, List<Node>> annotations, OptionalDouble degree) {
        OptionalDouble written = earlierEdges == null ? degree : earlierEdges.admit(quad, reifier, degree);
        boolean isNew = higher == null || degree.isEmpty() || !changes.contains(quad);
        Reifier.classic(quad, reifier, annotations, written, changes::add);
        if (higher != null) {
            higher.note(quad, degree.orElse(1), isNew);
        }
        written.ifPresent(value -> degreeCounts.countDegree(changes.fingerprint(quad), value));
    }

    /** A way to add imported triples by their ids, if there are no reifiers yet that they might have to fit in with. */
    public Optional<IdWriter> byIds(Node graph) {
        boolean fresh = earlierEdges == null && settlement.isIdle() && !Quad.isUnionGraph(graph);
        return fresh
                ? changes.gathering()
                        .map(quads -> new IdWriter(changes, quads, graph, settlement::watches, degreeCounts))
                : Optional.empty();
    }

    /** Makes this the triple's degree, whatever it had before. Its other annotations stay. */
    public void put(Quad given, double degree) {
        put(given, degree, false);
    }

    /** The same for a triple that is there, where each of its reifiers takes the degree. One of degree 1 needs none. */
    void grade(Quad given, double degree) {
        put(given, degree, true);
    }

    private void put(Quad given, double degree, boolean graded) {
        Quad quad = inOneDefaultGraph(given);
        requireRdf(quad.asTriple());
        Node value = literal(DegreeRule.STANDARD.degree(literal(degree), quad.asTriple()));
        List<Reifier> own = removeDegrees(quad);
        List<Reifier> holders = !graded && own.stream().anyMatch(Reifier::hasDegree)
                ? own.stream().filter(Reifier::hasDegree).toList()
                : own;
        if (holders.isEmpty() && !(graded && degree == 1)) {
            Reifier.classic(quad, Fingerprint.of(quad).blankNode(), Map.of(), OptionalDouble.of(degree), changes::add);
        } else {
            holders.forEach(holder -> settlement.add(ParsedQuad.of(holder.quad(Fz.DEGREE, value)), Origin.UNKNOWN));
        }
    }

    /** Deletes the triple and its degrees. */
    public void delete(Quad given) {
        Quad quad = inOneDefaultGraph(given);
        if (quad.getPredicate().equals(Fz.DEGREE)
                && changes.findByValue(quad.getGraph(), quad.getSubject(), Fz.DEGREE, quad.getObject())
                        .hasNext()) {
            deleted.noteDegreeDeleted(ReifierKey.subjectOf(quad));
        }
        changes.delete(quad);
        deleted.noteTripleDeleted(removeDegrees(quad));
    }

    /**
     * Checks the degrees that were added, and asserts their triples.
     *
     * @throws DataError if a value is no degree
     */
    void settle(Progress progress) {
        settlement.settle(progress);
        deleted.moveInsertedDegrees();
    }

    /**
     * Settles, and tidies the reifiers that are left without a degree.
     *
     * @throws DataError if a value is no degree
     */
    public void finish(Progress progress) {
        settle(progress);
        deleted.finish();
    }

    /** Takes the degrees off the triple, and returns the reifiers of it alone, as they were. */
    private List<Reifier> removeDegrees(Quad quad) {
        List<Reifier> own = new ArrayList<>();
        for (Reifier reifier : Reifier.of(changes, quad)) {
            if (reifier.triples().size() == 1) {
                reifier.values(Fz.DEGREE).forEach(value -> changes.delete(reifier.quad(Fz.DEGREE, value)));
                own.add(reifier);
            } else if (reifier.hasDegree()) {
                detach(reifier, quad.asTriple());
            }
        }
        return own;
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
                .forEach(term -> settlement.add(ParsedQuad.of(reifier.quad(RDF.Nodes.reifies, term)), Origin.UNKNOWN));
    }

    /** A degree as a value of {@code fz:degree}. */
    public static Node literal(double degree) {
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
    static Quad inOneDefaultGraph(Quad quad) {
        return quad.isTriple() || quad.isDefaultGraphGenerated()
                ? Quad.create(Quad.defaultGraphIRI, quad.asTriple())
                : quad;
    }
}
