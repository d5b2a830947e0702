package org.furql.internal.engine;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.util.NodeUtils;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** Tells of the terms that the data lacks, and of those that were likely meant. */
final class AbsentTerms {
    /** No more triples than this are scanned for a term that is spelt alike. */
    private static final int MOST_SCANNED = 200_000;

    private static final int MOST_SUGGESTED = 3;
    /** A list of many terms is likely to hold some that the data lacks. */
    private static final int MOST_LISTED = 5;

    private static final List<GraphRef> EVERYWHERE = List.of(GraphRef.DEFAULT, GraphRef.UNION);

    private final Storage storage;
    private final Map<String, String> prefixes;
    private final boolean mayScan;

    AbsentTerms(Storage storage, Map<String, String> prefixes, boolean mayScan) {
        this.storage = storage;
        this.prefixes = prefixes;
        this.mayScan = mayScan;
    }

    /** For an empty result: the IRIs that its patterns name in vain, and the strings that have a near miss. */
    List<String> hints(Plan plan) {
        Set<Node> named = new LinkedHashSet<>();
        List<Edge> edges = edgesOf(plan);
        for (Edge edge : edges) {
            Triple triple = edge.triple();
            Stream.of(triple.getSubject(), triple.getPredicate().equals(RDF.Nodes.type) ? Node.ANY : triple.getObject())
                    .forEach(named::add);
        }
        for (Plan part : new Parts(plan).plans()) {
            if (part instanceof Plan.Table table && table.rows().size() <= MOST_LISTED) {
                table.rows()
                        .forEach(row -> row.entrySet().stream()
                                .filter(cell -> edges.stream()
                                        .anyMatch(edge -> edge.variables().contains(cell.getKey())))
                                .forEach(cell -> named.add(cell.getValue())));
            }
        }
        return named.stream()
                .filter(this::lacks)
                .limit(MOST_LISTED)
                .flatMap(term -> {
                    List<Node> meant = nearest(term, edges);
                    return term.isURI() || !meant.isEmpty() ? Stream.of(sentence(term, meant)) : Stream.empty();
                })
                .toList();
    }

    /**
     * The sentence that the data lacks the term, if it does. A string counts only with a near miss, since it may be
     * computed.
     */
    Optional<String> absence(Node term, Plan plan) {
        return Optional.of(term)
                .filter(this::lacks)
                .map(absent -> nearest(absent, edgesOf(plan)))
                .filter(meant -> term.isURI() || !meant.isEmpty())
                .map(meant -> sentence(term, meant));
    }

    /** A path counts as an edge between its ends, for each of its predicates. */
    private static List<Edge> edgesOf(Plan plan) {
        return new Parts(plan)
                .plans().stream()
                        .flatMap(part -> {
                            if (part instanceof Plan.Path path) {
                                return path.form()
                                        .hops()
                                        .map(hop -> Edge.of(
                                                path.subject(), hop.predicate().orElse(Node.ANY), path.object()));
                            } else if (part instanceof DefinedEdge defined) {
                                return Stream.of(defined.edge());
                            }
                            return part instanceof Plan.Match match ? match.edges().stream() : Stream.empty();
                        })
                        .toList();
    }

    private boolean lacks(Node term) {
        return (term.isURI() || (term.isLiteral() && (NodeUtils.isSimpleString(term) || NodeUtils.hasLang(term))))
                && !has(term);
    }

    private boolean has(Node term) {
        return storage.key(term).isPresent()
                && EVERYWHERE.stream()
                        .anyMatch(graph -> storage.contains(graph, Node.ANY, Node.ANY, term)
                                || (term.isURI()
                                        && (storage.contains(graph, term, Node.ANY, Node.ANY)
                                                || storage.contains(graph, Node.ANY, term, Node.ANY)
                                                || storage.contains(GraphRef.of(term), Node.ANY, Node.ANY, Node.ANY))));
    }

    private String sentence(Node absent, List<Node> meant) {
        TermSpelling names = new TermSpelling(prefixes);
        return "the data has no " + names.quoted(absent)
                + (meant.isEmpty()
                        ? ""
                        : "; did you mean "
                                + Wording.anyOf(
                                        meant.stream().map(names::quoted).toList()) + "?");
    }

    /**
     * Those with its name under another prefix or as a string, or else the nearest spelling at the ends of the edges.
     */
    private List<Node> nearest(Node absent, List<Edge> edges) {
        String name = nameOf(absent);
        List<Node> namesakes = prefixes.values().stream()
                .distinct()
                .map(namespace -> NodeFactory.createURI(namespace + name))
                .filter(this::has)
                .limit(MOST_SUGGESTED)
                .toList();
        if (!namesakes.isEmpty() || !mayScan) {
            return namesakes;
        }
        LongSet keys = new LongLinkedOpenHashSet();
        edges.stream()
                .map(edge -> edge.triple().getPredicate())
                .distinct()
                .forEach(predicate -> addEnds(predicate, absent.isURI(), keys));
        Map<String, Node> byName = new HashMap<>();
        keys.longStream()
                .mapToObj(storage::term)
                .filter(term -> term.isURI()
                        ? absent.isURI()
                        : term.isLiteral()
                                && (absent.isLiteral() || nameOf(term).equals(name)))
                .forEach(term -> byName.putIfAbsent(nameOf(term), term));
        return Spelling.nearest(name, byName.keySet()).map(byName::get).stream().toList();
    }

    private void addEnds(Node predicate, boolean withSubjects, LongSet keys) {
        for (GraphRef graph : EVERYWHERE) {
            try (Cursor cursor = storage.find(graph, Node.ANY, predicate, Node.ANY)) {
                for (int scanned = 0;
                        scanned < MOST_SCANNED && keys.size() < MOST_SCANNED && cursor.next();
                        scanned++) {
                    keys.add(cursor.object());
                    keys.add(withSubjects ? cursor.subject() : cursor.object());
                }
            }
        }
    }

    private static String nameOf(Node term) {
        if (term.isLiteral()) {
            return term.getLiteralLexicalForm();
        }
        String iri = term.getURI();
        return iri.substring(1 + Math.max(iri.lastIndexOf(':'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#'))));
    }
}
