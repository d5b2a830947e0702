package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.furql.internal.function.SimilarityFunction;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;
import org.furql.internal.regex.CancellableFunctions;
import org.furql.internal.walk.WalkFunction;
import org.jspecify.annotations.Nullable;

/** Turns an expression into a condition or a value, as its place calls for. */
final class TranslateExpressions {
    private static final NodeValue ONE = NodeValue.makeDouble(1);
    private static final NodeValue ZERO = NodeValue.makeDouble(0);

    private final Translation translation;
    private final @Nullable GroupParts group;

    /** Only in HAVING and GRADE BY. */
    private final @Nullable SelectNames names;

    /** How many of SELECT's columns are in sight: all for HAVING itself, and the earlier ones for a column. */
    private final int columns;

    /** Whether a statement here gives the group its degree, as in HAVING. Elsewhere it is a value. */
    private final boolean having;

    private TranslateExpressions(
            Translation translation,
            @Nullable GroupParts group,
            @Nullable SelectNames names,
            int columns,
            boolean having) {
        this.having = having;
        this.translation = translation;
        this.group = group;
        this.names = names;
        this.columns = columns;
    }

    /** Where neither aggregates nor statements may stand. */
    static TranslateExpressions overRows(Translation translation) {
        return new TranslateExpressions(translation, null, null, 0, false);
    }

    /** Where both may stand. */
    static TranslateExpressions overGroups(Translation translation, GroupParts group) {
        return new TranslateExpressions(translation, group, null, 0, false);
    }

    /** The same with SELECT's names: in HAVING, or else in GRADE BY. */
    static TranslateExpressions withNames(
            Translation translation, GroupParts group, SelectNames names, boolean having) {
        return new TranslateExpressions(translation, group, names, Integer.MAX_VALUE, having);
    }

    /** The expressions right under this one that are evaluated for the same row. */
    static List<Expression> operandsOf(Expression expression) {
        if (expression instanceof Expression.And and) {
            return and.operands();
        } else if (expression instanceof Expression.Or or) {
            return or.operands();
        } else if (expression instanceof Expression.Not not) {
            return List.of(not.operand());
        } else if (expression instanceof Expression.Call call) {
            return call.arguments();
        } else if (expression instanceof Expression.FunctionCall call) {
            return call.arguments();
        } else if (expression instanceof Expression.Blend blend) {
            return blend.arguments();
        } else if (expression instanceof Expression.Among among) {
            return among.conditions();
        }
        return expression instanceof Expression.Is is ? List.of(is.value()) : List.of();
    }

    Condition condition(Expression expression) {
        if (expression instanceof Expression.And and) {
            return new Condition.And(
                    and.operands().stream().map(this::condition).toList());
        } else if (expression instanceof Expression.Or or) {
            return new Condition.Or(or.operands().stream().map(this::condition).toList());
        } else if (expression instanceof Expression.Not not) {
            return new Condition.Not(condition(not.operand()));
        }
        translation.size().addCondition();
        if (expression instanceof Expression.Exists exists) {
            return new Condition.Exists(pattern(exists));
        } else if (expression instanceof Expression.Is is) {
            Value judged = value(is.value());
            return translation.vocabulary().is(judged, is.hedges(), is.term(), () -> predicateOf(judged));
        } else if (expression instanceof Expression.Blend blend) {
            return translation.blend(
                    blend.kind(),
                    blend.arguments(),
                    blend.span(),
                    weight -> Optional.of(value(weight).expr())
                            .filter(Expr::isConstant)
                            .map(number -> number.getConstant().asNode()),
                    this::condition);
        } else if (expression instanceof Expression.Among among) {
            return translation.among(
                    among.quantifier(),
                    among.using(),
                    among.conditions().stream().map(this::condition).toList());
        } else if (expression instanceof Expression.Statement statement) {
            return statement(statement);
        } else if (expression instanceof Expression.Call call && isFuzzy(call)) {
            Map<Var, Value.Hole> holes = new LinkedHashMap<>();
            return new Condition.Chosen(new Value(chosenDegree(call, holes), holes, text(call)));
        }
        return new Condition.Crisp(value(expression));
    }

