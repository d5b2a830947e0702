package org.furql.internal.evaluate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.row.Floor;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Row;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Logic;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.why.Evidence;
import org.jspecify.annotations.Nullable;

/** Turns the plans of one frame into steps, each of which joins the current row with the plan's rows. */
final class Steps {
    private final Run run;
    private final Conditions conditions;

    Steps(Run run, Frame frame) {
        this.run = run;
        this.conditions = new Conditions(run, frame, this);
    }

    Conditions conditions() {
        return conditions;
    }

    Step of(Plan plan, Scope scope, Step next) {
        if (plan instanceof Plan.Match match) {
            return run.matcher()
                    .match(
                            match,
                            scope,
                            conditions,
                            run.trace()
                                    .noting(
                                            () -> new ExplainPatterns(run, scope).match(match),
                                            run.quality().marking(match.edges(), scope.frame(), next)));
        } else if (plan instanceof Plan.Path path) {
            return new PathStep(
                    path, scope, run, run.trace().noting(() -> new ExplainPatterns(run, scope).path(path), next));
        } else if (plan instanceof Plan.Join join) {
            return join(join.parts(), scope, next);
        } else if (plan instanceof Plan.Sequence sequence) {
            return join(List.of(sequence.first(), sequence.second()), scope, next);
        } else if (plan instanceof Plan.Unwind unwind) {
            return unwind(unwind, scope, next);
        } else if (plan instanceof Plan.Union union) {
            return union(union.branches(), scope, next);
        } else if (plan instanceof Plan.InGraph graph) {
            return inGraph(graph, scope, next);
        } else if (plan instanceof Plan.Grouping grouping) {
            return grouping.lead().isPresent()
                    ? new GroupsByKey(grouping, scope, run, this, next)
                    : new GroupingStep(grouping, scope, run, this, next);
        } else if (plan instanceof Plan.Table table) {
            return new TableStep(table.variables(), () -> rows(table), scope, run, next);
        } else if (plan instanceof Plan.Select select) {
            return new TableStep(select.columns(), () -> SelectRows.of(select, scope.graph(), run), scope, run, next);
        } else if (plan instanceof Plan.Service service) {
            return service(service, scope, next);
        }
        return overInput(plan, scope, next);
    }

    /** The plans that do something for each row of an input, and must see nothing but that row. */
    private Step overInput(Plan plan, Scope scope, Step next) {
        if (plan instanceof Plan.Filter filter) {
            Inputs reads = Inputs.of(filter.filters());
            Link link = (after, then) -> conditions.filter(filter.filters(), after, then);
            return sealed(filter.input(), reads.variables(), reads.readsDegree(), link, scope, next);
        } else if (plan instanceof Plan.Bind bind) {
            Inputs reads = Inputs.of(bind);
            Link link = (after, then) -> new BindStep(bind.assignments(), after, run, conditions.values(), then);
            return sealed(bind.input(), reads.variables(), reads.readsDegree(), link, scope, next);
        } else if (plan instanceof Plan.LeftJoin join) {
            Inputs reads = Inputs.of(join.filters());
            Set<Var> seen = Variables.plus(reads.variables(), Variables.mentioned(join.right()));
            Link link = (after, then) -> new LeftJoinStep(join, after, this, then);
            return sealed(join.left(), seen, reads.readsDegree(), link, scope, next);
        }
        Plan.Minus minus = (Plan.Minus) plan;
        Link link = (after, then) -> new MinusStep(minus, after, this, run.trace(), then);
        return sealed(minus.left(), Variables.mentioned(minus.right()), false, link, scope, next);
    }

    /** Makes a step from its scope and the step after it. */
    @FunctionalInterface
    private interface Link {
        Step make(Scope scope, Step next);
    }

    /** The input and then the link, shielded from the variables and the degree of what was joined before. */
    private Step sealed(Plan input, Set<Var> seen, boolean seesDegree, Link link, Scope scope, Step next) {
        Set<Var> hidden = new LinkedHashSet<>(seen);
        hidden.retainAll(scope.joined());
        hidden.removeAll(input.certainOutputs());
        Scope inner = scope.without(hidden);
        UnaryOperator<Step> plain = then -> of(input, inner, link.make(inner.after(input), then));
        UnaryOperator<Step> body = seesDegree ? then -> fromDegreeOne(plain, scope.floor(), run.logic(), then) : plain;
        if (hidden.isEmpty()) {
            return body.apply(next);
        }
        Hiding hiding = new Hiding(hidden, scope);
        Step step = body.apply(degree -> hiding.rejoin(degree, next));
        return degree -> hiding.around(step, degree);
    }

