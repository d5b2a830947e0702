package org.furql.internal.why;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.explain.ExpressionText;
import org.furql.internal.formula.CypherText;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.formula.StoredNode;
import org.furql.internal.formula.TermValues;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Blend;
import org.furql.internal.score.Group;
import org.furql.internal.score.Interpretation;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Quantifier;
import org.furql.internal.value.Values;
import org.furql.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** Words for the parts of a degree, in the query's language. */
public final class Captions {
    private static final List<String> NAMING = List.of("name", "title", "label", "id");

    private final Prologue prologue;
    private final Logic logic;
    private final Optional<PropertyGraph> cypher;
    private final Function<Node, String> spelling;
    private @Nullable ExpressionText expressions;

    /** The property graph is given for a FUDGE query. The function spells a term as the table of answers does. */
    public Captions(Prologue prologue, Logic logic, Optional<PropertyGraph> cypher, Function<Node, String> spelling) {
        this.spelling = spelling;
        this.prologue = prologue;
        this.logic = logic;
        this.cypher = cypher;
    }

    /** In FUDGE, a node goes by its name. */
    public String term(Node term) {
        if (term.isVariable()) {
            String name = Var.isNamedVar(term) ? term.getName() : "";
            return cypher.isPresent() ? "(" + name + ")" : name.isEmpty() ? "[]" : "?" + name;
        } else if (cypher.isEmpty()) {
            return spelling.apply(term);
        }
        PropertyGraph graph = cypher.get();
        Object value = TermValues.value(term, () -> graph);
        if (!(value instanceof StoredNode node)) {
            return CypherText.of(value);
        }
        return "("
                + NAMING.stream()
                        .map(node::get)
                        .filter(Values::isSimple)
                        .map(Values::text)
                        .findFirst()
                        .orElseGet(() -> spelling.apply(term))
                + ")";
    }

    public String triple(Triple triple) {
        String subject = term(triple.getSubject());
        if (cypher.isEmpty()) {
            return subject + " " + term(triple.getPredicate()) + " " + term(triple.getObject());
        }
        Names names = cypher.get().names();
        if (triple.getPredicate().equals(RDF.Nodes.type) && triple.getObject().isURI()) {
            return subject + ":" + names.name(triple.getObject());
        }
        String key = triple.getPredicate().isVariable()
                ? "_"
                : triple.getPredicate().equals(Mapping.ID) ? "id" : names.name(triple.getPredicate());
        return subject
                + (triple.getObject().isLiteral() ? "." + key + " = " : "-[:" + key + "]->")
                + term(triple.getObject());
    }

    /** A triple pattern or a path, with the values that the function gives its variables. Empty for any other plan. */
    public Optional<String> pattern(Plan plan, UnaryOperator<Node> values) {
        if (plan instanceof Plan.Path path) {
            String written = written(path.span());
            return Optional.of(term(values.apply(path.subject()))
                    + (cypher.isPresent() ? written : " " + written + " ")
                    + term(values.apply(path.object())));
        }
        List<Edge> edges = plan instanceof DefinedEdge defined
                ? List.of(defined.edge())
                : plan instanceof Plan.Match match && match.filters().isEmpty() ? match.edges() : List.of();
        return edges.size() == 1 ? Optional.of(edge(edges.get(0), values)) : Optional.empty();
    }

    private String edge(Edge edge, UnaryOperator<Node> values) {
        Triple written = edge.triple();
        Triple triple = Triple.create(
                values.apply(written.getSubject()),
                values.apply(written.getPredicate()),
                values.apply(written.getObject()));
        boolean property = cypher.isPresent()
                && edge.role().equals(Role.CRISP)
                && triple.getPredicate().isURI()
                && triple.getObject().isVariable();
        return property
                ? term(triple.getSubject()) + "." + cypher.get().names().name(triple.getPredicate())
                : triple(triple);
    }

    public String path(Walk walk) {
        return "the path from " + term(walk.start()) + " to " + term(walk.end()) + ", of length "
                + number(walk.length()) + " and strength " + number(walk.strength(logic));
    }

    /** A term's condition, with the value that it judges. */
    public String is(Value expression, String name, @Nullable Node value) {
        String judged = expression.text().isEmpty() ? expressions().value(expression) : expression.text();
        return (value == null ? judged : expression.expr().isConstant() ? term(value) : judged + " = " + term(value))
                + " IS " + name;
    }

    /** A variable or a property with its value. One that the compiler has made shows only the value. */
    public String operand(Value variable, @Nullable Node value) {
        Var held = variable.expr().asVar();
        String name = variable.holes().get(held) instanceof Value.Property property
                ? property.key().getLocalName()
                : !Var.isNamedVar(held) ? "" : cypher.isPresent() ? held.getVarName() : held.toString();
        return value == null
                ? ("no " + name).strip() + " value"
                : name.isEmpty() ? term(value) : name + " = " + term(value);
    }

    public String blend(Condition.Blended blended) {
        if (blended.blend() instanceof Blend.Quantified among) {
            return blended.name() + " these, USING " + among.interpretation();
        }
        String weights = ((Blend.Weighted) blended.blend())
                .weights().stream().map(Captions::number).collect(Collectors.joining(", "));
        return blended.name().equals("MEAN") ? "MEAN" : blended.name() + " with the weights " + weights;
    }

    public String condition(Condition condition) {
        return condition.values().stream()
                .map(Value::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> condition instanceof Condition.Is is
                        ? text + " IS " + is.name()
                        : condition instanceof Condition.Belongs belongs ? text + " IS " + belongs.name() : text)
                .orElseGet(() -> expressions().condition(condition));
    }

    /** A path's condition, as the query has it. */
    public String written(Span span) {
        return prologue.source().onOneLine(span);
    }

    /** With its arithmetic for one group. */
    public String statement(Statement statement, Group group, double truth) {
        String over = statement.over().stream()
                .map(variable -> cypher.isPresent() ? variable.getVarName() : variable.toString())
                .collect(Collectors.joining(", "));
        return statement.name() + "(" + over + ") USING " + statement.interpretation() + ": "
                + arithmetic(statement, group, truth);
    }

    private String arithmetic(Statement statement, Group group, double truth) {
        Quantifier quantifier = statement.quantifier();
        double counted = Interpretation.counted(quantifier, group, logic);
        double all = DoubleStream.of(group.degreesB()).sum();
        double amount = quantifier.relative() && all > 0 ? counted / all : counted;
        String sums = !quantifier.relative()
                ? "Σ μA"
                : "Σ " + (logic == Logic.GOEDEL ? "min(μA, μB)" : "(μA and μB)") + " / Σ μB = " + number(counted)
                        + " / " + number(all);
        String zadeh = sums + " = " + number(amount) + ", and " + statement.name() + "(" + number(amount) + ") = "
                + number(quantifier.degree(amount));
        return switch (statement.interpretation()) {
            case ZADEH -> zadeh;
            case OWA -> "the weighted average of max(1 − μB, μA) is " + number(truth) + "; by ZADEH, " + zadeh;
            case DECOMPOSITION ->
                "enough members have max(1 − μB, μA) of " + number(truth) + " or more; by ZADEH, " + zadeh;
        };
    }

    public static String number(double number) {
        return new BigDecimal(number)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    private ExpressionText expressions() {
        expressions = expressions == null ? new ExpressionText(prologue) : expressions;
        return expressions;
    }
}
