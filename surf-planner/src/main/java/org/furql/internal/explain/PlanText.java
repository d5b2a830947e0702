package org.furql.internal.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.physical.Aggregate;
import org.furql.internal.physical.AntiJoin;
import org.furql.internal.physical.Apply;
import org.furql.internal.physical.Constants;
import org.furql.internal.physical.Distinct;
import org.furql.internal.physical.Expand;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.FlatMatch;
import org.furql.internal.physical.FlatOptional;
import org.furql.internal.physical.Grade;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.physical.HashJoin;
import org.furql.internal.physical.HashValue;
import org.furql.internal.physical.InGraph;
import org.furql.internal.physical.Intersect;
import org.furql.internal.physical.Isolate;
import org.furql.internal.physical.KeyScan;
import org.furql.internal.physical.LeftJoin;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.Parallel;
import org.furql.internal.physical.PathLookups;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.physical.PathStarts;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Project;
import org.furql.internal.physical.Score;
import org.furql.internal.physical.Select;
import org.furql.internal.physical.SemiJoin;
import org.furql.internal.physical.Service;
import org.furql.internal.physical.Sort;
import org.furql.internal.physical.Stage;
import org.furql.internal.physical.Subplan;
import org.furql.internal.physical.Union;
import org.furql.internal.physical.Unwind;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Statement;

/**
 * A physical plan as text: the stages of a pipeline in the order in which rows pass them, and under each those nested
 * in it.
 */
public final class PlanText implements Operation.Visitor<String> {
    private final StringBuilder text = new StringBuilder();
    private final ExpressionText expressions;
    private final String route;
    private final Function<Stage, String> notes;

    private PlanText(Prologue prologue, String route, Function<Stage, String> notes) {
        this.expressions = new ExpressionText(prologue);
        this.route = " [" + route + "] ";
        this.notes = notes;
    }

    /**
     * Writes a plan.
     *
     * @param route its name is shown on each stage that reads the graph
     * @param notes gives what to add to the end of a stage's line
     */
    public static String of(PhysicalPlan plan, Prologue prologue, String route, Function<Stage, String> notes) {
        PlanText printer = new PlanText(prologue, route, notes);
        printer.print(plan.root(), 0);
        return printer.text.toString();
    }

    private void print(Pipeline pipeline, int depth) {
        for (Stage stage : pipeline.stages()) {
            Operation operation = stage.operation();
            line(depth, operation.accept(this).strip() + notes.apply(stage));
            expressions.takePatterns();
            List<Pipeline> children = operation.children();
            List<String> headings = headings(operation);
            for (int child = 0; child < children.size(); child++) {
                String heading = child < headings.size() ? headings.get(child) : "";
                if (!heading.isEmpty()) {
                    line(depth + 1, heading);
                }
                print(children.get(child), depth + (heading.isEmpty() ? 1 : 2));
            }
        }
    }

    /** What to call the children of an operation that has several. */
    private List<String> headings(Operation operation) {
        if (operation instanceof Aggregate aggregate) {
            List<String> headings = new ArrayList<>(List.of(""));
            aggregate.grouping().subplans().forEach(subplan -> headings.add(heading(subplan, aggregate.grouping())));
            headings.add(aggregate.having().stages().isEmpty() ? "" : "having");
            return headings;
        } else if (operation instanceof Union union) {
            return Collections.nCopies(union.branches().size(), "branch");
        }
        PathLookups lookups = operation instanceof PathSearch search
                ? search.lookups()
                : operation instanceof PathStarts starts ? starts.lookups() : PathLookups.NONE;
        if (!lookups.equals(PathLookups.NONE)) {
            return Stream.concat(
                            lookups.relations().stream()
                                    .map(pairs ->
                                            expressions.node(pairs.relation().predicate()))
                                    .flatMap(name -> Stream.of(
                                            name + " from a subject", name + " from an object", "all of " + name)),
                            lookups.tests().stream().map(test -> "test"))
                    .toList();
        }
        return operation instanceof Parallel ? List.of("", "each morsel") : List.of();
    }

    /** The subplans of the statements come last. */
    private String heading(Subplan subplan, GroupingSpec grouping) {
        List<Statement> statements = grouping.degreeOfA().isPresent() ? List.of() : grouping.statements();
        List<Subplan> subplans = grouping.subplans();
        int position = subplans.indexOf(subplan) - (subplans.size() - statements.size());
        return (position < 0 ? "exists" : quantify(statements, position)) + reuse(List.of(subplan));
    }

    private String quantify(List<Statement> statements, int position) {
        Statement statement = statements.get(position);
        return "quantify" + route + "statement " + (position + 1) + ": " + statement.name() + "("
                + expressions.variables(statement.over()) + ") using "
                + statement.interpretation().name().toLowerCase(Locale.ROOT);
    }

    private static String reuse(List<Subplan> subplans) {
        return subplans.stream().anyMatch(subplan -> subplan.reuse() == Subplan.Reuse.CACHED) ? ", cached" : "";
    }

