package org.furql.internal.outline;

import java.util.ArrayList;
import java.util.List;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.CorrelatedSelect;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.LateralJoin;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;

/** The places, at any depth of a plan, at which it may use a term or a quantifier. */
final class Uses {
    /**
     * A value under a term, and the rows that it is taken from.
     *
     * @param hedged the term's name, after its hedges
     */
    record Judged(Value value, String hedged, boolean dates, Plan rows, Place place) {}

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
        plan.accept(new Collect(place));
    }

    /** Notes the uses in a plan and in all that it holds. */
    private final class Collect implements Plan.Visitor<Uses> {
        private final Place place;

        Collect(Place place) {
            this.place = place;
        }

        @Override
        public Uses visit(Plan.Match match) {
            match.edges().forEach(edge -> edges.add(new Placed<>(edge, place)));
            return conditions(match.filters(), new Plan.Match(match.edges(), crisp(match.filters())), place);
        }

        @Override
        public Uses visit(Plan.Path path) {
            paths.add(new Placed<>(path, place));
            return definitions(path);
        }

        @Override
        public Uses visit(Plan.Sequence sequence) {
            sequence.first().accept(this);
            return sequence.second().accept(new Collect(place.after(sequence.first())));
        }

        @Override
        public Uses visit(Plan.LeftJoin join) {
            join.left().accept(this);
            join.right().accept(new Collect(place.after(join.left())));
            return conditions(join.filters(), join.right(), place.after(join.left()));
        }

        @Override
        public Uses visit(Plan.InGraph graph) {
            return graph.input().accept(new Collect(place.in(graph.name())));
        }

        @Override
        public Uses visit(Plan.Select select) {
            select.input().accept(new Collect(place.alone()));
            select.values().forEach(key -> Uses.this.visit(key, select.input(), place.alone()));
            return Uses.this;
        }

        @Override
        public Uses visit(Plan.Filter filter) {
            children(filter);
            List<Condition> crisp = crisp(filter.filters());
            return conditions(
                    filter.filters(), crisp.isEmpty() ? filter.input() : new Plan.Filter(filter.input(), crisp), place);
        }

        @Override
        public Uses visit(Plan.Unwind unwind) {
            Uses.this.visit(unwind.list(), Plan.Table.UNIT, place);
            return Uses.this;
        }

        @Override
        public Uses visit(Plan.Bind bind) {
            children(bind);
            List<Assignment> all = bind.assignments();
            for (int i = 0; i < all.size(); i++) {
                Plan before = i == 0 ? bind.input() : new Plan.Bind(bind.input(), all.subList(0, i));
                Uses.this.visit(all.get(i).value(), before, place);
            }
            return Uses.this;
        }

        @Override
        public Uses visit(Plan.Grouping grouping) {
            grouping.input().accept(this);
            visitGroups(grouping, place);
            return Uses.this;
        }

        @Override
        public Uses visit(Plan.Table table) {
            return children(table);
        }

        @Override
        public Uses visit(Plan.Join join) {
            return children(join);
        }

        @Override
        public Uses visit(Plan.Minus minus) {
            return children(minus);
        }

        @Override
        public Uses visit(Plan.Union union) {
            return children(union);
        }

        @Override
        public Uses visit(Plan.Service service) {
            return children(service);
        }

        @Override
        public Uses visit(GradeBy grade) {
            children(grade);
            Uses.this.visit(grade.degree(), grade.input(), place);
            return Uses.this;
        }

        @Override
        public Uses visit(LateralJoin join) {
            join.left().accept(this);
            return join.right().accept(new Collect(place.after(join.left())));
        }

        @Override
        public Uses visit(CorrelatedSelect select) {
            return children(select);
        }

        @Override
        public Uses visit(DefinedEdge edge) {
            return definitions(edge);
        }

        private Uses definitions(Plan plan) {
            plan.definitions().forEach(relation -> relation.body().accept(new Collect(place.alone())));
            return Uses.this;
        }

        private Uses children(Plan plan) {
            plan.children().forEach(child -> child.accept(this));
            return Uses.this;
        }

        private Uses conditions(List<Condition> tests, Plan rows, Place where) {
            Uses.this.visit(tests, rows, where);
            return Uses.this;
        }
    }

    private void visitGroups(Plan.Grouping grouping, Place place) {
        statements.addAll(grouping.statements());
        grouping.statements().forEach(statement -> visit(statement.pattern(), place.after(grouping.input())));
        grouping.values().forEach(argument -> visit(argument, grouping.input(), place));
        Plan groups =
                new Plan.Grouping(grouping.input(), grouping.keys(), grouping.aggregations(), List.of(), List.of());
        visit(grouping.having(), groups, place);
    }

    private void visit(List<Condition> tests, Plan rows, Place place) {
        for (Condition condition : tests) {
            if (condition instanceof Condition.Is is) {
                conditions.add(new Judged(is.value(), is.name(), false, rows, place));
            } else if (condition instanceof Condition.Belongs is && is.membership() instanceof Membership.OverDates) {
                conditions.add(new Judged(is.value(), is.name(), true, rows, place));
            } else if (condition instanceof Condition.Exists exists) {
                visit(exists.pattern(), place.after(rows));
            }
            visit(condition.operands(), rows, place);
            condition.values().forEach(value -> visit(value, rows, place));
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

    private static List<Condition> crisp(List<Condition> filters) {
        return filters.stream()
                .filter(filter -> filter instanceof Condition.Crisp || filter instanceof Condition.IsNode)
                .toList();
    }
}
