package org.furql.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.flat.FlatPattern;
import org.furql.internal.flat.FlatStatement;
import org.furql.internal.flat.FlattenMatches;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathTest;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Pricing;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.scan.GraphRef;

/**
 * The SPARQL route, which is the papers' method: a SPARQL engine runs each match as a flat query, and its rows are
 * scored here.
 */
public final class SparqlAccess implements GraphAccess {
    private static final Var SUBJECT = Var.alloc("subject");
    private static final Var PREDICATE = Var.alloc("predicate");
    private static final Var OBJECT = Var.alloc("object");
    private static final Var TWIN = Var.alloc("twin");
    private static final Var QUANTITY = Var.alloc("quantity");
    private static final IntArrayList NO_QUANTITIES = new IntArrayList();

    /** The role in which a relationship's row has its own degree. */
    private static final Role OWN_DEGREE = new Role.Relationship(
            TWIN,
            true,
            Optional.of(new PathForm.Conditioned(
                    new PathForm.Hop(Optional.empty(), List.of(), false),
                    new PathTest.Is(PathCondition.Measure.STRENGTH, Term.of(Trapezoid.rising(0, 1))),
                    new Span(0, 0))));

    private final FlatEngine engine;
    private final Reifications reifications;
    private final DegreeRules rules;
    private final Terms terms;
    private final Logic logic;
    private final Map<List<Object>, FlatQuery> lookUps = new HashMap<>();

    public SparqlAccess(FlatEngine engine, Reifications reifications, DegreeRules rules, Terms terms, Logic logic) {
        this.engine = engine;
        this.reifications = reifications;
        this.rules = rules;
        this.terms = terms;
        this.logic = logic;
    }

    /**
     * Prepares a match, of whose filters only the supports are applied.
     *
     * @param given the variables that will be bound each time it runs
     * @param onward the variable whose values a search will ask about next
     */
    public FlatQuery prepare(Plan.Match match, GraphRef graph, Set<Var> given, Optional<Var> onward) {
        SolutionRow row = new SolutionRow(Variables.mentioned(match), terms, logic);
        FlattenMatches flatten = new FlattenMatches(row.variables(), engine.supports());
        FlatPattern flat = flatten.flatten(
                match, engine.seesOuterRow() ? given : Set.of(), predicate -> reifications.of(graph, predicate));
        FlatEngine.Prepared query =
                engine.prepare(new FlatEngine.Flat(flat.element(), List.of(flat), flat.columns(), graph, onward));
        Solutions solutions = solutions(flat, row, graph);
        return new FlatQuery(
                row,
                each -> query.run(given(row.variables(), flatten, row), solution -> {
                            if (solutions.endsBefore(solution) && !solutions.close(each)) {
                                return false;
                            }
                            solutions.add(solution);
                            return true;
                        })
                        && solutions.close(each));
    }

    /**
     * Prepares {@code B OPTIONAL { A }}. It gives every match of B, also one of degree 0, whatever its consumer
     * answers.
     *
     * @param eachA takes the matches of A, before the match of B that they extend is given
     */
    public FlatQuery prepareOptional(Plan.Match b, Plan.Match a, GraphRef graph, DoublePredicate eachA) {
        SolutionRow row = new SolutionRow(Variables.plus(Variables.mentioned(b), Variables.mentioned(a)), terms, logic);
        FlattenMatches flatten = new FlattenMatches(row.variables(), engine.supports());
        FlatStatement flat = flatten.flatten(b, a, predicate -> reifications.of(graph, predicate));
        FlatEngine.Prepared query = engine.prepare(new FlatEngine.Flat(
                flat.element(), List.of(flat.b(), flat.a()), flat.columns(), graph, Optional.empty()));
        Solutions ofB = solutions(flat.b(), row, graph);
        Solutions ofA = solutions(flat.a(), row, graph);
        return new FlatQuery(row, eachB -> {
            Runnable closeB = () -> {
                ofA.close(eachA);
                ofB.closeEvenAtZero(eachB);
            };
            query.run(given(b.variables(), flatten, row), solution -> {
                if (ofB.endsBefore(solution)) {
                    closeB.run();
                }
                ofB.add(solution);
                if (solution.contains(flat.witness())) {
                    if (ofA.endsBefore(solution)) {
                        ofA.close(eachA);
                    }
                    ofA.add(solution);
                }
                return true;
            });
            closeB.run();
            return true;
        });
    }

