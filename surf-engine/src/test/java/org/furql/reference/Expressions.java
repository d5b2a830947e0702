package org.furql.reference;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.NodeUtils;
import org.furql.internal.parser.syntax.Blending;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;

/** Evaluates expressions for one row, and for the members of its group where it stands for one. */
record Expressions(Context context, Row row, List<Row> members) {
    /** The degrees that a condition may have. An error is anything from 0 to 1. */
    private record Truth(double least, double most) {
        static final Truth ERROR = new Truth(0, 1);

        static Truth of(double degree) {
            return new Truth(degree, degree);
        }

        Truth and(Truth other, Norm norm) {
            return new Truth(norm.and(least, other.least), norm.and(most, other.most));
        }

        Truth or(Truth other, Norm norm) {
            return new Truth(norm.or(least, other.least), norm.or(most, other.most));
        }

        Truth not() {
            return new Truth(1 - most, 1 - least);
        }
    }

    /** The degree that FILTER and HAVING take. */
    double degree(Expression condition) {
        return truth(condition, true).least();
    }

    /** What GRADE BY makes of the expression, which is 0 for an error. */
    double grade(Expression expression) {
        if (expression instanceof Expression.Exists
                || expression instanceof Expression.And
                || expression instanceof Expression.Or
                || expression instanceof Expression.Not) {
            Truth truth = truth(expression, true);
            return truth.least() == truth.most() ? truth.least() : 0;
        }
        double degree = value(expression)
                .map(NodeValue::makeNode)
                .map(value -> value.isNumber() ? value.getDouble() : value.isBoolean() && value.getBoolean() ? 1 : 0)
                .orElse(0.0);
        if (degree < 0 || degree > 1 + Row.TOLERANCE) {
            throw new NoVerdict("a number that is no degree ends the query");
        }
        return degree;
    }

    /** The value, or nothing for an error. */
    Optional<Node> value(Expression expression) {
        if (expression instanceof Expression.Variable variable) {
            return Optional.ofNullable(row.values().get(variable.variable()));
        } else if (expression instanceof Expression.Constant constant) {
            return Optional.of(constant.node());
        } else if (expression instanceof Expression.RowDegree) {
            return Optional.of(NodeValue.makeDouble(row.degree()).asNode());
        } else if (expression instanceof Expression.Call call) {
            return CrispFunctions.call(
                    call.function(), call.arguments().stream().map(this::value).toList());
        } else if (expression instanceof Expression.Aggregate aggregate) {
            return aggregate(aggregate);
        } else if (expression instanceof Expression.FunctionCall call) {
            return measure(call);
        }
        boolean fuzzy = isFuzzy(expression);
        Truth truth = truth(expression, fuzzy);
        if (truth.least() == truth.most()) {
            return Optional.of(
                    (fuzzy ? NodeValue.makeDouble(truth.least()) : NodeValue.makeBoolean(truth.least() > 0)).asNode());
        } else if (!truth.equals(Truth.ERROR)) {
            throw new NoVerdict("the value of a condition that an error leaves partly open");
        }
        return Optional.empty();
    }

    /** The expression and all that it encloses, apart from patterns. */
    static Stream<Expression> parts(Expression expression) {
        List<Expression> operands = List.of();
        if (expression instanceof Expression.And and) {
            operands = and.operands();
        } else if (expression instanceof Expression.Or or) {
            operands = or.operands();
        } else if (expression instanceof Expression.Not not) {
            operands = List.of(not.operand());
        } else if (expression instanceof Expression.Is is) {
            operands = List.of(is.value());
        } else if (expression instanceof Expression.Call call) {
            operands = call.arguments();
        } else if (expression instanceof Expression.Blend blend) {
            operands = blend.arguments();
        } else if (expression instanceof Expression.Among among) {
            operands = among.conditions();
        }
        return Stream.concat(Stream.of(expression), operands.stream().flatMap(Expressions::parts));
    }

    private static boolean isFuzzy(Expression expression) {
        if (expression instanceof Expression.And and) {
            return and.operands().stream().anyMatch(Expressions::isFuzzy);
        } else if (expression instanceof Expression.Or or) {
            return or.operands().stream().anyMatch(Expressions::isFuzzy);
        } else if (expression instanceof Expression.Not not) {
            return isFuzzy(not.operand());
        }
        return expression instanceof Expression.Is
                || expression instanceof Expression.Statement
                || expression instanceof Expression.Blend
                || expression instanceof Expression.Among;
    }

    private Truth truth(Expression condition, boolean gradedExists) {
        if (condition instanceof Expression.And and) {
            return and.operands().stream()
                    .map(it -> truth(it, gradedExists))
                    .reduce(Truth.of(1), (a, b) -> a.and(b, context.norm()));
        } else if (condition instanceof Expression.Or or) {
            return or.operands().stream()
                    .map(it -> truth(it, gradedExists))
                    .reduce(Truth.of(0), (a, b) -> a.or(b, context.norm()));
        } else if (condition instanceof Expression.Not not) {
            return truth(not.operand(), gradedExists).not();
        } else if (condition instanceof Expression.Exists exists) {
            double best = Row.best(Patterns.rows(exists.pattern(), context.substituting(row.values())).stream());
            return Truth.of(gradedExists ? best : Math.ceil(best));
        } else if (condition instanceof Expression.Blend || condition instanceof Expression.Among) {
            return compensating(condition);
        } else if (condition instanceof Expression.Is is
                && context.valueTerm(is.term()).isPresent()) {
            return value(is.value())
                    .flatMap(value ->
                            Formulas.membership(context.valueTerm(is.term()).get(), value))
                    .map(degree -> Truth.of(Formulas.hedged(is.hedges(), degree)))
                    .orElse(Truth.ERROR);
        } else if (condition instanceof Expression.Is is) {
            return value(is.value())
                    .flatMap(Expressions::number)
                    .map(x ->
                            Truth.of(Formulas.hedged(is.hedges(), Formulas.membership(context.declared(is.term()), x))))
                    .orElse(Truth.ERROR);
        } else if (condition instanceof Expression.Statement statement) {
            return Truth.of(statement(statement));
        }
        return value(condition)
                .flatMap(CrispFunctions::effectiveBoolean)
                .map(holds -> Truth.of(holds ? 1 : 0))
                .orElse(Truth.ERROR);
    }

