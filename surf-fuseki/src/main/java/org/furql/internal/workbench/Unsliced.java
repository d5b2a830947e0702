package org.furql.internal.workbench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Degrees;

/**
 * A query's rows before CUT, OFFSET and LIMIT, with what tells each from the others under any interpretation. That is
 * never a value which is computed from a degree, and may be one that the query does not select.
 */
final class Unsliced {
    private final Answers rows;
    private Modifiers modifiers = Modifiers.NONE;

    /** The number of columns that stand before the query's own. */
    private int hidden;

    private List<Integer> identifying = List.of();

    /** Those of the query's own columns that are the same in each run. */
    private List<Integer> stable = List.of();

    /** The query's own answers, where they are at hand, spare a run if they are all the rows. */
    Unsliced(Evaluation evaluation, Optional<Answers> own) {
        Plan.Select plan = evaluation.query().plan();
        rows = own.filter(any -> widened(plan).equals(plan)).orElseGet(() -> evaluation.variant(this::widened));
    }

    private Plan.Select widened(Plan.Select plan) {
        modifiers = plan.modifiers();
        Set<Var> varying = varying(plan.input());
        Set<Var> identity =
                modifiers.distinct() ? new LinkedHashSet<>(plan.columns()) : identity(plan.input(), varying);
        if (modifiers.distinct()) {
            identity.removeAll(varying);
        }
        List<Var> columns = Stream.concat(
                        identity.stream().filter(variable -> !plan.columns().contains(variable)),
                        plan.columns().stream())
                .toList();
        hidden = columns.size() - plan.columns().size();
        identifying = identity.stream().map(columns::indexOf).toList();
        stable = IntStream.range(0, plan.columns().size())
                .filter(at -> !varying.contains(plan.columns().get(at)))
                .boxed()
                .toList();
        return new Plan.Select(
                plan.input(),
                columns,
                new Modifiers(modifiers.distinct(), 0, modifiers.ranked(), modifiers.order(), 0, Long.MAX_VALUE));
    }

    /** What is computed last follows from the rest, and a group is known by its keys. */
    private static Set<Var> identity(Plan plan, Set<Var> varying) {
        if (plan instanceof Plan.Bind || plan instanceof Plan.Filter || plan instanceof GradeBy) {
            return identity(plan.children().get(0), varying);
        } else if (plan instanceof Plan.Grouping grouping) {
            return new LinkedHashSet<>(grouping.keys());
        }
        Set<Var> identity = new LinkedHashSet<>(plan.outputs());
        identity.removeAll(varying);
        return identity;
    }

    /** The variables whose values may differ from one interpretation, or one run, to the next. */
    private static Set<Var> varying(Plan whole) {
        Set<Var> varying = new HashSet<>();
        List<Plan> plans = new ArrayList<>(new Parts(whole).plans());
        Collections.reverse(plans);
        for (Plan plan : plans) {
            if (plan instanceof Plan.Grouping grouping) {
                grouping.statements().forEach(statement -> statement.value().ifPresent(varying::add));
                if (hasStatement(grouping.input())) {
                    grouping.aggregations().forEach(aggregation -> varying.add(aggregation.variable()));
                }
            } else if (plan instanceof Plan.Bind bind) {
                bind.assignments().stream()
                        .filter(each -> varies(each.value(), bind, varying))
                        .forEachOrdered(each -> varying.add(each.variable()));
            }
        }
        return varying;
    }

    private static boolean varies(Value value, Plan.Bind bind, Set<Var> varying) {
        Dependencies inputs = Dependencies.ofValues(List.of(value));
        return Parts.expressions(inputs.values()).anyMatch(Value::changes)
                || !Collections.disjoint(inputs.variables(), varying)
                || ((inputs.readsDegree() || inputs.variables().isEmpty()) && hasStatement(bind.input()));
    }

    private static boolean hasStatement(Plan plan) {
        return new Parts(plan)
                .plans().stream()
                        .anyMatch(part -> part instanceof Plan.Grouping grouping
                                && !grouping.statements().isEmpty());
    }

    Answers rows() {
        return rows;
    }

    int hidden() {
        return hidden;
    }

    List<Optional<Node>> identity(int row) {
        return values(rows, row, identifying.stream());
    }

    /** What one of the rows has in common with the same row among the query's own answers. */
    List<Object> appearance(int row) {
        return List.of(values(rows, row, stable.stream().map(at -> at + hidden)), rounded(rows.degree(row)));
    }

    /** The same for one of those answers. */
    List<Object> appearance(Answers own, int row) {
        return List.of(values(own, row, stable.stream()), rounded(own.degree(row)));
    }

    /** The rows that the query itself gives. */
    IntStream slice() {
        double floor = Degrees.floorOf(modifiers.cut());
        return IntStream.range(0, rows.size())
                .filter(row -> rows.degree(row) >= floor)
                .skip(modifiers.offset())
                .limit(modifiers.limit());
    }

    /** Another plan may add a group's degrees up in another order. */
    private static float rounded(double degree) {
        return (float) degree;
    }

    private static List<Optional<Node>> values(Answers answers, int row, Stream<Integer> columns) {
        return columns.map(
                        column -> Optional.ofNullable(answers.held(row, column)).map(Row::acrossRuns))
                .toList();
    }
}
