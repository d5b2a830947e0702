package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.syntax.Blending;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Blend;
import org.furql.internal.score.Interpretation;

/** What all parts of one query share while it is compiled: its names, its parameters and its warnings. */
public final class Translation {
    /** Each warning costs a search of the text, and nobody reads more. */
    private static final int MOST_WARNINGS = 20;

    private final Prologue prologue;
    private final QuerySize size;
    private final Vocabulary vocabulary;
    private final Map<Var, Node> parameters;
    private final Interpretation interpretation;
    private final Node quantityProperty;
    private final Set<Var> bound = new HashSet<>();
    private final Map<Var, Span> firstReads = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Span> services = new ArrayList<>();
    private int made;

    public Translation(Prologue prologue, Map<Var, Node> parameters, Interpretation interpretation) {
        this(prologue, parameters, interpretation, Pricing.QUANTITY);
    }

    Translation(Prologue prologue, Map<Var, Node> parameters, Interpretation interpretation, Node quantityProperty) {
        this.quantityProperty = quantityProperty;
        this.prologue = prologue;
        this.size = new QuerySize(prologue.source());
        this.vocabulary = new Vocabulary(prologue);
        this.parameters = parameters;
        this.interpretation = interpretation;
    }

    public Prologue prologue() {
        return prologue;
    }

    public QuerySize size() {
        return size;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    Node quantityProperty() {
        return quantityProperty;
    }

    public Map<Var, Node> parameters() {
        return parameters;
    }

    /** A node of a pattern, or the parameter that replaces it. */
    Node node(Node node) {
        if (node.isTripleTerm()) {
            return NodeFactory.createTripleTerm(triple(node.getTriple()));
        }
        if (!node.isVariable()) {
            return node;
        }
        Var variable = Var.alloc(node);
        bound.add(variable);
        return parameters.getOrDefault(variable, variable);
    }

    /** A variable that an expression or a column reads, or the parameter that replaces it. */
    Node read(Expression.Variable name) {
        if (isScore(name.variable().getVarName())) {
            bound.add(name.variable());
        }
        firstReads.putIfAbsent(name.variable(), name.span());
        return parameters.getOrDefault(name.variable(), name.variable());
    }

    /** Whether QTAWARE may give a column of this name. The data decides whether it does. */
    public boolean isScore(String name) {
        return prologue.quality().isPresent() && name.startsWith(QualityClause.COLUMN);
    }

    private boolean isUsed(Var variable) {
        return bound.contains(variable) || firstReads.containsKey(variable);
    }

    Triple triple(Triple triple) {
        return Triple.create(node(triple.getSubject()), node(triple.getPredicate()), node(triple.getObject()));
    }

    /** A variable that the query gives a value, which no parameter may do as well. */
    Var assigned(Expression.Variable name) {
        if (!node(name.variable()).isVariable()) {
            throw error(
                    name.span(),
                    name.variable() + " is a parameter, so the query cannot give it a value",
                    "Rename the variable, or leave out the parameter.");
        }
        return name.variable();
    }

    /** The live list of the places of SERVICE clauses. */
    List<Span> services() {
        return services;
    }

    public PushDownFilters pushDownFilters() {
        return new PushDownFilters(vocabulary().logic());
    }

    /** A variable that no query can spell. */
    public Var fresh(String purpose) {
        return Var.alloc(ARQConstants.allocVarMarker + purpose + ++made);
    }

    public Interpretation interpretation(Optional<Name> using) {
        if (using.isEmpty()) {
            return interpretation;
        }
        Name name = using.get();
        List<String> known = Stream.of(Interpretation.values()).map(Enum::name).toList();
        String word = name.text().toUpperCase(Locale.ROOT);
        if (!known.contains(word)) {
            throw error(
                    name.span(),
                    "unknown interpretation '" + name.text() + "'",
                    Spelling.didYouMean(word, known) + "USING takes ZADEH, OWA or DECOMPOSITION.");
        }
        return Interpretation.valueOf(word);
    }

    /**
     * A compensating connective.
     *
     * @param weight gives an argument's number, if it is a constant
     */
    public <T> Condition blend(
            Blending kind,
            List<T> arguments,
            Span span,
            Function<T, Optional<Node>> weight,
            Function<T, Condition> condition) {
        boolean weighted = kind != Blending.MEAN;
        String example = weighted ? "Write it like this: " + kind + "(1, c1, 0.5, c2)" : "";
        if (arguments.isEmpty() || (weighted && arguments.size() % 2 != 0)) {
            throw error(span, kind + " takes " + (weighted ? "a weight before each condition" : "conditions"), example);
        }
        List<Double> weights = new ArrayList<>();
        List<Condition> operands = new ArrayList<>();
        for (Iterator<T> each = arguments.iterator(); each.hasNext(); ) {
            weights.add(
                    !weighted
                            ? 1
                            : weight.apply(each.next())
                                    .map(NodeValue::makeNode)
                                    .filter(NodeValue::isNumber)
                                    .map(NodeValue::getDouble)
                                    .orElseThrow(() ->
                                            error(span, "each weight of " + kind + " must be a number", example)));
            operands.add(condition.apply(each.next()));
        }
        try {
            return new Condition.Blended(
                    new Blend.Weighted(Blend.Weighted.Kind.valueOf(weighted ? kind.name() : "WMEAN"), weights),
                    kind.name(),
                    operands);
        } catch (IllegalArgumentException wrong) {
            throw error(span, String.valueOf(wrong.getMessage()), example);
        }
    }

    /** {@code quantifier OF (conditions)}. */
    public Condition among(Name quantifier, Optional<Name> using, List<Condition> conditions) {
        Interpretation chosen = interpretation(using);
        return new Condition.Blended(
                new Blend.Quantified(vocabulary.quantifier(quantifier), chosen), quantifier.text() + " OF", conditions);
    }

    QueryError error(Span span, String problem, String mend) {
        return prologue.source().error(span, problem, mend);
    }

    public void warn(Span span, String problem, String mend) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(String.valueOf(error(span, problem, mend).getMessage()));
        }
    }

    /** To be asked last, when every variable has been seen. */
    Var degreeColumn() {
        String name = "degree";
        while (isUsed(Var.alloc(name))) {
            name = "_" + name;
        }
        return Var.alloc(name);
    }

    /** To be asked last, when every variable has been seen. */
    public List<String> warnings() {
        List<String> known = bound.stream().map(Var::toString).toList();
        firstReads.forEach((variable, span) -> {
            if (!bound.contains(variable) && !parameters.containsKey(variable) && warnings.size() < MOST_WARNINGS) {
                String mend = variable.getVarName().equals("degree")
                        ? "SELECT adds the degree by itself. DEGREE() reads it, and CUT drops weak answers."
                        : Spelling.didYouMean(variable.toString(), known).strip();
                warn(span, "nothing binds " + variable, mend);
            }
        });
        Stream<String> idle = parameters.keySet().stream()
                .filter(parameter -> !isUsed(parameter))
                .map(parameter -> "the query has no variable " + parameter + ", so that parameter changes nothing")
                .sorted();
        return Stream.concat(warnings.stream(), idle).toList();
    }
}
