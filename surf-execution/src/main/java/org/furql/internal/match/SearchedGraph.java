package org.furql.internal.match;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.path.Edges;
import org.furql.internal.path.PathGraph;
import org.furql.internal.physical.PathLookups;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.score.Logic;
import org.furql.internal.walk.Walk;

/** The graph as one path sees it: with its defined relations, and with just the relationships that pass its test. */
final class SearchedGraph implements PathGraph {
    /** The edges of a defined relation have an id of their own, since stored triples may have its predicate too. */
    private static final String DEFINED = "urn:furql:defined:";

    private final PathRules rules;
    private final OperatorScope scope;
    private final QueryContext query;
    private final Optional<PathTestRunner> stepTest;
    private final Map<PathForm.Hop, Edges> edges = new HashMap<>();
    private final Int2ObjectOpenHashMap<PathLookups.Pairs> relations = new Int2ObjectOpenHashMap<>();
    private final Map<PathForm.Hop, DefinedEdges> definedEdges = new HashMap<>();

    SearchedGraph(PathRules rules, PathLookups lookups, Optional<PathTestRunner> tests, OperatorScope scope) {
        this.rules = rules;
        this.scope = scope;
        query = scope.query();
        stepTest = tests.filter(PathTestRunner::testsSteps);
        lookups.relations()
                .forEach(pairs -> relations.put(definedId(pairs.relation().predicate()), pairs));
    }

    private int definedId(Node predicate) {
        return id(NodeFactory.createURI(DEFINED + predicate.getURI()));
    }

    @Override
    public boolean isDefined(Node predicate) {
        return rules.defined().containsKey(predicate);
    }

    @Override
    public Edges edges(Optional<Node> predicate, boolean backward) {
        return edges.computeIfAbsent(new PathForm.Hop(predicate, List.of(), backward), hop -> {
            Edges all = predicate.filter(this::isDefined).isPresent()
                    ? defined(predicate.get(), backward)
                    : query.access().edges(scope.graph(), predicate, rules.role(), backward);
            Edges screened = rules.screened() ? new ScreenedEdges(all, query) : all;
            return stepTest.isPresent() ? tested(screened, backward) : screened;
        });
    }

    private DefinedEdges defined(Node predicate, boolean backward) {
        int id = definedId(predicate);
        return definedEdges.computeIfAbsent(
                new PathForm.Hop(Optional.of(predicate), List.of(), backward),
                hop -> new DefinedEdges(relations.get(id), id, backward, scope));
    }

    /** A triple has the degree of its strongest relationship that passes. */
    private Edges tested(Edges all, boolean backward) {
        return new Edges() {
            @Override
            public void from(int node, Visitor visitor) {
                all.from(
                        node,
                        (predicate, target, degree) ->
                                twins(backward ? target : node, predicate, backward ? node : target).stream()
                                        .findFirst()
                                        .ifPresent(twin -> visitor.visit(predicate, target, twin.degree())));
            }

            @Override
            public boolean sources(IntPredicate visitor) {
                return all.sources(visitor);
            }
        };
    }

    @Override
    public List<PropertyGraph.Twin> twins(int subject, int predicate, int object) {
        List<PropertyGraph.Twin> all = relations.containsKey(predicate)
                ? defined(term(predicate), false)
                        .between(subject, object)
                        .map(pair -> new PropertyGraph.Twin(Mapping.definedTwin(pair.degree()), pair.degree()))
                        .stream()
                        .toList()
                : query.view().twins(Triple.create(term(subject), term(predicate), term(object)));
        return stepTest.isEmpty()
                ? all
                : all.stream()
                        .filter(twin -> stepTest.get().admits(subject, id(term(predicate)), object, id(twin.reifier())))
                        .toList();
    }

    /** The best row of the triple, if it is a pair of a defined relation. */
    Optional<DefinedEdges.Pair> pair(Triple triple) {
        return Optional.of(triple.getPredicate())
                .filter(this::isDefined)
                .flatMap(predicate ->
                        defined(predicate, false).between(id(triple.getSubject()), id(triple.getObject())));
    }

    /** Names the relationship of each leg, where a test or a definition has chosen it and the search has not. */
    Walk withTwins(Walk walk) {
        if (rules.graded() || (stepTest.isEmpty() && relations.isEmpty())) {
            return walk;
        }
        Set<List<Object>> used = new HashSet<>();
        Iterator<Triple> triples = walk.triples().iterator();
        List<Walk.Leg> legs = new ArrayList<>();
        for (Walk.Leg leg : walk.legs()) {
            Triple triple = triples.next();
            int predicate =
                    pair(triple).filter(pair -> pair.degree() == leg.degree()).isPresent()
                            ? definedId(leg.predicate())
                            : id(leg.predicate());
            List<Node> fitting = twins(id(triple.getSubject()), predicate, id(triple.getObject())).stream()
                    .filter(twin -> twin.degree() == leg.degree())
                    .map(PropertyGraph.Twin::reifier)
                    .toList();
            Optional<Node> twin = leg.twin()
                    .or(() -> fitting.stream()
                            .filter(each -> used.add(List.of(triple, each)))
                            .findFirst())
                    .or(() -> fitting.stream().findFirst());
            legs.add(new Walk.Leg(leg.predicate(), leg.backward(), leg.degree(), leg.end(), twin));
        }
        return new Walk(walk.start(), legs, walk.cost());
    }

    @Override
    public Logic logic() {
        return query.logic();
    }

    @Override
    public boolean isGraded() {
        return rules.graded();
    }

    @Override
    public int id(Node term) {
        return query.terms().id(term);
    }

    @Override
    public Node term(int id) {
        return !relations.isEmpty() && relations.containsKey(id)
                ? relations.get(id).relation().predicate()
                : query.terms().term(id);
    }
}
