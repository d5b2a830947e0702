package org.furql.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.Span;

/** A pattern or a step over patterns. It stands for a bag of rows, each with a degree above 0. */
public sealed interface Plan
        permits Plan.Match,
                Plan.Path,
                Plan.Table,
                Plan.Join,
                Plan.Sequence,
                Plan.Unwind,
                Plan.LeftJoin,
                Plan.Minus,
                Plan.Union,
                Plan.Filter,
                Plan.Bind,
                Plan.InGraph,
                Plan.Service,
                Plan.Grouping,
                Plan.Select,
                GradeBy,
                LateralJoin,
                CorrelatedSelect,
                DefinedEdge {

    /** Does something for each kind of plan. A new kind does not compile until each visitor has it. */
    interface Visitor<R> {
        R visit(Match match);

        R visit(Path path);

        R visit(Table table);

        R visit(Join join);

        R visit(Sequence sequence);

        R visit(Unwind unwind);

        R visit(LeftJoin join);

        R visit(Minus minus);

        R visit(Union union);

        R visit(Filter filter);

        R visit(Bind bind);

        R visit(InGraph graph);

        R visit(Service service);

        R visit(Grouping grouping);

        R visit(Select select);

        R visit(GradeBy grade);

        R visit(LateralJoin join);

        R visit(CorrelatedSelect select);

        R visit(DefinedEdge edge);
    }

    <R> R accept(Visitor<R> visitor);

    /** A copy with each child replaced, in the order of {@link #children}. */
    Plan mapChildren(UnaryOperator<Plan> change);

    /** Its inputs, and a grouping's statements after its input. Patterns inside expressions are not among them. */
    default List<Plan> children() {
        List<Plan> children = new ArrayList<>();
        mapChildren(child -> {
            children.add(child);
            return child;
        });
        return children;
    }

    /** A copy with these children, as many as it has. */
    default Plan withChildren(List<Plan> children) {
        Iterator<Plan> next = children.iterator();
        return mapChildren(old -> next.next());
    }

    /** The variables that some row may bind, as a new set. */
    default Set<Var> outputs() {
        return accept(new OutputVariables(false));
    }

    /** The variables that every row binds, as a new set. */
    default Set<Var> certainOutputs() {
        return accept(new OutputVariables(true));
    }

    /** Its own filters, or its HAVING. */
    default List<Condition> conditions() {
        return List.of();
    }

    /** What it computes itself: its assignments, its sort keys, its aggregates' arguments or its list. */
    default List<Value> values() {
        return List.of();
    }

    /** The defined relations that it reads itself. Their bodies are not among its children. */
    default Collection<DefinedRelation> definitions() {
        return List.of();
    }

    /**
     * Triple patterns with their filters: the part of a plan that a route answers. A filter reads variables from
     * outside only where the match is the whole of an OPTIONAL, an EXISTS, a statement's A or the second of a sequence.
     */
    record Match(List<Edge> edges, List<Condition> filters) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return this;
        }

        @Override
        public List<Condition> conditions() {
            return filters;
        }

        /** The variables that it binds. */
        public Set<Var> variables() {
            Set<Var> variables = new LinkedHashSet<>();
            edges.forEach(edge -> variables.addAll(edge.variables()));
            return variables;
        }
    }

    /** One row for each path that the rules choose between two nodes. The name, if there is one, is bound to it. */
    record Path(Node subject, PathForm form, Node object, Optional<Var> name, PathRules rules, Span span)
            implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return this;
        }

        @Override
        public List<Condition> conditions() {
            return rules.choice().tests();
        }

        @Override
        public Collection<DefinedRelation> definitions() {
            return rules.defined().values();
        }

        /** The stored triples that the search follows: one for each predicate, or one for any. */
        public List<Edge> edges() {
            return form.hops()
                    .filter(hop -> rules.definitionOf(hop).isEmpty())
                    .map(hop -> Edge.of(
                                    Var.alloc("from"), hop.predicate().orElse(Var.alloc("predicate")), Var.alloc("to"))
                            .as(
                                    rules.tellsTwinsApart()
                                            ? new Role.Relationship(Var.alloc("twin"), true, Optional.empty())
                                            : rules.role()))
                    .flatMap(edge -> rules
                            .pricing()
                            .map(pricing -> pricing.quantities(edge, Var.alloc("quantity")))
                            .orElse(List.of(edge))
                            .stream())
                    .distinct()
                    .toList();
        }
    }

    /** Rows of degree 1. A row lacks the variables that are undefined in it. */
    record Table(List<Var> variables, List<Map<Var, Node>> rows) implements Plan {
        /** One row of degree 1 that binds nothing. */
        public static final Table UNIT = new Table(List.of(), List.of(Map.of()));

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return this;
        }
    }

    /** Two parts or more, run in this order. */
    record Join(List<Plan> parts) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new Join(parts.stream().map(change).toList());
        }
    }

    /** Cypher's clauses. The second runs for each row of the first, and sees its variables. */
    record Sequence(Plan first, Plan second) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new Sequence(change.apply(first), change.apply(second));
        }
    }

    /** One row for each element of a list. It is the second of a {@link Sequence}. */
    record Unwind(Value list, Var element) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return this;
        }

        @Override
        public List<Value> values() {
            return List.of(list);
        }
    }

    /** OPTIONAL. The filters see both sides. */
    record LeftJoin(Plan left, Plan right, List<Condition> filters) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new LeftJoin(change.apply(left), change.apply(right), filters);
        }

        @Override
        public List<Condition> conditions() {
            return filters;
        }
    }

    /** MINUS. */
    record Minus(Plan left, Plan right) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new Minus(change.apply(left), change.apply(right));
        }
    }

    /** UNION. */
    record Union(List<Plan> branches) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new Union(branches.stream().map(change).toList());
        }
    }

    /** The filters of one group. */
    record Filter(Plan input, List<Condition> filters) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new Filter(change.apply(input), filters);
        }

        @Override
        public List<Condition> conditions() {
            return filters;
        }
    }

    /** Assignments, each of which sees those before it. */
    record Bind(Plan input, List<Assignment> assignments) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new Bind(change.apply(input), assignments);
        }

        @Override
        public List<Value> values() {
            return assignments.stream().map(Assignment::value).toList();
        }
    }

    /** GRAPH, with an IRI or a variable. */
    record InGraph(Node name, Plan input) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new InGraph(name, change.apply(input));
        }
    }

    /** A SERVICE clause, which ARQ runs. */
    record Service(OpService call, List<Var> variables) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return this;
        }
    }

    /** One row for each group. Nothing is joined before it in its {@link Select}. */
    record Grouping(
            Plan input,
            List<Var> keys,
            List<Aggregation> aggregations,
            List<Statement> statements,
            List<Condition> having)
            implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new Grouping(
                    change.apply(input),
                    keys,
                    aggregations,
                    statements.stream()
                            .map(each -> each.withPattern(change.apply(each.pattern())))
                            .toList(),
                    having);
        }

        @Override
        public List<Condition> conditions() {
            return having;
        }

        @Override
        public List<Value> values() {
            return aggregations.stream()
                    .flatMap(each -> each.computedOn().stream())
                    .toList();
        }

        /** Whether it is the papers' {@code B OPTIONAL { A }}: one statement, with a match on either side. */
        public boolean isFlat() {
            return input instanceof Match
                    && statements.size() == 1
                    && statements.get(0).pattern() instanceof Match;
        }
    }

    /** A query or a subquery. Only its columns are seen from outside. */
    record Select(Plan input, List<Var> columns, Modifiers modifiers) implements Plan {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public Plan mapChildren(UnaryOperator<Plan> change) {
            return new Select(change.apply(input), columns, modifiers);
        }

        @Override
        public List<Value> values() {
            return modifiers.order().stream().map(Modifiers.SortKey::value).toList();
        }
    }
}
