package org.furql.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;

/**
 * A plan as an indented tree, with each step above its inputs and each match's edges in the order in which they run.
 */
public final class PlanText {
    private final StringBuilder text = new StringBuilder();
    private final ExpressionText expressions;
    private final String route;
    private int depth;

    private PlanText(Prologue prologue, String route) {
        this.expressions = new ExpressionText(prologue);
        this.route = " [" + route + "]";
    }

    /** The route's name is shown on each step that reads the graph. */
    public static String of(Plan.Select plan, Prologue prologue, String route) {
        PlanText printer = new PlanText(prologue, route);
        printer.print(plan);
        return printer.text.toString();
    }

    private void print(Plan plan) {
        if (plan instanceof Plan.Match match) {
            line("match" + route, () -> {
                match.edges().forEach(edge -> line(expressions.edge(edge)));
                conditions("filter", match.filters());
            });
        } else if (plan instanceof Plan.Path path) {
            line("path" + route + " " + expressions.path(path));
        } else if (plan instanceof Plan.Table table) {
            line("values " + expressions.variables(table.variables()) + " ("
                    + table.rows().size() + " rows)");
        } else if (plan instanceof Plan.Join join) {
            line("join", () -> join.parts().forEach(this::print));
        } else if (plan instanceof Plan.Sequence sequence) {
            line("then", () -> List.of(sequence.first(), sequence.second()).forEach(this::print));
        } else if (plan instanceof Plan.Unwind unwind) {
            line("unwind " + expressions.value(unwind.list()) + " as " + unwind.element());
        } else if (plan instanceof Plan.Union union) {
            line("union", () -> union.branches().forEach(this::print));
        } else if (plan instanceof Plan.LeftJoin join) {
            line("left join", () -> {
                print(join.left());
                line("optional", () -> print(join.right()));
                conditions("filter", join.filters());
            });
        } else if (plan instanceof Plan.Minus minus) {
            line("minus", () -> List.of(minus.left(), minus.right()).forEach(this::print));
        } else if (plan instanceof Plan.Filter filter) {
            conditions("filter", filter.filters());
            indented(() -> print(filter.input()));
        } else if (plan instanceof Plan.Bind bind) {
            bind.assignments()
                    .forEach(each -> line("bind " + each.variable() + " = " + expressions.value(each.value())));
            indented(() -> print(bind.input()));
        } else if (plan instanceof Plan.InGraph graph) {
            line("graph " + expressions.node(graph.name()), () -> print(graph.input()));
        } else if (plan instanceof Plan.Service service) {
            line("service " + expressions.node(service.call().getService()));
        } else if (plan instanceof Plan.Grouping grouping) {
            grouping(grouping);
        } else {
            select((Plan.Select) plan);
        }
    }

    private void select(Plan.Select select) {
        Modifiers modifiers = select.modifiers();
        List<String> parts = new ArrayList<>();
        parts.add((modifiers.distinct() ? "select distinct " : "select ") + expressions.variables(select.columns()));
        if (modifiers.cut() > 0) {
            parts.add("cut " + modifiers.cut());
        }
        modifiers
                .order()
                .forEach(key ->
                        parts.add((key.descending() ? "descending by " : "by ") + expressions.value(key.value())));
        if (modifiers.offset() > 0) {
            parts.add("offset " + modifiers.offset());
        }
        if (modifiers.limit() < Long.MAX_VALUE) {
            parts.add("limit " + modifiers.limit());
        }
        line(String.join(", ", parts), () -> print(select.input()));
    }

    private void grouping(Plan.Grouping grouping) {
        line(grouping.keys().isEmpty() ? "group all" : "group by " + expressions.variables(grouping.keys()), () -> {
            grouping.lead().ifPresent(lead -> line("for each " + lead.key() + " of " + expressions.edge(lead.edge())));
            print(grouping.input());
            grouping.aggregations()
                    .forEach(each -> line("aggregate " + each.variable() + " = " + expressions.aggregate(each)));
            for (int i = 0; i < grouping.statements().size(); i++) {
                Statement statement = grouping.statements().get(i);
                String using = statement.interpretation().name().toLowerCase(Locale.ROOT);
                line(
                        "quantify" + route + " statement " + (i + 1) + ": " + statement.name() + "("
                                + expressions.variables(statement.over()) + ") using " + using,
                        () -> print(statement.pattern()));
            }
            conditions("having", grouping.having());
        });
    }

    private void conditions(String keyword, List<Condition> conditions) {
        conditions.forEach(condition -> line(keyword + " " + expressions.condition(condition)));
    }

    /** A line, and under it the patterns that its expressions hold. */
    private void line(String content) {
        text.append("  ".repeat(depth)).append(content.strip()).append('\n');
        for (Plan pattern : expressions.takePatterns()) {
            indented(() -> line("exists", () -> print(pattern)));
        }
    }

    private void line(String content, Runnable children) {
        line(content);
        indented(children);
    }

    private void indented(Runnable children) {
        depth++;
        children.run();
        depth--;
    }
}
