package org.furql.internal.fudge;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.compiler.MergeJoins;
import org.furql.internal.compiler.TermFitter;
import org.furql.internal.formula.Formulas;
import org.furql.internal.formula.TermValues;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operands;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.Blending;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.value.Aggregate;
import org.furql.internal.value.Environment;
import org.furql.internal.value.Functions;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** Turns an expression into a condition or a value, as its place calls for. */
final class TranslateExpressions {
    private final Compilation compilation;
    private final Symbols symbols;
    private final @Nullable GroupingBuilder groups;
    private final boolean having;

    /** Where neither aggregates nor statements may stand. */
    TranslateExpressions(Compilation compilation, Symbols symbols) {
        this(compilation, symbols, null, false);
    }

    private TranslateExpressions(
            Compilation compilation, Symbols symbols, @Nullable GroupingBuilder groups, boolean having) {
        this.compilation = compilation;
        this.symbols = symbols;
        this.groups = groups;
        this.having = having;
    }

    /** Where both may stand. */
    static TranslateExpressions overGroups(Compilation compilation, Symbols symbols, GroupingBuilder groups) {
        return new TranslateExpressions(compilation, symbols, groups, false);
    }

    /** The same, where a statement gives the group its degree. */
    static TranslateExpressions inHaving(Compilation compilation, Symbols symbols, GroupingBuilder groups) {
        return new TranslateExpressions(compilation, symbols, groups, true);
    }

    /** The term of a number, a string or a truth value. */
    static Optional<Node> literal(Expression expression) {
        boolean literal = expression instanceof Expression.Whole
                || expression instanceof Expression.Real
                || expression instanceof Expression.Text
                || expression instanceof Expression.Truth;
        return literal
                ? Optional.of(Values.literal(ConstantFolding.value(expression, name -> Optional.empty())))
                : Optional.empty();
    }

    /** Whether the expression itself is a pattern or has a degree, so that only a plan can compute it. */
    static boolean needsPlan(Expression expression) {
        return expression instanceof Expression.Matches
                || expression instanceof Expression.Subquery
                || expression instanceof Expression.PatternComprehension
                || expression instanceof Expression.Is
                || expression instanceof Expression.Statement
                || expression instanceof Expression.Among
                || isBlend(expression)
                || (expression instanceof Expression.Call call && call.name().is("degree"));
    }

    Condition condition(Expression expression) {
        if (isConnective(expression)) {
            List<Condition> operands =
                    connected(expression).stream().map(this::condition).toList();
            if (expression instanceof Expression.Binary binary) {
                return binary.operator() == Operator.AND ? new Condition.And(operands) : new Condition.Or(operands);
            }
            return new Condition.Not(operands.get(0));
        }
        compilation.size().addCondition();
        if (expression instanceof Expression.Is is) {
            Symbol judged = symbol(is.value());
            Condition plain = compilation
                    .translation()
                    .vocabulary()
                    .is(
                            judged.value().writtenAs(compilation.text(is.value().span())),
                            is.hedges(),
                            is.term().declared(),
                            () -> keysOf(is.value(), judged));
            return is.negated() ? new Condition.Not(plain) : plain;
        } else if (expression instanceof Expression.Call call && isBlend(call)) {
            return compilation
                    .translation()
                    .blend(
                            Blending.named(call.name().text()).orElseThrow(),
                            call.arguments(),
                            call.span(),
                            weight -> weight instanceof Expression.Parameter parameter
                                    ? compilation.parameter(parameter)
                                    : literal(weight),
                            this::condition);
        } else if (expression instanceof Expression.Among among) {
            return compilation
                    .translation()
                    .among(
                            among.quantifier().declared(),
                            among.using().map(Name::declared),
                            among.conditions().stream().map(this::condition).toList());
        } else if (expression instanceof Expression.Statement statement) {
            if (groups == null) {
                throw new CypherError(
                        statement.span(),
                        "a quantified statement can only stand in WITH or RETURN",
                        "Write it like this: WITH a HAVING most(b) ARE ( … )");
            }
            return groups.statement(statement, having);
        }
        return pattern(expression)
                .<Condition>map(Condition.Exists::new)
                .orElseGet(() -> new Condition.Crisp(new FormulaBuilder(compilation, this)
                        .test(expression)
                        .writtenAs(compilation.text(expression.span()))));
    }

    private List<TermFitter.Values> keysOf(Expression operand, Symbol judged) {
        List<Node> keys = judged.keys().isEmpty() && operand instanceof Expression.Property property
                ? compilation.keys(property.key(), false)
                : judged.keys();
        return keys.stream()
                .map(key -> new TermFitter.Values(key, Optional.empty()))
                .toList();
    }

