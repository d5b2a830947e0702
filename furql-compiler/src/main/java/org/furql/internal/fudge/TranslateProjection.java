package org.furql.internal.fudge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operands;
import org.furql.internal.parser.cypher.syntax.Projection;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.value.Values;

/**
 * Turns WITH or RETURN into steps: its columns, its groups, and then GRADE BY, CUT, DISTINCT, ORDER BY, SKIP and LIMIT.
 */
final class TranslateProjection {
    private final Compilation compilation;
    private final PlanSoFar pipeline;
    private final Symbols before;
    private final Projection projection;

    /** The columns, by name. */
    private final Map<String, Symbol> columns = new LinkedHashMap<>();

    private List<Modifiers.SortKey> order = List.of();
    private boolean distinct;

    TranslateProjection(Compilation compilation, PlanSoFar pipeline, Symbols before, Projection projection) {
        this.compilation = compilation;
        this.pipeline = pipeline;
        this.before = before;
        this.projection = projection;
    }

    static boolean groups(Projection projection) {
        return projection.having().isPresent()
                || Stream.concat(projection.items().stream().map(Projection.Item::value), projection.grade().stream())
                        .anyMatch(GroupingBuilder::hasAggregate)
                || projection.order().stream()
                        .flatMap(sort -> Operands.throughout(sort.key()))
                        .anyMatch(Expression.Statement.class::isInstance);
    }

    /** With {@code alphabetical}, a star lists its variables by name, as in Cypher. */
    TranslateClauses.Result asReturn(boolean alphabetical) {
        project(items(alphabetical, true));
        Set<Var> taken = new HashSet<>();
        columns.replaceAll((name, symbol) -> {
            Symbol held = pipeline.held(symbol, name);
            if (taken.add(held.variable())) {
                return held;
            }
            Var copy = compilation.variable(name);
            pipeline.assign(copy, held.value());
            return held.in(copy);
        });
        return new TranslateClauses.Result(
                new Plan.Select(pipeline.close(), variables(columns), modifiers(true)), columns);
    }

    /** Gives the symbols that the next clause has. */
    Symbols asWith(Optional<Expression> where) {
        Symbols visible = project(items(false, false));
        Modifiers modifiers = modifiers(!order.isEmpty()
                || projection.skip().isPresent()
                || projection.limit().isPresent());
        if (!modifiers.equals(Modifiers.NONE)) {
            // WHERE comes last, and still sees the variables from before.
            visible.variables().keySet().removeIf(name -> !columns.containsKey(name) && (where.isEmpty() || distinct));
            visible.variables().values().removeIf(symbol -> symbol.kind() == Symbol.Kind.REPETITION);
            visible.variables().replaceAll((name, symbol) -> pipeline.held(symbol, name));
            columns.replaceAll((name, symbol) -> visible.named(name).orElseThrow());
            pipeline.then(input -> new Plan.Select(input, variables(visible.variables()), modifiers));
        }
        where.ifPresent(condition -> pipeline.match(
                List.of(), List.of(new TranslateExpressions(compilation, visible).condition(condition))));
        Symbols after = new Symbols();
        after.variables().putAll(columns);
        return after;
    }

    private static List<Var> variables(Map<String, Symbol> held) {
        return held.values().stream().map(Symbol::variable).distinct().toList();
    }

    private Map<String, Expression> items(boolean alphabetical, boolean unnamedAllowed) {
        Map<String, Expression> written = new LinkedHashMap<>();
        for (Projection.Item item : projection.items()) {
            Optional<Name> name = item.alias()
                    .or(() -> item.value() instanceof Expression.Variable variable
                            ? Optional.of(variable.name())
                            : item.value() instanceof Expression.MapProjection map
                                    ? Optional.of(map.owner())
                                    : Optional.empty());
            if (name.isEmpty() && !unnamedAllowed) {
                throw new CypherError(item.written(), "this needs a name", "Add AS and a name.");
            }
            String column = name.map(Name::text)
                    .orElseGet(() -> compilation
                            .translation()
                            .prologue()
                            .source()
                            .at(item.written())
                            .replaceAll("\\h*\\R", "\n"));
            if (written.put(column, item.value()) != null) {
                throw new CypherError(
                        item.written(), "two columns are called " + Wording.quote(column), "Rename one with AS.");
            }
        }
        Map<String, Expression> items = new LinkedHashMap<>();
        if (projection.all()) {
            Map<String, Symbol> variables = alphabetical ? new TreeMap<>(before.variables()) : before.variables();
            variables.forEach((name, symbol) -> {
                if (symbol.kind() != Symbol.Kind.REPETITION && !written.containsKey(name)) {
                    items.put(name, new Expression.Variable(new Name(name, new Span(0, 0))));
                }
            });
        }
        items.putAll(written);
        return items;
    }