    private Solutions solutions(FlatPattern flat, SolutionRow row, GraphRef graph) {
        return new Solutions(flat, row, terms, rules, triple -> degree(graph, triple));
    }

    /** What the row has for the variables, under their names in the flat query. */
    private Binding given(Set<Var> inputs, FlattenMatches flatten, SolutionRow row) {
        BindingBuilder given = Binding.builder();
        for (Var variable : inputs) {
            int id = row.slots()[row.slot(variable)];
            if (id != Batch.UNBOUND) {
                given.add(flatten.name(variable), terms.term(id));
            }
        }
        return given.build();
    }

    @Override
    public Edges edges(GraphRef graph, Optional<Node> predicate, Role role, boolean backward) {
        return new SparqlEdges(this, graph, predicate, backward);
    }

    /** The quantities are matched like any annotation. */
    @Override
    public QuantifiedEdges quantified(GraphRef graph, PathForm.Hop hop, Pricing pricing) {
        Node verb = hop.predicate().orElse(PREDICATE);
        Var from = hop.backward() ? OBJECT : SUBJECT;
        Var to = hop.backward() ? SUBJECT : OBJECT;
        FlatQuery query = prepare(
                new Plan.Match(pricing.quantities(Edge.of(SUBJECT, verb, OBJECT), QUANTITY), List.of()),
                graph,
                Set.of(from),
                Optional.empty());
        int predicateAt = query.row().reference(verb);
        Edges edges = edges(graph, hop.predicate(), Role.GRADED, hop.backward());
        return (node, visitor) -> {
            Long2ObjectOpenHashMap<IntArrayList> byEdge = new Long2ObjectOpenHashMap<>();
            query.given(from, node)
                    .run(degree -> byEdge.computeIfAbsent(
                                    Adjacency.pair(query.row().read(predicateAt), query.value(to)),
                                    absent -> new IntArrayList())
                            .add(query.value(QUANTITY)));
            edges.from(
                    node,
                    (predicate, target, degree) -> visitor.visit(
                            predicate,
                            target,
                            degree,
                            byEdge.getOrDefault(Adjacency.pair(predicate, target), NO_QUANTITIES)));
        };
    }

    @Override
    public double degree(GraphRef graph, Triple triple) {
        double[] found = new double[1];
        lookUp(graph, triple, Role.GRADED).run(degree -> {
            found[0] = degree;
            return true;
        });
        return found[0];
    }

    @Override
    public List<PropertyGraph.Twin> twins(GraphRef graph, Triple triple) {
        List<PropertyGraph.Twin> twins = new ArrayList<>();
        FlatQuery query = lookUp(graph, triple, OWN_DEGREE);
        query.run(degree -> twins.add(new PropertyGraph.Twin(terms.term(query.value(TWIN)), degree)));
        return twins;
    }

    private FlatQuery lookUp(GraphRef graph, Triple triple, Role role) {
        Plan.Match match = new Plan.Match(
                List.of(Edge.of(SUBJECT, triple.getPredicate(), OBJECT).as(role)), List.of());
        return lookUps.computeIfAbsent(
                        List.of(graph, triple.getPredicate(), role),
                        absent -> prepare(match, graph, Set.of(SUBJECT, OBJECT), Optional.empty()))
                .given(SUBJECT, terms.id(triple.getSubject()))
                .given(OBJECT, terms.id(triple.getObject()));
    }
}
