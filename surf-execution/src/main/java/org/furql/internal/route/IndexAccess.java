package org.furql.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.batch.Terms;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Pricing;
import org.furql.internal.plan.Role;
import org.furql.internal.score.Degrees;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.index.Relation;
import org.furql.internal.store.scan.GraphRef;

/** The index route. The index has every relation that the query reads. */
public final class IndexAccess implements GraphAccess {
    private final DegreeIndex index;
    private final Catalog catalog;
    private final DegreeRules rules;
    private final Terms terms;

    public IndexAccess(DegreeIndex index, Catalog catalog, DegreeRules rules, Terms terms) {
        this.index = index;
        this.catalog = catalog;
        this.rules = rules;
        this.terms = terms;
    }

    public Relation relation(GraphRef graph, Node predicate) {
        return index.relation(key(graph, predicate));
    }

    private Relation.Key key(GraphRef graph, Node predicate) {
        return new Relation.Key(graph, predicate, rules.of(predicate));
    }

    /** Whether the index knows every reifier of the predicate's triples. */
    public boolean hasReifiers(GraphRef graph, Node predicate) {
        return index.meets(new DegreeIndex.Need(key(graph, predicate), Relation.Kept.ALL));
    }

    /** The predicate, or where there is none, all that the role admits. */
    public List<Node> predicates(GraphRef graph, Optional<Node> predicate, Role role) {
        return predicate
                .map(List::of)
                .orElseGet(() ->
                        catalog.predicates(graph).stream().filter(role::admits).toList());
    }

    @Override
    public Edges edges(GraphRef graph, Optional<Node> predicate, Role role, boolean backward) {
        List<Node> predicates = predicates(graph, predicate, role);
        return new IndexEdges(
                predicates.stream().mapToInt(terms::id).toArray(),
                predicates.stream()
                        .map(each -> relation(graph, each))
                        .map(backward ? Relation::backward : Relation::forward)
                        .toArray(Adjacency[]::new));
    }

    @Override
    public QuantifiedEdges quantified(GraphRef graph, PathForm.Hop hop, Pricing pricing) {
        Adjacency values = relation(graph, pricing.property()).forward();
        QuantifiedEdges[] all = predicates(graph, hop.predicate(), Role.GRADED).stream()
                .map(predicate -> new IndexQuantities(
                        terms.id(predicate), relation(graph, predicate), hop.backward(), values, new IntArrayList()))
                .toArray(QuantifiedEdges[]::new);
        return (node, visitor) -> {
            for (QuantifiedEdges edges : all) {
                edges.from(node, visitor);
            }
        };
    }

    /** The values are the quantities by reifier. */
    private record IndexQuantities(
            int predicate, Relation relation, boolean backward, Adjacency values, IntArrayList found)
            implements QuantifiedEdges {
        @Override
        public void from(int node, Visitor visitor) {
            Adjacency edges = backward ? relation.backward() : relation.forward();
            int row = edges.row(node);
            if (row == Adjacency.NONE) {
                return;
            }
            for (int position = edges.start(row), end = edges.end(row); position < end; position++) {
                int target = edges.target(position);
                collect(backward ? relation.forward().position(target, node) : position);
                visitor.visit(predicate, target, edges.degree(position), found);
            }
        }

        private void collect(int edge) {
            found.clear();
            Adjacency reifiers = relation.reifiers();
            int row = reifiers.row(edge);
            for (int reifier = row == Adjacency.NONE ? 0 : reifiers.start(row);
                    row != Adjacency.NONE && reifier < reifiers.end(row);
                    reifier++) {
                int own = values.row(reifiers.target(reifier));
                for (int value = own == Adjacency.NONE ? 0 : values.start(own);
                        own != Adjacency.NONE && value < values.end(own);
                        value++) {
                    found.add(values.target(value));
                }
            }
        }
    }

    @Override
    public double degree(GraphRef graph, Triple triple) {
        Adjacency edges = relation(graph, triple.getPredicate()).forward();
        int position = positionIn(edges, triple);
        return position == Adjacency.NONE ? 0 : edges.degree(position);
    }

    private int positionIn(Adjacency edges, Triple triple) {
        return edges.position(terms.id(triple.getSubject()), terms.storedId(triple.getObject()));
    }

    @Override
    public List<PropertyGraph.Twin> twins(GraphRef graph, Triple triple) {
        Relation relation = relation(graph, triple.getPredicate());
        List<PropertyGraph.Twin> twins = new ArrayList<>();
        int edge = positionIn(relation.forward(), triple);
        if (edge == Adjacency.NONE) {
            return twins;
        }
        Adjacency reifiers = relation.reifiers();
        int row = reifiers.row(edge);
        if (row == Adjacency.NONE) {
            twins.add(new PropertyGraph.Twin(Mapping.NOTHING, relation.forward().degree(edge)));
            return twins;
        }
        for (int position = reifiers.start(row); position < reifiers.end(row); position++) {
            if (reifiers.degree(position) >= Degrees.TOLERANCE) {
                twins.add(new PropertyGraph.Twin(terms.term(reifiers.target(position)), reifiers.degree(position)));
            }
        }
        return twins;
    }
}