    /** Computes the columns and the order, and gives what ORDER BY and WHERE see. */
    private Symbols project(Map<String, Expression> items) {
        compilation
                .size()
                .addParts(projection.items().size() + projection.order().size());
        TranslateExpressions overRows = new TranslateExpressions(compilation, before);
        items.forEach((name, item) -> {
            compilation.declare(name);
            if (!GroupingBuilder.hasAggregate(item)) {
                Symbol symbol = overRows.symbol(item);
                boolean asItIs = item instanceof Expression.Variable && !projection.distinct() && !groups(projection);
                columns.put(name, asItIs || waitsForGrade(symbol) ? symbol : pipeline.held(symbol, name));
            }
        });
        if (projection.grade().isPresent() && !groups(projection)) {
            addGrade(grade(new TranslateExpressions(compilation, visible(before.copy(), Map.of()))));
            columns.replaceAll((name, symbol) -> waitsForGrade(symbol) ? pipeline.held(symbol, name) : symbol);
        }
        if (groups(projection)
                || (projection.distinct() && !columns.values().stream().allMatch(Symbol::exact))) {
            return group(items);
        }
        distinct = projection.distinct();
        Symbols visible = visible(distinct ? new Symbols() : before.copy(), distinct ? items : Map.of());
        order = order(new TranslateExpressions(compilation, visible));
        return visible;
    }

    /** In a column, {@code degree()} is the answer's. */
    private boolean waitsForGrade(Symbol column) {
        return projection.grade().isPresent()
                && !groups(projection)
                && Dependencies.ofValues(List.of(column.value())).readsDegree();
    }

    private Optional<Value> grade(TranslateExpressions expressions) {
        return projection.grade().map(expressions::degree);
    }

    private void addGrade(Optional<Value> degree) {
        degree.ifPresent(value -> pipeline.then(input ->
                new GradeBy(input, value, projection.grade().orElseThrow().span())));
    }

    private Symbols group(Map<String, Expression> items) {
        GroupingBuilder groups = new GroupingBuilder(compilation, pipeline, before);
        columns.replaceAll((name, symbol) -> groups.key(symbol, name));
        Symbols keys = new Symbols();
        columns.forEach((name, symbol) -> {
            Expression item = requireNonNull(items.get(name));
            keys.project(item, symbol);
            if (item instanceof Expression.Variable variable) {
                keys.variables().put(variable.name().text(), symbol);
            }
        });
        Map<String, Symbol> keyColumns = Map.copyOf(columns);
        columns.clear();
        items.forEach((name, item) -> columns.put(
                name,
                keyColumns.containsKey(name)
                        ? keyColumns.get(name)
                        : TranslateExpressions.overGroups(compilation, keys, groups)
                                .symbol(item)));
        List<Condition> having = projection
                .having()
                .map(TranslateExpressions.inHaving(compilation, visible(keys.copy(), items), groups)::condition)
                .stream()
                .toList();
        Optional<Value> degree = groups(projection)
                ? grade(TranslateExpressions.overGroups(compilation, visible(keys.copy(), items), groups))
                : Optional.empty();
        List<Assignment> results = new ArrayList<>();
        columns.replaceAll((name, symbol) -> {
            if (symbol.value().asVariable().isPresent()) {
                return symbol;
            }
            results.add(new Assignment(compilation.variable(name), symbol.value()));
            return symbol.in(results.get(results.size() - 1).variable());
        });
        Symbols visible = visible(keys, items);
        order = order(
                groups(projection)
                        ? TranslateExpressions.overGroups(compilation, visible, groups)
                        : new TranslateExpressions(compilation, visible));
        groups.close(having);
        addGrade(degree);
        results.forEach(result -> pipeline.assign(result.variable(), result.value()));
        return visible;
    }

    private Symbols visible(Symbols inherited, Map<String, Expression> items) {
        inherited.variables().putAll(columns);
        items.forEach((name, item) -> inherited.project(item, requireNonNull(columns.get(name))));
        return inherited;
    }

    private List<Modifiers.SortKey> order(TranslateExpressions expressions) {
        return projection.order().stream()
                .map(sort -> new Modifiers.SortKey(
                        expressions.value(sort.key()), sort.descending(), Modifiers.Collation.CYPHER))
                .toList();
    }

    private Modifiers modifiers(boolean ranked) {
        return new Modifiers(
                distinct,
                projection.cut(),
                ranked,
                order,
                projection.skip().map(this::count).orElse(0L),
                projection.limit().map(this::count).orElse(Long.MAX_VALUE));
    }

    private long count(Expression expression) {
        Object value = ConstantFolding.value(expression, compilation::parameter);
        if (value instanceof Long count && count >= 0) {
            return count;
        }
        throw Values.mismatch("a count", value, expression.span());
    }
}