    Value value(Expression expression) {
        Map<Var, Value.Hole> holes = new LinkedHashMap<>();
        return new Value(expr(expression, holes), holes, text(expression));
    }

    /** A number, or the degree of a condition. Unlike elsewhere, EXISTS has the degree of its best match. */
    Value degree(Expression expression) {
        if (!(expression instanceof Expression.Exists
                || expression instanceof Expression.And
                || expression instanceof Expression.Or
                || expression instanceof Expression.Not)) {
            return value(expression);
        }
        Map<Var, Value.Hole> holes = new LinkedHashMap<>();
        return new Value(hole(new Value.DegreeOf(condition(expression)), holes), holes, text(expression));
    }

    private String text(Expression expression) {
        return translation.prologue().source().onOneLine(expression.span());
    }

    private List<TermFitter.Values> predicateOf(Value judged) {
        return judged
                .asVariable()
                .flatMap(translation.objects()::predicateOf)
                .map(predicate -> predicate.isVariable() ? translation.node(predicate) : predicate)
                .filter(Node::isURI)
                .map(translation::valuesOf)
                .stream()
                .toList();
    }

    /** Whether the expression, read as a condition, rests on a term or a statement. */
    static boolean isFuzzy(Expression expression) {
        if (expression instanceof Expression.Call call) {
            return branchesOf(call).stream().anyMatch(TranslateExpressions::isFuzzy);
        }
        return expression instanceof Expression.Is
                || expression instanceof Expression.Statement
                || expression instanceof Expression.Blend
                || expression instanceof Expression.Among
                || (!(expression instanceof Expression.FunctionCall)
                        && operandsOf(expression).stream().anyMatch(TranslateExpressions::isFuzzy));
    }

    /** The arguments among which IF or COALESCE chooses. */
    private static List<Expression> branchesOf(Expression.Call call) {
        return switch (call.function()) {
            case IF -> call.arguments().subList(1, 3);
            case COALESCE -> call.arguments();
            default -> List.of();
        };
    }

    /** The call with the degree of each branch in the branch's place. */
    private Expr chosenDegree(Expression.Call call, Map<Var, Value.Hole> holes) {
        int firstBranch = call.arguments().size() - branchesOf(call).size();
        List<Expr> arguments = new ArrayList<>();
        for (Expression argument : call.arguments()) {
            if (arguments.size() < firstBranch) {
                arguments.add(expr(argument, holes));
            } else if (argument instanceof Expression.Constant constant) {
                arguments.add(constantDegree(NodeValue.makeNode(constant.node())));
            } else {
                arguments.add(hole(new Value.DegreeOf(condition(argument)), holes));
            }
        }
        return Functions.call(call.function(), arguments, translation.prologue().base());
    }

    /** In {@code COALESCE(?age IS young, 0.5)}, the number is a degree. */
    private static Expr constantDegree(NodeValue constant) {
        boolean degree = constant.isNumber() && constant.getDouble() >= 0 && constant.getDouble() <= 1;
        return degree ? constant : new E_If(constant, ONE, ZERO);
    }

    private Condition statement(Expression.Statement statement) {
        if (group == null) {
            throw translation.error(
                    statement.span(),
                    "a quantified statement can only stand in HAVING, SELECT, GRADE BY or ORDER BY",
                    "Write it like this: GROUP BY ?a HAVING most(?b) ARE ( … ). A subquery can hold that.");
        }
        int position = group.add(statement, having);
        Statement added = group.statements().get(position);
        if (names != null) {
            names.warnOfUnseen(added.pattern(), statement.span(), true);
        }
        return added.value()
                .<Condition>map(truth ->
                        new Condition.Chosen(Value.of(new ExprVar(truth)).writtenAs(text(statement))))
                .orElse(new Condition.Truth(position));
    }

    private Plan pattern(Expression.Exists exists) {
        Plan pattern = new TranslatePatterns(translation).correlated(exists.pattern());
        if (names != null) {
            names.warnOfUnseen(pattern, exists.span(), false);
        }
        return pattern;
    }

