package org.furql.internal.fudge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.furql.internal.formula.Formula;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operands;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.plan.Value;
import org.furql.internal.regex.CancelSignal;
import org.furql.internal.value.Aggregate;
import org.furql.internal.value.Environment;
import org.furql.internal.value.Evaluator;
import org.furql.internal.value.Functions;
import org.furql.internal.value.Operators;
import org.jspecify.annotations.Nullable;

/**
 * Makes one formula of an expression. Whatever the plan has or computes becomes an operand, and Cypher's evaluator does
 * the rest.
 */
final class FormulaBuilder {
    private static final Set<Operator> NEVER_FAILING =
            Set.of(Operator.STARTS_WITH, Operator.ENDS_WITH, Operator.CONTAINS);

    private static final Map<Operator, String> PRIMITIVE = Map.of(
            Operator.EQUAL,
            "=",
            Operator.UNEQUAL,
            "!=",
            Operator.LESS,
            "<",
            Operator.AT_MOST,
            "<=",
            Operator.GREATER,
            ">",
            Operator.AT_LEAST,
            ">=",
            Operator.ADD,
            "+",
            Operator.SUBTRACT,
            "-",
            Operator.MULTIPLY,
            "*",
            Operator.DIVIDE,
            "/");

    /** Each level lists its operands anew, so only the first few get a form on primitives. */
    private static final int DEEPEST_PRIMITIVE = 6;

    private final Compilation compilation;
    private final TranslateExpressions expressions;
    private final List<Expr> operands = new ArrayList<>();
    private final Map<Var, Value.Hole> holes = new LinkedHashMap<>();
    private final IdentityHashMap<Expression, Integer> positions = new IdentityHashMap<>();

    /** For the owners of map projections, which are names and no expressions. */
    private final Map<Name, Integer> owners = new HashMap<>();

    private final Set<Formula.Trait> traits = EnumSet.noneOf(Formula.Trait.class);
    private boolean safe = true;

    FormulaBuilder(Compilation compilation, TranslateExpressions expressions) {
        this.compilation = compilation;
        this.expressions = expressions;
    }

    Value value(Expression expression) {
        visit(expression, Set.of());
        return new Value(
                formula(
                        expression,
                        operands,
                        IntUnaryOperator.identity(),
                        value -> value,
                        primitive(expression, DEEPEST_PRIMITIVE)),
                holes);
    }

    /** A value that must be true, false or null. */
    Value test(Expression expression) {
        visit(expression, Set.of());
        safe &= expression instanceof Expression.Comparison
                || expression instanceof Expression.Binary
                || expression instanceof Expression.Unary
                || expression instanceof Expression.Truth;
        Optional<Formula.Primitive> comparison =
                primitive(expression, DEEPEST_PRIMITIVE).filter(any -> expression instanceof Expression.Comparison);
        return new Value(
                formula(
                        expression,
                        operands,
                        IntUnaryOperator.identity(),
                        value -> Operators.truth(value, expression.span()),
                        comparison),
                holes);
    }

    /** The places give, for the position of an operand in the whole, its position among the given ones. */
    private Formula formula(
            Expression expression,
            List<Expr> own,
            IntUnaryOperator places,
            UnaryOperator<Object> check,
            Optional<Formula.Primitive> primitive) {
        return new Formula(
                compilation.text(expression.span()),
                safe ? Formula.Nature.SAFE : Formula.Nature.OTHER,
                traits,
                own,
                row -> check.apply(Evaluator.value(expression, new InRow(row, places))),
                primitive);
    }

    private Optional<Formula.Primitive> primitive(Expression expression, int depth) {
        boolean possible = depth > 0 && owners.isEmpty() && !positions.containsKey(expression);
        return operatorOf(expression)
                .filter(any -> possible)
                .map(operator -> new Formula.Primitive(
                        operator,
                        Operands.of(expression).stream()
                                .map(operand -> part(operand, depth - 1))
                                .toList()));
    }

    private static Optional<String> operatorOf(Expression expression) {
        if (expression instanceof Expression.Comparison comparison
                && comparison.links().size() == 1) {
            return Optional.ofNullable(PRIMITIVE.get(comparison.links().get(0).operator()));
        } else if (expression instanceof Expression.Call call
                && call.name().is("toLower", "lower", "toUpper", "upper")) {
            return Optional.of(call.name().is("toLower", "lower") ? "lcase" : "ucase");
        }
        return expression instanceof Expression.Binary binary
                ? Optional.ofNullable(PRIMITIVE.get(binary.operator()))
                : Optional.empty();
    }

    /** A part of the expression as an operand, or as a formula of just the operands that it reads. */
    private Expr part(Expression part, int depth) {
        Integer position = positions.get(part);
        if (position != null) {
            return operands.get(position);
        }
        List<Integer> read = Operands.throughout(part)
                .map(positions::get)
                .filter(Objects::nonNull)
                .toList();
        Map<Integer, Integer> places = new HashMap<>();
        IntStream.range(0, read.size()).forEach(place -> places.put(read.get(place), place));
        return formula(
                part,
                read.stream().map(operands::get).toList(),
                whole -> requireNonNull(places.get(whole)),
                value -> value,
                primitive(part, depth));
    }

