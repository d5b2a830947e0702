package org.furql.internal.order;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/** Walks a plan in the order in which it runs, orders each match for the variables bound by then, and sums the work. */
public final class OrderJoins {
    /** The elements that a list is taken to have. */
    private static final double LIST_LENGTH = 100;

    /** What it costs to file a row among all groups at once, in rows touched. */
    private static final double FILING = 2;

    /** So many times the work is still worth it, for running a grouping by its key. */
    private static final double WORTH_OF_A_LEAD = 3;

    private final Function<Optional<Node>, Statistics> statistics;
    private final boolean byKeys;
    private final List<OrderedPlan.Read> reads = new ArrayList<>();
    private final Set<Var> readApart = new HashSet<>();
    private double work;

    /** Where a plan runs: in which graph, with which variables bound, and how many times. */
    private record Place(Optional<Node> graph, Set<Var> given, double times) {
        Place after(Sized step) {
            return new Place(graph, Variables.plus(given, step.plan().certainOutputs()), times * step.rows());
        }
    }

    /** A plan, with the rows that it gives each time it runs. */
    private record Sized(Plan plan, double rows) {}

    private OrderJoins(Function<Optional<Node>, Statistics> statistics, boolean byKeys) {
        this.byKeys = byKeys;
        this.statistics = statistics;
    }

    /**
     * Orders a plan.
     *
     * @param statistics for the default graph, or for a GRAPH's IRI or variable
     */
    public static OrderedPlan of(Plan.Select plan, Function<Optional<Node>, Statistics> statistics) {
        return ordered(plan, new OrderJoins(statistics, false));
    }

    /** The same, with {@link Leads} where they pay. */
    public static OrderedPlan byKeys(Plan.Select plan, Function<Optional<Node>, Statistics> statistics) {
        return ordered(plan, new OrderJoins(statistics, true));
    }

    private static OrderedPlan ordered(Plan.Select plan, OrderJoins walk) {
        Sized ordered = walk.select(plan, Optional.empty());
        return new OrderedPlan((Plan.Select) ordered.plan(), walk.work, List.copyOf(walk.reads), walk.readApart);
    }

    private Sized order(Plan plan, Place place) {
        if (plan instanceof Plan.Match match) {
            Sized ordered = match(match, place);
            reads.add(new OrderedPlan.Read(place.graph(), ordered.plan(), Optional.empty()));
            return ordered;
        } else if (plan instanceof Plan.Path path) {
            return path(path, place);
        } else if (plan instanceof Plan.Join join) {
            return join(join, place);
        } else if (plan instanceof Plan.Union union) {
            List<Sized> branches =
                    union.branches().stream().map(each -> order(each, place)).toList();
            return new Sized(
                    new Plan.Union(branches.stream().map(Sized::plan).toList()),
                    branches.stream().mapToDouble(Sized::rows).sum());
        } else if (plan instanceof Plan.InGraph graph) {
            Sized input = order(graph.input(), new Place(Optional.of(graph.name()), place.given(), place.times()));
            return new Sized(new Plan.InGraph(graph.name(), input.plan()), input.rows());
        } else if (plan instanceof Plan.Grouping grouping) {
            return grouping(grouping, place);
        } else if (plan instanceof Plan.Select select) {
            return select(select, place.graph());
        } else if (plan instanceof Plan.Table table) {
            return new Sized(table, table.rows().size());
        }
        return perRow(plan, place);
    }

    /** The steps that do something for each row of an input. */
    private Sized perRow(Plan plan, Place place) {
        if (plan instanceof Plan.LeftJoin join) {
            Sized left = order(join.left(), place);
            Sized right = order(join.right(), place.after(left));
            List<Condition> filters =
                    conditions(join.filters(), place.after(left).after(right));
            return new Sized(
                    new Plan.LeftJoin(left.plan(), right.plan(), filters), left.rows() * Math.max(1, right.rows()));
        } else if (plan instanceof Plan.Sequence sequence) {
            Sized first = order(sequence.first(), place);
            Sized second = order(sequence.second(), place.after(first));
            return new Sized(new Plan.Sequence(first.plan(), second.plan()), first.rows() * second.rows());
        } else if (plan instanceof Plan.Unwind unwind) {
            return new Sized(new Plan.Unwind(value(unwind.list(), place), unwind.element()), LIST_LENGTH);
        } else if (plan instanceof Plan.Minus minus) {
            Sized left = order(minus.left(), place);
            return new Sized(
                    new Plan.Minus(
                            left.plan(), order(minus.right(), place.after(left)).plan()),
                    left.rows());
        } else if (plan instanceof Plan.Filter filter) {
            Sized input = order(filter.input(), place);
            return new Sized(
                    new Plan.Filter(input.plan(), conditions(filter.filters(), place.after(input))), input.rows());
        } else if (plan instanceof Plan.Bind bind) {
            Sized input = order(bind.input(), place);
            List<Assignment> assignments = bind.assignments().stream()
                    .map(each -> new Assignment(each.variable(), value(each.value(), place.after(input))))
                    .toList();
            return new Sized(new Plan.Bind(input.plan(), assignments), input.rows());
        }
        return new Sized(plan, 1);
    }