    private Expr variable(Expression.Variable name, Map<Var, Value.Hole> holes) {
        Optional<SelectNames.Definition> column = names == null ? Optional.empty() : names.resolve(name, columns);
        return column.isEmpty()
                ? ExprLib.nodeToExpr(translation.read(name))
                : new TranslateExpressions(
                                translation, group, names, column.get().position(), false)
                        .expr(column.get().expression(), holes);
    }

    private Expr expr(Expression expression, Map<Var, Value.Hole> holes) {
        if (expression instanceof Expression.Variable variable) {
            return variable(variable, holes);
        } else if (expression instanceof Expression.Constant constant) {
            return NodeValue.makeNode(constant.node());
        } else if (expression instanceof Expression.RowDegree) {
            return hole(new Value.RowDegree(), holes);
        } else if (expression instanceof Expression.Exists exists) {
            return hole(new Value.HasMatch(pattern(exists)), holes);
        } else if (expression instanceof Expression.Aggregate aggregate) {
            return aggregate(aggregate);
        } else if (!(expression instanceof Expression.Call) && isFuzzy(expression)) {
            return hole(new Value.DegreeOf(condition(expression)), holes);
        }
        List<Expr> operands =
                operandsOf(expression).stream().map(each -> expr(each, holes)).toList();
        try {
            return operation(expression, operands);
        } catch (ExprException | QueryBuildException refused) {
            String reason = String.valueOf(refused.getMessage());
            throw translation.error(
                    expression.span(), reason.lines().findFirst().orElse(reason), "");
        }
    }

    private Expr operation(Expression expression, List<Expr> operands) {
        if (expression instanceof Expression.And) {
            return Functions.balanced(operands, E_LogicalAnd::new);
        } else if (expression instanceof Expression.Or) {
            return Functions.balanced(operands, E_LogicalOr::new);
        } else if (expression instanceof Expression.Call call) {
            return Functions.call(
                    call.function(), operands, translation.prologue().base());
        } else if (expression instanceof Expression.FunctionCall call) {
            return call.iri().startsWith(WalkFunction.NAMESPACE)
                    ? ownFunction(call, operands)
                    : extension(call, operands);
        }
        return new E_LogicalNot(operands.get(0));
    }

    private Expr ownFunction(Expression.FunctionCall call, List<Expr> operands) {
        String name = call.iri().substring(WalkFunction.NAMESPACE.length());
        if (SimilarityFunction.NAMES.contains(name)) {
            if (operands.size() != 2) {
                throw translation.error(
                        call.span(),
                        "fz:" + name + " takes two arguments",
                        "Write it like this: fz:" + name + "(?a, ?b)");
            }
            return new SimilarityFunction(name, operands.get(0), operands.get(1));
        } else if (!WalkFunction.NAMES.contains(name)) {
            List<String> known = Stream.concat(WalkFunction.NAMES.stream().sorted(), SimilarityFunction.NAMES.stream())
                    .toList();
            throw translation.error(
                    call.span(),
                    "unknown function fz:" + name,
                    Spelling.didYouMean(name, known) + "There are fz:" + String.join(", fz:", known) + ".");
        }
        if (operands.size() != 1) {
            throw translation.error(
                    call.span(), "fz:" + name + " takes one argument", "Bind a path with PATH ?p { … }.");
        }
        return new WalkFunction(name, translation.logic(), operands.get(0));
    }

    private Expr extension(Expression.FunctionCall call, List<Expr> operands) {
        if (FunctionRegistry.get().get(call.iri()) == null) {
            translation.warn(call.span(), "unknown function <" + call.iri() + ">: each call is an error", "");
        }
        E_Function function = new E_Function(call.iri(), new ExprList(operands));
        function.buildFunction(CancellableFunctions.addTo(ARQ.getContext().copy()));
        return function;
    }

    private Expr aggregate(Expression.Aggregate aggregate) {
        if (group == null) {
            throw translation.error(
                    aggregate.span(),
                    "an aggregate cannot stand here",
                    "Aggregates belong in SELECT, HAVING, GRADE BY and ORDER BY, and not inside each other.");
        }
        return new ExprVar(group.add(aggregate));
    }

    private Expr hole(Value.Hole hole, Map<Var, Value.Hole> holes) {
        Var variable = translation.fresh("hole");
        holes.put(variable, hole);
        return new ExprVar(variable);
    }
}