    /** The locals are the variables of the comprehensions around it. */
    private void visit(Expression expression, Set<String> locals) {
        Optional<Symbol> direct = readsAny(expression, locals) ? Optional.empty() : expressions.direct(expression);
        if (direct.isPresent()) {
            positions.put(expression, operand(direct.get()));
            return;
        }
        check(expression);
        if (expression instanceof Expression.MapProjection map
                && !locals.contains(map.owner().text())) {
            owners.put(map.owner(), operand(expressions.symbol(new Expression.Variable(map.owner()))));
        }
        Optional<Operands.Loop> loop = Operands.loop(expression);
        List<Expression> outside = loop.map(Operands.Loop::before).orElse(Operands.of(expression));
        for (Expression operand : outside) {
            if (expression instanceof Expression.Comparison && isBareWord(operand, outside, locals)) {
                positions.put(
                        operand,
                        operand(expressions.symbol(quoted(((Expression.Variable) operand).name(), compilation))));
            } else {
                visit(operand, locals);
            }
        }
        loop.ifPresent(inner -> {
            Set<String> more = new HashSet<>(locals);
            inner.variables().forEach(name -> more.add(name.text()));
            inner.within().forEach(operand -> visit(operand, more));
        });
    }

    private int operand(Symbol symbol) {
        holes.putAll(symbol.value().holes());
        operands.add(symbol.value().expr());
        return operands.size() - 1;
    }

    private static boolean readsAny(Expression expression, Set<String> locals) {
        return !locals.isEmpty()
                && Operands.throughout(expression)
                        .anyMatch(part -> part instanceof Expression.Matches
                                || part instanceof Expression.Subquery
                                || part instanceof Expression.PatternComprehension
                                || (part instanceof Expression.MapProjection map
                                        && locals.contains(map.owner().text()))
                                || (part instanceof Expression.Variable variable
                                        && locals.contains(variable.name().text())));
    }

    /** As in print, an undefined word that is compared with a property is a string. */
    private boolean isBareWord(Expression operand, List<Expression> compared, Set<String> locals) {
        return operand instanceof Expression.Variable word
                && expressions.isUndefined(word.name())
                && !locals.contains(word.name().text())
                && compared.stream().anyMatch(Expression.Property.class::isInstance);
    }

    /** The word as a string, with a warning. */
    static Expression quoted(Name word, Compilation compilation) {
        compilation
                .translation()
                .warn(
                        word.span(),
                        "no variable is called " + word.text() + ", so this is a string",
                        "Write it in quotes: '" + word.text() + "'");
        return new Expression.Text(word.text(), word.span());
    }

    private void check(Expression expression) {
        if (expression instanceof Expression.Call call
                && !(call.name().is("exists") && call.arguments().size() == 1)
                && !Aggregate.isCalledBy(call)) {
            Functions.check(call);
            if (call.name().is("size", "length") && call.arguments().get(0) instanceof Expression.Matches) {
                throw Compilation.refusal("counting a pattern", call.span(), "Write COUNT { … }.");
            }
        } else if (TranslateExpressions.needsPlan(expression) || Aggregate.isCalledBy(expression)) {
            throw Compilation.refusal(
                    "a pattern, a term or an aggregate inside a comprehension", expression.span(), "UNWIND the list.");
        }
        Stream<Expression> tests =
                expression instanceof Expression.Case choice && choice.subject().isEmpty()
                        ? choice.branches().stream().map(Expression.When::test)
                        : expression instanceof Expression.Binary binary && binary.operator() == Operator.XOR
                                ? Stream.of(binary.left(), binary.right())
                                : Stream.of();
        tests.filter(TranslateExpressions::isFuzzy).findFirst().ifPresent(fuzzy -> {
            throw new CypherError(
                    fuzzy.span(),
                    "this has a degree, where only true or false will do",
                    "Compare it: (a.age IS young) > 0.5");
        });
        safe &= neverFails(expression);
        if (mayDescribe(expression)) {
            traits.add(Formula.Trait.DESCRIBES);
        } else if (expression instanceof Expression.Call call && Functions.isChanging(call)) {
            traits.add(Formula.Trait.CHANGES);
        }
    }

    private static boolean mayDescribe(Expression expression) {
        return expression instanceof Expression.Property
                || expression instanceof Expression.Index
                || expression instanceof Expression.MapProjection
                || expression instanceof Expression.HasLabels
                || (expression instanceof Expression.Call call && call.name().is("labels", "properties", "keys"));
    }

    private static boolean neverFails(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return NEVER_FAILING.contains(binary.operator())
                    || (binary.operator() == Operator.IN && binary.right() instanceof Expression.ListOf);
        } else if (expression instanceof Expression.Unary unary) {
            return unary.kind() == Expression.Unary.Kind.IS_NULL || unary.kind() == Expression.Unary.Kind.IS_NOT_NULL;
        }
        return expression instanceof Expression.Comparison
                || expression instanceof Expression.ListOf
                || expression instanceof Expression.Null;
    }

    private final class InRow implements Environment {
        private final Formula.Row row;

        private final IntUnaryOperator places;

        InRow(Formula.Row row, IntUnaryOperator places) {
            this.row = row;
            this.places = places;
        }

        @Override
        public Object variable(Name name) {
            return row.value(requireNonNull(owners.get(name)));
        }

        @Override
        public @Nullable Object known(Expression expression) {
            Integer position = positions.get(expression);
            return position == null ? null : row.value(places.applyAsInt(position));
        }

        @Override
        public void checkCancelled() {
            CancelSignal.check(row.environment());
        }

        @Override
        public String label(Name written) {
            return compilation.names().name(compilation.names().iri(written.text()));
        }
    }
}
