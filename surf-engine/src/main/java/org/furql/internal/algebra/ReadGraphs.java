package org.furql.internal.algebra;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.StoredNode;
import org.furql.internal.formula.StoredRelationship;
import org.furql.internal.formula.TermValues;
import org.furql.internal.score.Degrees;
import org.furql.internal.store.StoredForm;
import org.furql.internal.value.GraphNode;
import org.furql.internal.value.GraphPath;
import org.furql.internal.value.GraphRelationship;

/** Copies the nodes, relationships and paths of a FUDGE query's answers into graphs, inside its transaction. */
public final class ReadGraphs {
    private final Evaluation evaluation;
    private final Answers answers;
    private final Map<Node, Map<Fact, Integer>> described = new HashMap<>();

    public ReadGraphs(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.answers = evaluation.answers(new ExplainedRange(0, 0, true));
    }

    /** A graph for each answer. Equal ones merge at their best degree. */
    public Map<GraphValue, Double> each() {
        Map<GraphValue, Double> graphs = new LinkedHashMap<>();
        for (int row = 0; row < answers.size(); row++) {
            graphs.merge(graphOf(IntStream.of(row)), answers.degree(row), Degrees::or);
        }
        return graphs;
    }

    /** One graph of all answers. */
    public GraphValue all() {
        return graphOf(IntStream.range(0, answers.size()));
    }

    /** Each column holds a path. */
    private GraphValue graphOf(IntStream rows) {
        Set<GraphNode> nodes = new LinkedHashSet<>();
        Set<GraphRelationship> relationships = new LinkedHashSet<>();
        rows.forEach(row -> {
            for (int column = 0; column < answers.columns().size(); column++) {
                GraphPath path = (GraphPath) TermValues.ofLiteral(requireNonNull(answers.held(row, column)));
                nodes.addAll(path.nodes());
                relationships.addAll(path.relationships());
            }
        });
        Set<Node> terms = new LinkedHashSet<>();
        Map<Fact, Integer> facts = new LinkedHashMap<>();
        for (GraphNode each : nodes) {
            StoredNode node = (StoredNode) each;
            terms.add(node.term());
            facts.putAll(described.computeIfAbsent(node.term(), absent -> description(node)));
        }
        for (GraphRelationship each : relationships) {
            StoredRelationship relationship = (StoredRelationship) each;
            facts.merge(fact(relationship.triple(), relationship.reifier(), relationship.degree()), 1, Integer::sum);
        }
        return new GraphValue(terms, facts);
    }

    /** Its id, labels and properties. */
    private Map<Fact, Integer> description(StoredNode node) {
        Map<Fact, Integer> facts = new LinkedHashMap<>();
        for (Triple triple : evaluation.triplesOf(node.term())) {
            if ((triple.getObject().isLiteral() || triple.getPredicate().equals(RDF.Nodes.type))
                    && !triple.equals(GraphValue.placeholder(node.term()))) {
                node.graph()
                        .twins(triple)
                        .forEach(twin -> facts.merge(fact(triple, twin.reifier(), twin.degree()), 1, Integer::sum));
            }
        }
        return facts;
    }

    private Fact fact(Triple triple, Node reifier, double degree) {
        Stream<Triple> annotations =
                reifier.equals(Mapping.NOTHING) ? Stream.of() : evaluation.triplesOf(reifier).stream();
        return new Fact(
                alike(triple.getSubject(), triple),
                degree,
                annotations
                        .filter(each -> !Mapping.REIFYING.contains(each.getPredicate())
                                && !each.getPredicate().equals(Mapping.DEGREE)
                                && !each.getObject().equals(RDF.Nodes.Statement))
                        .map(each -> alike(Node.ANY, each))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** With its literal as a database spells it, so that a graph equals itself wherever it was stored. */
    private static Triple alike(Node subject, Triple triple) {
        return Triple.create(subject, triple.getPredicate(), StoredForm.of(triple.getObject()));
    }
}
