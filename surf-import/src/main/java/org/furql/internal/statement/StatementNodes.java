package org.furql.internal.statement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.DegreeSource;
import org.furql.internal.store.write.Fingerprint;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.Origin;
import org.furql.internal.store.write.ParsedQuad;
import org.furql.internal.store.write.ParsedTerm;
import org.furql.internal.store.write.Reifier;

/**
 * Makes classic reifiers of the other nodes that stand for a statement and have a degree.
 *
 * <pre>
 * _:x owl:annotatedSource :a ; owl:annotatedProperty :p ; owl:annotatedTarget :b ; :confidence 0.9
 *     →  _:x rdf:subject :a ; rdf:predicate :p ; rdf:object :b
 * </pre>
 *
 * A node that stands for many triples, as a graph's name does, lends its degree to a new reifier of each.
 */
public final class StatementNodes {
    private final StatementVocabulary vocabulary;
    private final DegreeSource source;
    private final Changes changes;
    private final FuzzyWriter writer;
    private final GraphConfidences graphConfidences = new GraphConfidences();
    private final Set<StatementForm> formsFound = new HashSet<>();
    private final Map<Outcome, Long> counts = new EnumMap<>(Outcome.class);

    /** They wait until all nodes have been looked at, so that they can be written in bulk. */
    private final List<Runnable> additions = new ArrayList<>();

    private boolean sawReifiers;

    /** What became of a node, with the words that count such nodes. */
    private enum Outcome {
        CELL("cells of an alignment, which become triples of SKOS with their measures as degrees", true),
        FUZZY_AXIOM("axioms whose degrees Fuzzy OWL 2 gives", true),
        GRADED("nodes that stand for statements, and give them their degrees", true),
        NEGATED("negated statements, which assert nothing", false),
        UNREAD_CELL(
                "cells of an alignment that are not read, as their relation is not =, < or >, or an end is no IRI",
                false),
        UNREAD_CONSTRUCT("constructs of Fuzzy OWL 2 that are not read, as they are no axiom's degree", false);

        private final String words;
        private final boolean corrected;

        Outcome(String words, boolean corrected) {
            this.words = words;
            this.corrected = corrected;
        }
    }

    public StatementNodes(StatementVocabulary vocabulary, DegreeSource source, Changes changes, FuzzyWriter writer) {
        this.vocabulary = vocabulary;
        this.source = source;
        this.changes = changes;
        this.writer = writer;
    }

    /** Writes a quad of an RDF file. */
    public void add(ParsedQuad quad, Origin origin) {
        graphConfidences.see(quad);
        sawReifiers = sawReifiers || Reifier.LINKS.contains(quad.predicate().node());
        boolean measure = quad.object().node().isLiteral()
                && Alignments.isMeasure(quad.predicate().node());
        writer.add(
                measure
                        ? new ParsedQuad(
                                quad.graph(),
                                quad.subject(),
                                quad.predicate(),
                                new ParsedTerm(Alignments.mended(quad.object().node())))
                        : quad,
                origin);
    }

    /**
     * Once all RDF files have been read: writes the links, and returns the warnings.
     *
     * @throws DataError if no node has a form that the user has named
     */
    public List<String> finish() {
        writer.reviewUnlinked(this::review);
        changes.expectMany();
        additions.forEach(Runnable::run);
        additions.clear();
        graphConfidences.forEach((property, numbers) -> {
            if (!source.holdsDegrees(property)) {
                writer.degreeCounts().noteNumbers(property, numbers);
            }
        });
        for (StatementForm form : vocabulary.given()) {
            if (!formsFound.contains(form)) {
                throw new DataError("--reifier " + form
                        + ": no node has these properties\nName each by its IRI, or with a prefix that"
                        + " a file declares.");
            }
        }
        return counts.entrySet().stream()
                .map(count -> count.getKey().words + ": " + count.getValue()
                        + (count.getKey().corrected ? LegacyRule.PLAIN_RDF.advice() : ""))
                .toList();
    }

    /** Tells whether the node is to be settled as a reifier. */
    private boolean review(Reifier node, Origin origin) {
        if (Alignments.isCell(node)) {
            return reviewCell(node, origin);
        }
        List<Triple> statements = statementsOf(node);
        List<Node> labels = FuzzyOwl.labels(node);
        List<Node> fuzzy = statements.isEmpty()
                ? List.of()
                : labels.stream()
                        .flatMap(label -> FuzzyOwl.degree(label).stream())
                        .toList();
        count(Outcome.UNREAD_CONSTRUCT, labels.size() - fuzzy.size());
        List<Quad> many = statements.isEmpty() ? triplesOf(node) : List.of();
        if (statements.isEmpty() && many.isEmpty()) {
            return hasDegree(node) || !node.triples().isEmpty();
        } else if (StatementVocabulary.isNegated(node)) {
            count(Outcome.NEGATED, 1);
            return false;
        } else if (!hasDegree(node) && fuzzy.isEmpty()) {
            writer.degreeCounts().noteNumbersOn(node);
            return false;
        }
        count(fuzzy.isEmpty() ? Outcome.GRADED : Outcome.FUZZY_AXIOM, !fuzzy.isEmpty() || wasLoadable(node) ? 1 : 0);
        if (many.size() == 1
                && many.get(0).getGraph().equals(node.graph())
                && !node.values(StatementVocabulary.SINGLETON_OF).isEmpty()) {
            link(node, many.get(0).asTriple(), origin);
            return true;
        }
        many.forEach(quad -> lend(node, quad, origin));
        statements.forEach(triple -> link(node, triple, origin));
        fuzzy.forEach(degree -> grade(node, degree, origin));
        return many.isEmpty();
    }

