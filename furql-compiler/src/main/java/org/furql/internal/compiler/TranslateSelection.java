package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Selection;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.CorrelatedSelect;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/** Turns a WHERE clause and all that surrounds it into a plan, by SPARQL's rules (sections 18.2.4 and 18.2.5). */
final class TranslateSelection {
    private final Translation translation;
    private final Selection selection;
    private final TranslatePatterns patterns;
    private final Set<Var> inScope;
    private final GroupParts parts;

    TranslateSelection(Translation translation, Selection selection) {
        this.translation = translation;
        this.selection = selection;
        this.patterns = new TranslatePatterns(translation);
        this.inScope = InScope.of(selection.where());
        this.parts = new GroupParts(translation, List.copyOf(inScope));
    }

    Plan.Select asQuery() {
        return translate(selection.star().isPresent(), true, selection.limit());
    }

    /** Inside LATERAL, it sees those variables of the row that it selects. */
    Plan asSubquery() {
        boolean star = selection.star().isPresent();
        Set<Var> outer = translation.lateral();
        Set<Var> seen = new LinkedHashSet<>(outer);
        if (!star) {
            seen.retainAll(selection.columns().stream()
                    .filter(column -> column.expression().isEmpty())
                    .map(column -> column.name().variable())
                    .toList());
        }
        Plan.Select select = translation.seeing(seen, () -> translate(star, isSliced(), selection.limit()));
        if (star) {
            seen.retainAll(Variables.plus(
                    Variables.mentioned(select.input()), Dependencies.of(select).variables()));
        } else if (seen.isEmpty()) {
            outer.stream()
                    .filter(inScope::contains)
                    .findFirst()
                    .ifPresent(hidden -> translation.warn(
                            selection.columns().get(0).name().span(),
                            "the subquery does not select " + hidden + ", so its " + hidden
                                    + " is not that of the row before LATERAL",
                            "Add " + hidden + " to its SELECT."));
        }
        return seen.isEmpty() ? select : new CorrelatedSelect(List.copyOf(seen), select);
    }

    /** For CONSTRUCT and DESCRIBE. */
    Plan.Select keepingAll() {
        return translate(true, true, selection.limit());
    }

    /** For ASK, which any one answer settles. */
    Plan.Select asTest() {
        return translate(false, false, Math.min(1, selection.limit()));
    }

    private boolean isSliced() {
        return selection.offset() > 0 || selection.limit() < Long.MAX_VALUE;
    }

    private Plan.Select translate(boolean allVariables, boolean ranked, long limit) {
        return translation.objects().within(selection.where(), () -> clauses(allVariables, ranked, limit));
    }

    private Plan.Select clauses(boolean allVariables, boolean ranked, long limit) {
        translation
                .size()
                .addParts(selection.columns().size()
                        + selection.groupBy().size()
                        + selection.orderBy().size());
        Plan plan = patterns.group(selection.where());
        List<Assignment> computedKeys = new ArrayList<>();
        List<Var> keys = selection.groupBy().stream()
                .map(key -> key(key, computedKeys))
                .distinct()
                .toList();
        SelectNames names =
                new SelectNames(translation, selection, inScope, keys.isEmpty() ? inScope : Set.copyOf(keys));
        TranslateExpressions having = TranslateExpressions.withNames(translation, parts, names, true);
        List<Condition> conditions =
                selection.having().stream().map(having::condition).toList();
        Optional<Value> degree =
                selection.grade().map(TranslateExpressions.withNames(translation, parts, names, false)::degree);
        TranslateExpressions overGroups = TranslateExpressions.overGroups(translation, parts);
        List<Assignment> assignments = assignments(overGroups);
        List<Modifiers.SortKey> order = selection.orderBy().stream()
                .map(key -> new Modifiers.SortKey(
                        overGroups.value(key.expression()), key.descending(), Modifiers.Collation.SPARQL))
                .toList();

        boolean grouped = !keys.isEmpty() || !parts.isEmpty();
        if (grouped) {
            checkGrouped(keys, names);
            plan = new Plan.Grouping(
                    bind(plan, computedKeys), keys, parts.aggregations(), parts.statements(), conditions);
        } else if (!conditions.isEmpty()) {
            plan = new Plan.Filter(plan, conditions);
        }
        if (selection.values().isPresent()) {
            List<Plan> both = List.of(plan, patterns.table(selection.values().get()));
            plan = grouped ? new Plan.Join(both) : MergeJoins.of(both);
        }
        if (degree.isPresent()) {
            plan = new GradeBy(
                    plan, degree.get(), selection.grade().orElseThrow().span());
        }
        Modifiers modifiers = new Modifiers(
                selection.distinct(), selection.cut(), ranked, ranked ? order : List.of(), selection.offset(), limit);
        return translation
                .size()
                .checked(new Plan.Select(bind(plan, assignments), allVariables ? visible(plan) : columns(), modifiers));
    }