    /** Tries each operand at both its ends. A peaked quantifier may be highest between them. */
    private Truth compensating(Expression connective) {
        List<Expression> arguments = connective instanceof Expression.Among among
                ? among.conditions()
                : ((Expression.Blend) connective).arguments();
        List<List<Double>> corners = List.of(List.of());
        for (int i = 0; i < arguments.size(); i++) {
            boolean weight =
                    connective instanceof Expression.Blend blend && blend.kind() != Blending.MEAN && i % 2 == 0;
            Truth truth = weight
                    ? Truth.of(
                            value(arguments.get(i)).flatMap(Expressions::number).orElseThrow())
                    : truth(arguments.get(i), true);
            corners = corners.stream()
                    .flatMap(corner -> Stream.of(truth.least(), truth.most())
                            .distinct()
                            .map(end -> Stream.concat(corner.stream(), Stream.of(end))
                                    .toList()))
                    .toList();
        }
        if (corners.size() > 1
                && connective instanceof Expression.Among among
                && context.declared(among.quantifier()).shape() == Declaration.Shape.PEAKED) {
            throw new NoVerdict("a peaked quantifier over an error");
        }
        DoubleSummaryStatistics degrees = corners.stream()
                .mapToDouble(corner -> connective instanceof Expression.Among among
                        ? Formulas.truth(
                                among.using().map(Name::text).orElse(context.interpretation()),
                                context.declared(among.quantifier()),
                                corner.stream()
                                        .map(a -> new Formulas.Member(1, a))
                                        .toList(),
                                context.norm())
                        : Formulas.blend(((Expression.Blend) connective).kind(), corner))
                .summaryStatistics();
        return new Truth(degrees.getMin(), degrees.getMax());
    }

    static Optional<Double> number(Node node) {
        NodeValue value = NodeValue.makeNode(node);
        if (value.isGYear() || value.isDate() || value.isDateTime()) {
            return Optional.of((double) value.getDateTime().getYear());
        }
        return value.isNumber() ? Optional.of(value.getDouble()) : Optional.empty();
    }

    private Optional<Node> measure(Expression.FunctionCall call) {
        if (call.iri().matches(".*:(similarity|editSimilarity|cosine)")) {
            List<String> texts = call.arguments().stream()
                    .flatMap(argument -> value(argument).stream())
                    .filter(term -> term.isLiteral() && (NodeUtils.isSimpleString(term) || NodeUtils.hasLang(term)))
                    .map(Node::getLiteralLexicalForm)
                    .toList();
            return Optional.of(texts)
                    .filter(both -> both.size() == 2)
                    .map(both -> switch (call.iri().replaceFirst(".*:", "")) {
                        case "similarity" -> Formulas.similarity(both.get(0), both.get(1));
                        case "editSimilarity" -> Formulas.editSimilarity(both.get(0), both.get(1));
                        default -> Formulas.cosine(both.get(0), both.get(1));
                    })
                    .filter(Double::isFinite)
                    .map(number -> NodeValue.makeDouble(number).asNode());
        }
        if (call.arguments().stream().findFirst().flatMap(this::value).orElse(Node.ANY) instanceof Walk.Value path) {
            return Optional.ofNullable(
                    path.get().functions().get(NodeFactory.createURI(call.iri()).getLocalName()));
        }
        throw new UnsupportedOperationException("the reference does not evaluate " + call);
    }

    private Optional<Node> aggregate(Expression.Aggregate aggregate) {
        if (aggregate.argument().isEmpty()) {
            Stream<Map<Var, Node>> all = members.stream().map(Row::values);
            return Optional.of(NodeValue.makeInteger((aggregate.distinct() ? all.distinct() : all).count())
                    .asNode());
        }
        return CrispFunctions.aggregate(
                aggregate,
                members.stream()
                        .map(member -> new Expressions(context, member, List.of())
                                .value(aggregate.argument().get()))
                        .toList());
    }

    private double statement(Expression.Statement statement) {
        Map<List<Node>, Formulas.Member> set = new HashMap<>();
        for (Row member : members) {
            List<Node> x = statement.over().stream()
                    .map(variable -> Optional.ofNullable(member.values().get(variable.variable()))
                            .orElseThrow(() -> new NoVerdict("an unbound x")))
                    .toList();
            List<Row> right = Patterns.unfiltered(statement.pattern(), context.withConstants(member.values()));
            double flat = Row.best(Patterns.matches(member, right, statement.pattern(), context).stream());
            if (flat != Row.best(Patterns.rows(statement.pattern(), context.substituting(member.values())).stream())) {
                throw new NoVerdict("A sees all of B's variables, but not in B OPTIONAL { A }");
            }
            set.merge(
                    x,
                    new Formulas.Member(member.degree(), flat),
                    (one, other) -> new Formulas.Member(Math.max(one.b(), other.b()), Math.max(one.a(), other.a())));
        }
        return Formulas.truth(
                statement.using().map(Name::text).orElse(context.interpretation()),
                context.declared(statement.quantifier()),
                List.copyOf(set.values()),
                context.norm());
    }
}