    private boolean reviewCell(Reifier cell, Origin origin) {
        Optional<Triple> mapping = Alignments.mapping(cell);
        count(mapping.isPresent() ? Outcome.CELL : Outcome.UNREAD_CELL, 1);
        mapping.ifPresent(triple -> {
            link(cell, triple, origin);
            if (cell.annotations().noneMatch(source::holdsDegrees)) {
                Alignments.measures(cell).forEach(measure -> grade(cell, measure, origin));
            }
        });
        return mapping.isPresent();
    }

    private List<Triple> statementsOf(Reifier node) {
        for (StatementForm form : vocabulary.forms().toList()) {
            List<Triple> statements = vocabulary.statements(node, form);
            if (!statements.isEmpty()) {
                formsFound.add(form);
                return statements;
            }
        }
        return List.of();
    }

    /** Those of a singleton property under its generic one, or those of the graph that the node names. */
    private List<Quad> triplesOf(Reifier node) {
        DatasetGraph dataset = changes.dataset();
        List<Quad> triples = new ArrayList<>();
        for (Node generic : node.values(StatementVocabulary.SINGLETON_OF)) {
            List<Quad> uses = Iter.toList(dataset.find(node.graph(), Node.ANY, node.node(), Node.ANY));
            (uses.isEmpty() ? Iter.toList(dataset.find(Node.ANY, Node.ANY, node.node(), Node.ANY)) : uses)
                    .forEach(use -> triples.add(Quad.create(
                            use.isDefaultGraph() ? Quad.defaultGraphIRI : use.getGraph(),
                            use.getSubject(),
                            generic,
                            use.getObject())));
        }
        if (triples.isEmpty() && hasDegree(node) && dataset.containsGraph(node.node())) {
            List<Quad> all = Iter.toList(dataset.find(node.node(), Node.ANY, Node.ANY, Node.ANY));
            Set<Node> reifiers = all.stream()
                    .filter(quad -> Reifier.LINKS.contains(quad.getPredicate()))
                    .map(Quad::getSubject)
                    .collect(Collectors.toSet());
            all.stream()
                    .filter(quad -> !reifiers.contains(quad.getSubject())
                            && !(quad.getSubject().equals(node.node()) && isDegree(quad.getPredicate())))
                    .forEach(triples::add);
        }
        return triples;
    }

    private boolean isDegree(Node property) {
        return property.equals(Fz.DEGREE) || source.holdsDegrees(property);
    }

    private boolean hasDegree(Reifier node) {
        return node.annotations().anyMatch(this::isDegree);
    }

    /** Whether earlier releases loaded such a node, with no degree for its statement, and did not refuse the option. */
    private boolean wasLoadable(Reifier node) {
        return vocabulary.given().isEmpty()
                && (sawReifiers || node.annotations().noneMatch(source::holdsDegrees));
    }

    private void link(Reifier node, Triple triple, Origin origin) {
        later(node.quad(RDF.Nodes.subject, triple.getSubject()), origin);
        later(node.quad(RDF.Nodes.predicate, triple.getPredicate()), origin);
        later(node.quad(RDF.Nodes.object, triple.getObject()), origin);
    }

    /** A value that is no number goes on as it is, to be refused with all such. */
    private void grade(Reifier node, Node value, Origin origin) {
        double number = DegreeRule.number(value);
        later(node.quad(Fz.DEGREE, Double.isNaN(number) ? value : FuzzyWriter.literal(number)), origin);
    }

    /** The reifier is named after the node and the triple, so that a later load finds it, and brings it up to date. */
    private void lend(Reifier node, Quad quad, Origin origin) {
        Node name = Fingerprint.of(
                        node.node(), quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject())
                .blankNode();
        Reifier reifier = writer.hasEarlierData()
                ? changes.describe(quad.getGraph(), name)
                : new Reifier(quad.getGraph(), name, Map.of());
        link(reifier, quad.asTriple(), origin);
        node.annotations().filter(this::isDegree).forEach(property -> {
            reifier.values(property).stream()
                    .filter(old -> !node.values(property).contains(old))
                    .forEach(old -> writer.delete(reifier.quad(property, old)));
            node.values(property).forEach(value -> later(reifier.quad(property, value), origin));
        });
    }

    private void later(Quad quad, Origin origin) {
        additions.add(() -> writer.add(quad, origin));
    }

    private void count(Outcome outcome, long nodes) {
        if (nodes > 0) {
            counts.merge(outcome, nodes, Long::sum);
        }
    }
}
