package org.furql.internal.why;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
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
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Blend;
import org.furql.internal.score.Logic;
import org.furql.internal.value.Values;
import org.furql.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/** Words for the parts of a degree, in the query's language. */
public final class Captions {
    private static final List<String> NAMING = List.of("name", "title", "label", "id");

    private final Prologue prologue;
    private final Logic logic;
    private final Optional<PropertyGraph> cypher;
    private @Nullable ExpressionText expressions;

    /** The property graph is given for a FUDGE query. */
    public Captions(Prologue prologue, Logic logic, Optional<PropertyGraph> cypher) {
        this.prologue = prologue;
        this.logic = logic;
        this.cypher = cypher;
    }

    /** In FUDGE, a node goes by its name. */
    public String term(Node term) {
        if (cypher.isEmpty()) {
            return expressions().node(term);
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
                        .orElseGet(() -> expressions().node(term))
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
        String key = triple.getPredicate().equals(Mapping.ID) ? "id" : names.name(triple.getPredicate());
        return subject
                + (triple.getObject().isLiteral() ? "." + key + " = " : "-[:" + key + "]->")
                + term(triple.getObject());
    }

    public String path(Walk walk) {
        Node end = walk.legs().isEmpty()
                ? walk.start()
                : walk.legs().get(walk.legs().size() - 1).end();
        return "the path from " + term(walk.start()) + " to " + term(end) + ", of length " + number(walk.length())
                + " and strength " + number(walk.strength(logic));
    }

    /** A term's condition, with the value that it judges. */
    public String is(Value expression, String name, @Nullable Node value) {
        String judged = expressions().value(expression);
        return (value == null ? judged : expression.expr().isConstant() ? term(value) : judged + " = " + term(value))
                + " IS " + name;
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
        return expressions().condition(condition);
    }

    /** A path's condition, as the query has it. */
    public String written(Span span) {
        return prologue.source().at(span).replaceAll("\\s+", " ");
    }

    public String statement(Statement statement) {
        String over = statement.over().stream()
                .map(variable -> cypher.isPresent() ? variable.getVarName() : variable.toString())
                .collect(Collectors.joining(", "));
        return statement.name() + "(" + over + ") USING " + statement.interpretation();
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