    /** For GRADE BY: a number, or the degree of a condition, which for a pattern is that of its best match. */
    Value degree(Expression expression) {
        boolean graded = isConnective(expression)
                || expression instanceof Expression.Matches
                || (expression instanceof Expression.Subquery test
                        && test.kind().is("EXISTS"));
        return (graded ? hole(new Value.DegreeOf(condition(expression))).value() : value(expression))
                .writtenAs(compilation.text(expression.span()));
    }

    Value value(Expression expression) {
        return symbol(expression).value();
    }

    Symbol symbol(Expression expression) {
        return direct(expression)
                .orElseGet(() ->
                        Symbol.of(Symbol.Kind.ANY, new FormulaBuilder(compilation, this).value(expression), false));
    }

    /** What the plan itself has or computes for the expression. A formula does the rest. */
    Optional<Symbol> direct(Expression expression) {
        Optional<Symbol> known = symbols.standingFor(expression);
        if (known.isPresent()) {
            if (known.get().kind() == Symbol.Kind.REPETITION) {
                throw Compilation.refusal(
                        "reading a repeated relationship",
                        expression.span(),
                        "A repetition gives one row for each pair of nodes. With ALL before the pattern it"
                                + " gives one for each"
                                + " path. p = (a)-[*]->(b) binds a best path, and relationships(p) lists its"
                                + " relationships.");
            }
            compilation.read(known.get());
            return known;
        } else if (expression instanceof Expression.Variable score
                && compilation.translation().isScore(score.name().text())) {
            return Optional.of(Symbol.of(
                    Symbol.Kind.DATA, Value.of(new ExprVar(score.name().text())), true));
        } else if (expression instanceof Expression.Variable variable) {
            Object constant = Environment.CONSTANTS.get(variable.name().text());
            return Optional.of(constant(
                    Values.literal(Optional.ofNullable(constant).orElseThrow(() -> unknown(variable.name())))));
        } else if (expression instanceof Expression.Parameter parameter) {
            return Optional.of(compilation
                    .parameter(parameter)
                    .map(TranslateExpressions::constant)
                    .orElseGet(() -> symbol(new Expression.Null(parameter.span()))));
        } else if (expression instanceof Expression.Property property) {
            return symbols.standingFor(property.owner())
                    .filter(owner -> owner.holder().isPresent() && !mayBeDefinedDegree(owner, property))
                    .map(owner -> property(owner, property));
        } else if (Aggregate.isCalledBy(expression)) {
            if (groups == null) {
                throw new CypherError(
                        expression.span(),
                        "an aggregate cannot stand here",
                        "Aggregates belong in WITH and RETURN, and not inside each other.");
            }
            return Optional.of(groups.aggregate(expression));
        } else if (TranslateSubqueries.isScalar(expression)) {
            return Optional.of(new TranslateSubqueries(compilation, symbols).scalar(expression));
        } else if (isFuzzy(expression)) {
            return Optional.of(hole(new Value.DegreeOf(condition(expression))));
        } else if (expression instanceof Expression.Call call
                && call.arguments().size() <= 1
                && call.name().is("degree", "type")) {
            return call.arguments().isEmpty()
                    ? Optional.of(hole(new Value.RowDegree()))
                            .filter(degree -> call.name().is("degree"))
                    : type(call);
        }
        Optional<Object> time =
                expression instanceof Expression.Call call ? Functions.at(compilation.now(), call) : Optional.empty();
        return literal(expression)
                .or(() -> time.map(Values::literal))
                .map(TranslateExpressions::constant)
                .or(() -> pattern(expression).map(plan -> hole(new Value.HasMatch(plan))));
    }

    /** The graph holds no such property, so it is read from the relationship. */
    private boolean mayBeDefinedDegree(Symbol owner, Expression.Property property) {
        return owner.kind() == Symbol.Kind.RELATIONSHIP
                && property.key().text().equals("fdegree")
                && compilation.translation().hasDefinitions();
    }

    /** Whether the name is no variable here, and has been none before. */
    boolean isUndefined(Name name) {
        return !compilation.hasDeclared(name.text()) && !Environment.CONSTANTS.containsKey(name.text());
    }

    private Optional<Symbol> type(Expression.Call call) {
        return symbols.standingFor(call.arguments().get(0))
                .filter(symbol -> call.name().is("type") && !symbol.nullable())
                .flatMap(Symbol::arc)
                .map(arc -> Formulas.type(
                        compilation.text(call.span()),
                        ExprLib.nodeToExpr(arc.triple().getPredicate())))
                .map(type -> Symbol.of(Symbol.Kind.DATA, Value.of(type), true));
    }