    private static Step fromDegreeOne(UnaryOperator<Step> body, Floor floor, Logic logic, Step next) {
        double[] outer = new double[1];
        Step step = body.apply(degree -> floor.pass(logic.and(outer[0], degree), next));
        return degree -> {
            outer[0] = degree;
            return step.accept(1);
        };
    }

    private Step join(List<Plan> parts, Scope scope, Step next) {
        List<Scope> scopes = new ArrayList<>(List.of(scope));
        parts.forEach(part -> scopes.add(scopes.get(scopes.size() - 1).after(part)));
        Step step = next;
        for (int i = parts.size() - 1; i >= 0; i--) {
            step = of(parts.get(i), scopes.get(i), step);
        }
        return step;
    }

    private Step union(List<Plan> branches, Scope scope, Step next) {
        Step[] steps = branches.stream().map(branch -> of(branch, scope, next)).toArray(Step[]::new);
        return degree -> {
            for (Step step : steps) {
                if (!step.accept(degree)) {
                    return false;
                }
            }
            return true;
        };
    }

    private Step unwind(Plan.Unwind unwind, Scope scope, Step next) {
        Values.Computation list = conditions.values().prepare(unwind.list(), scope);
        int slot = scope.frame().slot(unwind.element());
        return degree -> {
            for (Object element : run.view().elementsOf(list.compute(degree))) {
                run.checkCancelled();
                if (!scope.frame().bind(slot, run.view().idOf(element), degree, next)) {
                    return false;
                }
            }
            return true;
        };
    }

    private Step inGraph(Plan.InGraph graph, Scope scope, Step next) {
        Graphs graphs = run.graphs();
        if (!graph.name().isVariable()) {
            return graphs.contains(graph.name())
                    ? of(graph.input(), scope.in(GraphRef.of(graph.name())), next)
                    : degree -> true;
        }
        Frame frame = scope.frame();
        int slot = frame.reference(graph.name());
        Scope named = scope.knowing(Variables.among(graph.name()));
        Map<Node, Step> steps = new HashMap<>();
        return degree -> {
            Collection<Node> names = graphs.named();
            if (frame.read(slot) != Frame.UNBOUND) {
                Node bound = run.terms().term(frame.read(slot));
                names = names.contains(bound) ? List.of(bound) : List.of();
            }
            for (Node name : names) {
                Step step = steps.computeIfAbsent(name, absent -> of(graph.input(), named.in(GraphRef.of(name)), next));
                if (!frame.bind(slot, run.terms().id(name), degree, step)) {
                    return false;
                }
            }
            return true;
        };
    }

    /** Each endpoint is asked once. */
    private Step service(Plan.Service service, Scope scope, Step next) {
        OpService call = service.call();
        Node endpoint = call.getService();
        Map<Node, Step> steps = new HashMap<>();
        Function<Node, Step> ask = iri -> new TableStep(
                service.variables(),
                () -> rows(new OpService(iri, call.getSubOp(), call.getSilent()), service.variables()),
                scope,
                run,
                next);
        boolean bindable = endpoint.isVariable() && scope.frame().variables().contains(endpoint);
        return degree -> {
            int id = bindable ? scope.frame().read(scope.frame().reference(endpoint)) : Frame.UNBOUND;
            return steps.computeIfAbsent(
                            id == Frame.UNBOUND ? endpoint : run.terms().term(id), ask)
                    .accept(degree);
        };
    }

    private List<Row> rows(OpService call, List<Var> columns) {
        List<Row> rows = new ArrayList<>();
        RemoteCall.forEach(call, run.context(), solution -> {
            run.memory().take(Row.bytes(columns.size()));
            rows.add(row(columns, solution::get));
        });
        return rows;
    }

    private List<Row> rows(Plan.Table table) {
        return table.rows().stream()
                .map(row -> row(table.variables(), row::get))
                .toList();
    }

    private Row row(List<Var> columns, Function<Var, @Nullable Node> values) {
        int[] cells = new int[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            Node value = values.apply(columns.get(i));
            cells[i] = value == null ? Frame.UNBOUND : run.idFor(columns.get(i), value);
        }
        return new Row(cells, 1, Evidence.NONE);
    }
}
