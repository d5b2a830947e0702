package org.furql.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/** The places, at any depth of a plan, at which it may use a term or a quantifier. */
final class Uses {
    /** A condition, and the rows that it judges. */
    record Judged(Condition.Is condition, Plan rows, Place place) {}

    /** An edge or a path. */
    record Placed<T>(T part, Place place) {}

    private final List<Judged> conditions = new ArrayList<>();
    private final List<Placed<Edge>> edges = new ArrayList<>();
    private final List<Placed<Plan.Path>> paths = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();

    Uses(Plan plan) {
        visit(plan, Place.TOP);
    }

    List<Judged> conditions() {
        return conditions;
    }

    List<Placed<Edge>> edges() {
        return edges;
    }

    List<Placed<Plan.Path>> paths() {
        return paths;
    }

    List<Statement> statements() {
        return statements;
    }

    private void visit(Plan plan, Place place) {
        if (plan instanceof Plan.Match match) {
            match.edges().forEach(edge -> edges.add(new Placed<>(edge, place)));
            visit(match.filters(), new Plan.Match(match.edges(), crisp(match.filters())), place);
        } else if (plan instanceof Plan.Path path) {
            paths.add(new Placed<>(path, place));
        } else if (plan instanceof Plan.Sequence sequence) {
            visit(sequence.first(), place);
            visit(sequence.second(), place.after(sequence.first()));
        } else if (plan instanceof Plan.LeftJoin join) {
            visit(join.left(), place);
            visit(join.right(), place.after(join.left()));
            visit(join.filters(), join.right(), place.after(join.left()));
        } else if (plan instanceof Plan.InGraph graph) {
            visit(graph.input(), place.in(graph.name()));
        } else if (plan instanceof Plan.Select select) {
            visit(select.input(), place.alone());
            select.modifiers().order().forEach(key -> visit(key.value(), select.input(), place.alone()));
        } else {
            Variables.inputsOf(plan).forEach(input -> visit(input, place));
            visitOwn(plan, place);
        }
    }

    private void visitOwn(Plan plan, Place place) {
        if (plan instanceof Plan.Filter filter) {
            List<Condition> crisp = crisp(filter.filters());
            visit(filter.filters(), crisp.isEmpty() ? filter.input() : new Plan.Filter(filter.input(), crisp), place);
        } else if (plan instanceof Plan.Unwind unwind) {
            visit(unwind.list(), Plan.UNIT, place);
        } else if (plan instanceof Plan.Bind bind) {
            List<Assignment> all = bind.assignments();
            for (int i = 0; i < all.size(); i++) {
                visit(
                        all.get(i).value(),
                        i == 0 ? bind.input() : new Plan.Bind(bind.input(), all.subList(0, i)),
                        place);
            }
        } else if (plan instanceof Plan.Grouping grouping) {
            visitGroups(grouping, place);
        }
    }

    private void visitGroups(Plan.Grouping grouping, Place place) {
        statements.addAll(grouping.statements());
        grouping.statements().forEach(statement -> visit(statement.pattern(), place.after(grouping.input())));
        for (Aggregation aggregation : grouping.aggregations()) {
            if (aggregation instanceof Aggregation.Computed computed) {
                visit(computed.argument(), grouping.input(), place);
            }
        }
        Plan groups =
                new Plan.Grouping(grouping.input(), grouping.keys(), grouping.aggregations(), List.of(), List.of());
        visit(grouping.having(), groups, place);
    }

    private void visit(List<Condition> tests, Plan rows, Place place) {
        for (Condition condition : tests) {
            if (condition instanceof Condition.Is is) {
                conditions.add(new Judged(is, rows, place));
            } else if (condition instanceof Condition.And and) {
                visit(and.operands(), rows, place);
            } else if (condition instanceof Condition.Or or) {
                visit(or.operands(), rows, place);
            } else if (condition instanceof Condition.Blended blended) {
                visit(blended.operands(), rows, place);
            } else if (condition instanceof Condition.Not not) {
                visit(List.of(not.operand()), rows, place);
            } else if (condition instanceof Condition.Exists exists) {
                visit(exists.pattern(), place.after(rows));
            }
            valueOf(condition).ifPresent(value -> visit(value, rows, place));
        }
    }

    private void visit(Value value, Plan rows, Place place) {
        for (Value.Hole hole : value.holes().values()) {
            if (hole instanceof Value.DegreeOf degree) {
                visit(List.of(degree.condition()), rows, place);
            } else if (hole instanceof Value.HasMatch exists) {
                visit(exists.pattern(), place.after(rows));
            }
        }
    }

    private static Optional<Value> valueOf(Condition condition) {
        if (condition instanceof Condition.Is is) {
            return Optional.of(is.value());
        } else if (condition instanceof Condition.Belongs belongs) {
            return Optional.of(belongs.value());
        } else if (condition instanceof Condition.Chosen chosen) {
            return Optional.of(chosen.degree());
        }
        return condition instanceof Condition.Crisp crisp ? Optional.of(crisp.value()) : Optional.empty();
    }

    private static List<Condition> crisp(List<Condition> filters) {
        return filters.stream()
                .filter(filter -> filter instanceof Condition.Crisp || filter instanceof Condition.IsNode)
                .toList();
    }
}