    private Symbol property(Symbol owner, Expression.Property property) {
        compilation.size().addCondition();
        List<Node> keys = compilation.keys(property.key(), owner.kind() == Symbol.Kind.NODE);
        Map<Var, Value.Hole> holes = new LinkedHashMap<>();
        keys.forEach(key -> holes.put(
                compilation.fresh("hole"), new Value.Property(owner.holder().orElseThrow(), key)));
        List<Expr> values = holes.keySet().stream().<Expr>map(ExprVar::new).toList();
        Expr value = keys.size() == 1 ? values.get(0) : Formulas.firstOf(compilation.text(property.span()), values);
        return Symbol.of(
                        Symbol.Kind.DATA, new Value(value, holes), keys.stream().allMatch(compilation.facts()::isPlain))
                .readFrom(keys);
    }

    /** The plan whose matches make the expression true, if it is such a test. */
    private Optional<Plan> pattern(Expression expression) {
        Function<List<Clause>, Optional<Plan>> plan =
                clauses -> Optional.of(new TranslateClauses(compilation).correlated(clauses, symbols));
        if (expression instanceof Expression.Matches test) {
            Pattern path = test.path();
            Stream.concat(
                            path.nodes().stream().map(Pattern.Node::variable),
                            path.relationships().stream().map(Pattern.Relationship::variable))
                    .flatMap(Optional::stream)
                    .filter(name -> path.search().isEmpty()
                            && symbols.named(name.text()).isEmpty())
                    .findFirst()
                    .ifPresent(name -> {
                        throw new CypherError(
                                name.span(),
                                "a pattern in a condition cannot declare " + Wording.quote(name.text()),
                                "Leave the name out, or write EXISTS { … }.");
                    });
            return plan.apply(List.of(new Clause.Match(false, List.of(path), Optional.empty(), test.span())));
        } else if (expression instanceof Expression.Subquery subquery && !TranslateSubqueries.isScalar(subquery)) {
            String kind = subquery.kind().text().toUpperCase(Locale.ROOT);
            if (!kind.equals("EXISTS") || !subquery.query().unions().isEmpty()) {
                throw Compilation.refusal(
                        kind.equals("EXISTS") ? "UNION inside EXISTS" : "a " + kind + " subquery",
                        subquery.span(),
                        "Use OPTIONAL MATCH and an aggregate.");
            }
            return plan.apply(subquery.query().clauses());

        } else if (expression instanceof Expression.HasLabels test) {
            return symbols.standingFor(test.node())
                    .filter(node -> node.kind() == Symbol.Kind.NODE && !node.nullable())
                    .map(node -> MergeJoins.of(test.labels().stream()
                            .map(label -> compilation.label(
                                    node.variable(), compilation.names().iri(label.text())))
                            .toList()));
        }
        return expression instanceof Expression.Call call
                        && call.name().is("exists")
                        && call.arguments().size() == 1
                ? pattern(call.arguments().get(0))
                : Optional.empty();
    }

    private static boolean isBlend(Expression expression) {
        return expression instanceof Expression.Call call
                && Blending.named(call.name().text()).isPresent();
    }

    private static boolean isConnective(Expression expression) {
        return (expression instanceof Expression.Binary binary
                        && (binary.operator() == Operator.AND || binary.operator() == Operator.OR))
                || (expression instanceof Expression.Unary unary && unary.kind() == Expression.Unary.Kind.NOT);
    }

    private static List<Expression> connected(Expression connective) {
        return connective instanceof Expression.Binary chain ? Operands.chained(chain) : Operands.of(connective);
    }

    /** Whether the expression, read as a condition, rests on a term or a statement. */
    static boolean isFuzzy(Expression expression) {
        return expression instanceof Expression.Is
                || expression instanceof Expression.Statement
                || expression instanceof Expression.Among
                || isBlend(expression)
                || (isConnective(expression) && connected(expression).stream().anyMatch(TranslateExpressions::isFuzzy));
    }

    private static Symbol constant(Node term) {
        return Symbol.of(
                Symbol.Kind.ANY, Value.of(NodeValue.makeNode(term)), !term.isLiteral() || TermValues.isPlain(term));
    }

    private Symbol hole(Value.Hole hole) {
        Var variable = compilation.fresh("hole");
        return Symbol.of(
                Symbol.Kind.DATA,
                new Value(new ExprVar(variable), Map.of(variable, hole)),
                hole instanceof Value.HasMatch);
    }

    private CypherError unknown(Name name) {
        String quoted = Wording.quote(name.text());
        if (groups != null && groups.hides(name.text())) {
            return new CypherError(
                    name.span(),
                    quoted + " is not a grouping key",
                    "List it beside the aggregates, or put it inside one.");
        }
        String suggestion = compilation.hasDeclared(name.text())
                ? "After WITH or DISTINCT, only what is listed stays in scope."
                : name.text().equals("degree")
                        ? "The degree is added by itself. degree() reads it, and CUT drops weak answers."
                        : Spelling.didYouMean(name.text(), symbols.variables().keySet()) + "Text goes in quotes.";
        return new CypherError(name.span(), "unknown variable " + quoted, suggestion);
    }
}