    private Sized match(Plan.Match match, Place place) {
        OrderEdges.Order order = new OrderEdges(match, statistics.apply(place.graph())).best(place.given());
        work += place.times() * order.work();
        List<Edge> edges = order.positions().stream().map(match.edges()::get).toList();
        Place after = new Place(place.graph(), order.bound(), place.times() * order.rows());
        return new Sized(new Plan.Match(edges, conditions(match.filters(), match.variables(), after)), order.rows());
    }

    /** A search may reach every edge of its predicates. */
    private Sized path(Plan.Path path, Place place) {
        reads.add(new OrderedPlan.Read(place.graph(), path, Optional.empty()));
        double reach = OrderParts.edges(path, statistics.apply(place.graph()));
        work += place.times() * reach;
        return new Sized(path, Math.max(1, reach));
    }

    private Sized join(Plan.Join join, Place start) {
        OrderParts waiting = new OrderParts(join.parts(), statistics.apply(start.graph()));
        List<Plan> parts = new ArrayList<>();
        Place place = start;
        double rows = 1;
        while (waiting.hasNext()) {
            Sized ordered = order(waiting.next(place.given()), place);
            parts.add(ordered.plan());
            place = place.after(ordered);
            rows *= ordered.rows();
        }
        Plan ordered = new Plan.Join(List.copyOf(parts));
        List<Condition> filters = conditions(waiting.spanningFilters(), place);
        return new Sized(filters.isEmpty() ? ordered : new Plan.Filter(ordered, filters), rows);
    }

    private Sized grouping(Plan.Grouping grouping, Place place) {
        boolean flat = grouping.isFlat();
        Optional<Plan.Lead> lead = byKeys
                ? Leads.best(grouping, statistics.apply(place.graph())).filter(each -> pays(each, grouping, place))
                : Optional.empty();
        Place start = lead.map(each -> forEach(each, place)).orElse(place);
        Sized input = flat ? match((Plan.Match) grouping.input(), start) : order(grouping.input(), start);
        Place perRow = start.after(input);
        List<Statement> statements = new ArrayList<>();
        for (Statement statement : grouping.statements()) {
            Sized pattern = flat ? match((Plan.Match) statement.pattern(), perRow) : order(statement.pattern(), perRow);
            statements.add(statement.withPattern(pattern.plan()));
            if (flat) {
                reads.add(new OrderedPlan.Read(place.graph(), input.plan(), Optional.of((Plan.Match) pattern.plan())));
            }
        }
        List<Aggregation> aggregations = grouping.aggregations().stream()
                .map(each -> each instanceof Aggregation.Computed computed
                        ? new Aggregation.Computed(
                                computed.variable(), computed.aggregator(), value(computed.argument(), perRow))
                        : each)
                .toList();
        double rows = input.rows()
                * lead.map(each -> Leads.values(each, statistics.apply(place.graph())))
                        .orElse(1.0);
        Place perGroup = place.after(new Sized(grouping, rows));
        return new Sized(
                new Plan.Grouping(
                        input.plan(),
                        grouping.keys(),
                        aggregations,
                        List.copyOf(statements),
                        conditions(grouping.having(), perGroup),
                        lead),
                grouping.keys().isEmpty() ? 1 : rows);
    }

    private Place forEach(Plan.Lead lead, Place place) {
        return new Place(
                place.graph(),
                Variables.plus(place.given(), Set.of(lead.key())),
                place.times() * Leads.values(lead, statistics.apply(place.graph())));
    }

    private boolean pays(Plan.Lead lead, Plan.Grouping grouping, Place place) {
        OrderJoins plain = new OrderJoins(statistics, false);
        double rows = place.times() * plain.order(grouping.input(), place).rows();
        OrderJoins led = new OrderJoins(statistics, false);
        led.order(grouping.input(), forEach(lead, place));
        return led.work <= WORTH_OF_A_LEAD * (plain.work + FILING * rows);
    }

    /** A subquery runs once, whatever is bound around it. */
    private Sized select(Plan.Select select, Optional<Node> graph) {
        Place place = new Place(graph, Set.of(), 1);
        Sized input = order(select.input(), place);
        List<Modifiers.SortKey> keys = select.modifiers().order().stream()
                .map(key -> new Modifiers.SortKey(
                        value(key.value(), place.after(input)), key.descending(), key.collation()))
                .toList();
        return new Sized(
                new Plan.Select(
                        input.plan(), select.columns(), select.modifiers().withOrder(keys)),
                input.rows());
    }

    private List<Condition> conditions(List<Condition> conditions, Place place) {
        return conditions(conditions, Set.of(), place);
    }

    private List<Condition> conditions(List<Condition> conditions, Set<Var> own, Place place) {
        read(Inputs.of(conditions), place);
        conditions.stream()
                .map(Inputs::of)
                .filter(Inputs::areVariablesOnly)
                .flatMap(each -> each.variables().stream())
                .filter(variable -> !own.contains(variable))
                .forEach(readApart::add);
        return Condition.mapAll(conditions, pattern -> order(pattern, place).plan());
    }

    private Value value(Value value, Place place) {
        read(Inputs.ofValues(List.of(value)), place);
        return value.mapPatterns(pattern -> order(pattern, place).plan());
    }

    private void read(Inputs inputs, Place place) {
        for (Value.Property property : inputs.properties()) {
            OrderedPlan.Read read = new OrderedPlan.Read(place.graph(), property.lookup(), Optional.empty());
            if (!reads.contains(read)) {
                reads.add(read);
            }
            work += place.times();
        }
    }
}