    private void line(int depth, String content) {
        text.append("  ".repeat(depth)).append(content).append('\n');
    }

    private static <T> String joined(Collection<T> items, Function<T, String> text, String separator) {
        return items.stream().map(text).collect(Collectors.joining(separator));
    }

    private String edges(List<Edge> edges) {
        return joined(edges, expressions::edge, " . ");
    }

    @Override
    public String visit(Expand expand) {
        return "match" + route + expressions.edge(expand.edge());
    }

    @Override
    public String visit(Intersect intersect) {
        return "intersect" + route + edges(intersect.edges());
    }

    @Override
    public String visit(FlatMatch match) {
        return "match" + route + edges(match.matched());
    }

    @Override
    public String visit(FlatOptional optional) {
        return "match" + route + edges(optional.matched()) + " optional { "
                + edges(optional.a().edges()) + " }";
    }

    @Override
    public String visit(KeyScan scan) {
        return "for each " + scan.key() + " of " + expressions.edge(scan.edge());
    }

    @Override
    public String visit(PathStarts starts) {
        return "for each start " + expressions.node(starts.path().subject());
    }

    @Override
    public String visit(PathSearch search) {
        return "path" + route + expressions.path(search.path());
    }

    @Override
    public String visit(Filter filter) {
        return "filter " + joined(filter.conditions(), expressions::condition, " && ") + reuse(filter.subplans());
    }

    @Override
    public String visit(Project project) {
        return "bind "
                + joined(
                        project.assignments(), each -> each.variable() + " = " + expressions.value(each.value()), ", ");
    }

    @Override
    public String visit(Unwind unwind) {
        return "unwind " + expressions.value(unwind.unwind().list()) + " as "
                + unwind.unwind().element();
    }

    @Override
    public String visit(Constants constants) {
        return "values " + expressions.variables(constants.table().variables());
    }

    @Override
    public String visit(Service service) {
        return "service " + expressions.node(service.service().call().getService());
    }

    @Override
    public String visit(HashValue hash) {
        return "hash " + expressions.value(hash.value()) + " as " + hash.hash();
    }

    @Override
    public String visit(HashJoin join) {
        return join.keys().isEmpty()
                ? "cross join"
                : "hash join on " + expressions.variables(join.keys())
                        + (join.lateral() ? ", computed for each new key" : "");
    }

    @Override
    public String visit(Isolate isolate) {
        return "join"
                + (isolate.mask().hidden().isEmpty()
                        ? ""
                        : ", hiding "
                                + expressions.variables(
                                        List.copyOf(isolate.mask().hidden())));
    }

    @Override
    public String visit(LeftJoin join) {
        return "left join";
    }

    @Override
    public String visit(SemiJoin join) {
        return "semi join" + reuse(List.of(join.right()));
    }

    @Override
    public String visit(AntiJoin join) {
        return "anti join" + reuse(List.of(join.right()));
    }

    @Override
    public String visit(Union union) {
        return "union";
    }

    @Override
    public String visit(InGraph graph) {
        return "graph " + expressions.node(graph.name());
    }

    @Override
    public String visit(Aggregate aggregate) {
        GroupingSpec grouping = aggregate.grouping();
        List<String> parts = new ArrayList<>(List.of(
                grouping.keys().isEmpty() ? "group all" : "group by " + expressions.variables(grouping.keys())));
        grouping.aggregations().forEach(each -> parts.add(each.variable() + " = " + expressions.aggregate(each)));

        grouping.degreeOfA().ifPresent(flat -> parts.add(quantify(grouping.statements(), 0)));
        return String.join(", ", parts);
    }

    @Override
    public String visit(Distinct distinct) {
        return "distinct " + expressions.variables(distinct.columns());
    }

    @Override
    public String visit(Score score) {
        return "score " + expressions.variables(score.columns());
    }

    @Override
    public String visit(Sort sort) {
        String keys = joined(sort.keys(), key -> key.variable() + (key.descending() ? " descending, " : ", "), "");
        return (sort.wanted() == Long.MAX_VALUE ? "sort" : "top " + sort.wanted()) + " by " + keys + "degree";
    }

    @Override
    public String visit(Select select) {
        return ("select " + expressions.variables(List.copyOf(select.input().results()))).strip()
                + (select.cut() > 0 ? ", cut " + select.cut() : "")
                + (select.offset() > 0 ? ", offset " + select.offset() : "")
                + (select.limit() < Long.MAX_VALUE ? ", limit " + select.limit() : "");
    }

    @Override
    public String visit(Parallel parallel) {
        return "in parallel";
    }

    @Override
    public String visit(Apply apply) {
        return apply.edge()
                .map(edge -> "defined " + expressions.edge(edge.edge()))
                .orElseGet(() -> "for each row of "
                        + expressions.variables(List.copyOf(apply.arguments().keySet())));
    }

    @Override
    public String visit(Grade grade) {
        return "grade by " + expressions.value(grade.degree());
    }
}