    private Plan bind(Plan input, List<Assignment> assignments) {
        return assignments.isEmpty()
                ? input
                : new Plan.Bind(input, LabelledBlankNode.sharedAmong(assignments, () -> translation.fresh("row")));
    }

    private List<Var> columns() {
        return selection.columns().stream()
                .map(column -> column.name().variable())
                .distinct()
                .toList();
    }

    private List<Var> visible(Plan plan) {
        Set<Var> variables = new LinkedHashSet<>(inScope);
        selection.values().ifPresent(values -> variables.addAll(InScope.of(values)));
        variables.retainAll(plan.outputs());
        return List.copyOf(variables);
    }

    private Var key(Selection.GroupKey key, List<Assignment> computed) {
        Value value = TranslateExpressions.overRows(translation).value(key.expression());
        Optional<Var> name = key.name().map(translation::assigned);
        if (value.asVariable().isPresent() && (name.isEmpty() || name.equals(value.asVariable()))) {
            return value.asVariable().get();
        }
        key.name().ifPresent(this::declare);
        Var variable = name.orElseGet(() -> translation.fresh("key"));
        computed.add(new Assignment(variable, value));
        return variable;
    }

    private List<Assignment> assignments(TranslateExpressions expressions) {
        List<Assignment> assignments = new ArrayList<>();
        Set<Var> listed = new HashSet<>();
        for (Selection.Column column : selection.columns()) {
            Var name = column.name().variable();
            if (column.expression().isPresent()) {
                // A group has only its keys, so an aggregate may take the name of what it sums up.
                if (listed.contains(name) || (selection.groupBy().isEmpty() && inScope.contains(name))) {
                    throw taken(column.name());
                }
                Value value = expressions.value(column.expression().get());
                assignments.add(new Assignment(translation.assigned(column.name()), value));
            } else if (!translation.read(column.name()).isVariable()) {
                assignments.add(new Assignment(name, expressions.value(column.name())));
            }
            listed.add(name);
        }
        return assignments;
    }

    private void declare(Expression.Variable name) {
        if (!inScope.add(name.variable())) {
            throw taken(name);
        }
    }

    private QueryError taken(Expression.Variable name) {
        return translation.error(name.span(), name.variable() + " is already bound", "AS needs a new variable.");
    }

    private void checkGrouped(List<Var> keys, SelectNames names) {
        // A statement often sums up the whole graph, and then has nothing to show but its degree.
        if (selection.star().isPresent() && parts.statements().isEmpty()) {
            throw translation.error(
                    selection.star().get(), "SELECT * cannot show groups", "List the GROUP BY keys and aggregates.");
        }
        Set<Var> known = Variables.plus(keys, translation.parameters().keySet());
        Stream.concat(selection.having().stream(), selection.grade().stream())
                .forEach(condition -> warnOfUngrouped(condition, Variables.plus(known, names.names())));
        selection.values().ifPresent(values -> known.addAll(InScope.of(values)));
        for (Selection.Column column : selection.columns()) {
            ungrouped(column.expression().orElse(column.name()), known)
                    .findFirst()
                    .ifPresent(name -> {
                        throw translation.error(name.span(), name.variable() + " is not a GROUP BY key", mendFor(name));
                    });
            if (!known.add(column.name().variable()) && column.expression().isPresent()) {
                throw taken(column.name());
            }
        }
        selection.orderBy().forEach(key -> warnOfUngrouped(key.expression(), known));
    }

    private void warnOfUngrouped(Expression expression, Set<Var> known) {
        ungrouped(expression, known)
                .filter(name -> !translation.isScore(name.variable().getVarName()))
                .forEach(name -> translation.warn(
                        name.span(), name.variable() + " is not a GROUP BY key, so it is unbound here", mendFor(name)));
    }

    private static String mendFor(Expression.Variable name) {
        return "Add it to GROUP BY, or put it in an aggregate such as MAX(" + name.variable() + ").";
    }

    /** The variables that stand outside every aggregate and pattern, and that a group does not have. */
    private static Stream<Expression.Variable> ungrouped(Expression expression, Set<Var> known) {
        if (expression instanceof Expression.Variable name) {
            return known.contains(name.variable()) ? Stream.empty() : Stream.of(name);
        }
        return TranslateExpressions.operandsOf(expression).stream().flatMap(operand -> ungrouped(operand, known));
    }
}
