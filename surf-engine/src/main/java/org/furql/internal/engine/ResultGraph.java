package org.furql.internal.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.formula.Mapping;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.store.Fz;
import org.furql.internal.store.column.ColumnDataset;

/**
 * The graph that CONSTRUCT or DESCRIBE builds: each triple at its best degree, with a reifier where that is below 1.
 * A triple to which the template itself gives a degree gets no other.
 */
public final class ResultGraph {
    private static final Var SUBJECT = Var.alloc("s");
    private static final Var PREDICATE = Var.alloc("p");
    private static final Var OBJECT = Var.alloc("o");
    private static final Set<Node> CLASSIC = Set.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object);

    private final Map<String, String> prefixes;
    private final Map<Triple, Double> degrees = new LinkedHashMap<>();

    public ResultGraph(Map<String, String> prefixes) {
        this.prefixes = prefixes;
    }

    /** Fills in the template for each of so many answers. */
    public void construct(List<Triple> template, int answers, IntFunction<Binding> rows, IntToDoubleFunction degreeOf) {
        Set<Node> reifiers = reifiersOf(template);
        for (int row = 0; row < answers; row++) {
            Binding binding = rows.apply(row);
            Map<Node, Node> blanks = new HashMap<>();
            for (Triple pattern : template) {
                // The triples that make up an annotation are crisp.
                double degree = reifiers.contains(pattern.getSubject()) ? 1 : degreeOf.applyAsDouble(row);
                instantiate(pattern, binding, blanks).ifPresent(triple -> degrees.merge(triple, degree, Math::max));
            }
        }
        keepStatedDegrees();
    }

    /** The subjects of a template whose triples make up annotations. */
    public static Set<Node> reifiersOf(List<Triple> template) {
        return reified(template.stream()
                        .filter(triple -> Mapping.REIFYING.contains(triple.getPredicate()))
                        .toList())
                .keySet();
    }

    /** Of two degrees the higher would count, so a triple that has one in the result gets no reifier from its row. */
    private void keepStatedDegrees() {
        Set<Node> graded = degrees.keySet().stream()
                .filter(triple -> triple.getPredicate().equals(Fz.DEGREE))
                .map(Triple::getSubject)
                .collect(Collectors.toSet());
        List<Triple> annotations = degrees.keySet().stream()
                .filter(triple -> graded.contains(triple.getSubject()))
                .filter(triple -> !triple.getObject().isTripleTerm()
                        || triple.getPredicate().equals(RDF.Nodes.reifies)
                        || triple.getPredicate().equals(RDF.Nodes.object))
                .toList();
        reified(annotations).values().forEach(triples -> triples.forEach(triple -> degrees.replace(triple, 1.0)));
    }

    /** By subject, the triples that it has as triple terms, or spells out as a classic reifier. */
    private static Map<Node, List<Triple>> reified(List<Triple> triples) {
        Map<Node, List<Triple>> reified = new HashMap<>();
        Map<Node, Map<Node, Node>> parts = new HashMap<>();
        for (Triple triple : triples) {
            if (CLASSIC.contains(triple.getPredicate())) {
                parts.computeIfAbsent(triple.getSubject(), subject -> new HashMap<>())
                        .put(triple.getPredicate(), triple.getObject());
            } else if (triple.getObject().isTripleTerm()) {
                reified.computeIfAbsent(triple.getSubject(), subject -> new ArrayList<>())
                        .add(triple.getObject().getTriple());
            }
        }
        parts.forEach((reifier, own) -> {
            if (own.size() == CLASSIC.size()) {
                reified.computeIfAbsent(reifier, subject -> new ArrayList<>())
                        .add(Triple.create(
                                own.get(RDF.Nodes.subject), own.get(RDF.Nodes.predicate), own.get(RDF.Nodes.object)));
            }
        });
        return reified;
    }

    /** The triple, unless a variable is unbound or a term is in a place where RDF allows none. */
    public static Optional<Triple> instantiate(Triple pattern, Binding binding, Map<Node, Node> blanks) {
        UnaryOperator<Node> term = node -> {
            if (node.isTripleTerm()) {
                return instantiate(node.getTriple(), binding, blanks)
                        .map(NodeFactory::createTripleTerm)
                        .orElse(Node.ANY);
            }
            return node.isBlank()
                    ? blanks.computeIfAbsent(node, label -> NodeFactory.createBlankNode())
                    : Var.lookup(binding::get, node);
        };
        Triple triple = Triple.create(
                term.apply(pattern.getSubject()), term.apply(pattern.getPredicate()), term.apply(pattern.getObject()));
        boolean legal = (triple.getSubject().isURI() || triple.getSubject().isBlank())
                && triple.getPredicate().isURI()
                && triple.getObject().isConcrete();
        return legal ? Optional.of(triple) : Optional.empty();
    }

    /** As in ARQ: each resource's triples in every graph, and those of the blank nodes that they lead to. */
    void describe(List<Node> targets, Answers answers, Function<Plan.Select, Answers> evaluate) {
        Set<Node> seen = new LinkedHashSet<>(targets);
        for (int row = 0; row < answers.size(); row++) {
            Binding binding = answers.binding(row).build();
            targets.forEach(target -> seen.add(Var.lookup(binding::get, target)));
        }
        List<Node> frontier =
                seen.stream().filter(node -> node.isURI() || node.isBlank()).toList();
        while (!frontier.isEmpty()) {
            Answers found = evaluate.apply(triplesOf(frontier));
            frontier = new ArrayList<>();
            for (int row = 0; row < found.size(); row++) {
                Binding binding = found.binding(row).build();
                Node object = binding.get(OBJECT);
                degrees.merge(
                        Triple.create(binding.get(SUBJECT), binding.get(PREDICATE), object),
                        found.degree(row),
                        Math::max);
                if (object.isBlank() && seen.add(object)) {
                    frontier.add(object);
                }
            }
        }
    }

    private static Plan.Select triplesOf(List<Node> subjects) {
        Plan table = new Plan.Table(
                List.of(SUBJECT),
                subjects.stream().map(each -> Map.of(SUBJECT, each)).toList());
        Plan match = new Plan.Match(List.of(Edge.of(SUBJECT, PREDICATE, OBJECT)), List.of());
        Plan anywhere = new Plan.Union(List.of(match, new Plan.InGraph(Var.alloc("g"), match)));
        return new Plan.Select(
                new Plan.Join(List.of(table, anywhere)), List.of(SUBJECT, PREDICATE, OBJECT), Modifiers.NONE);
    }

    public Graph graph() {
        Graph graph = ColumnDataset.newGraph();
        graph.getPrefixMapping().setNsPrefixes(prefixes);
        degrees.forEach((triple, degree) -> {
            graph.add(triple);
            if (degree < 1) {
                Node reifier = NodeFactory.createBlankNode();
                graph.add(reifier, RDF.Nodes.subject, triple.getSubject());
                graph.add(reifier, RDF.Nodes.predicate, triple.getPredicate());
                graph.add(reifier, RDF.Nodes.object, triple.getObject());
                graph.add(
                        reifier,
                        Fz.DEGREE,
                        NodeValue.makeDecimal(BigDecimal.valueOf(degree)).asNode());
            }
        });
        return graph;
    }
}
