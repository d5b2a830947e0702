package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.HashMap;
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
import java.util.function.Supplier;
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
import org.furql.internal.parser.syntax.Definition;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.DefinedRelation;
import org.furql.internal.plan.Distribution;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Blend;
import org.furql.internal.score.Interpretation;
import org.furql.internal.score.Logic;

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
    private final Set<String> warnings;
    private final List<Span> services;
    private final TermFitter fitter;
    private final Definitions definitions;
    private final ObjectsInScope objects = new ObjectsInScope();
    /** For the body of a definition, that one, and the translation of the query. */
    private final Optional<Definition> within;

    private final Translation root;
    private final Set<Var> parametersOfBodies = new HashSet<>();
    private Set<Var> lateral = Set.of();
    private int made;

    /**
     * Checks the declarations.
     *
     * @param data what terms are fitted to, once the query runs
     */
    public Translation(
            Prologue prologue,
            Map<Var, Node> parameters,
            Interpretation interpretation,
            Node quantityProperty,
            Optional<Distribution.Source> data) {
        this.quantityProperty = quantityProperty;
        this.prologue = prologue;
        this.parameters = parameters;
        this.interpretation = interpretation;
        size = new QuerySize(prologue.source());
        warnings = new LinkedHashSet<>();
        services = new ArrayList<>();
        within = Optional.empty();
        root = this;
        fitter = new TermFitter(prologue, data);
        definitions = new Definitions(this, prologue);
        vocabulary = new Vocabulary(prologue, fitter, definitions::valuesOf);
        vocabulary.fitAll();
        definitions.compileAll(prologue);
    }

    private Translation(Translation query, Definition definition, Prologue declaring) {
        root = query;
        within = Optional.of(definition);
        prologue = declaring;
        vocabulary = query.vocabulary.of(declaring);
        parameters = new HashMap<>(query.parameters);
        parameters.keySet().retainAll(definition.parameters());
        query.parametersOfBodies.addAll(parameters.keySet());
        size = query.size;
        interpretation = query.interpretation;
        quantityProperty = query.quantityProperty;
        warnings = query.warnings;
        services = query.services;
        fitter = query.fitter;
        definitions = query.definitions;
    }

    /** Gives a file of terms back, unless its declarations are at fault. */
    public static Prologue checked(Prologue terms) {
        terms.quality().ifPresent(clause -> {
            throw terms.source()
                    .error(clause.span(), "QTAWARE belongs to one query", "Write it before SELECT or MATCH.");
        });
        return new Translation(terms, Map.of(), Interpretation.ZADEH, Pricing.QUANTITY, Optional.empty()).prologue;
    }

    /** A body has variables of its own, and the names of the text that it stands in. */
    Translation forBodyOf(Definition definition, Prologue declaring) {
        return new Translation(this, definition, declaring);
    }

    public Logic logic() {
        return root.vocabulary.logic();
    }

    public TermFitter fitter() {
        return fitter;
    }

    ObjectsInScope objects() {
        return objects;
    }

    /** The relation that the predicate stands for here, if it is a defined one. */
    public Optional<DefinedRelation> definition(Node predicate) {
        return definitions.find(predicate, within);
    }

    /** For the query itself, which sees all definitions. */
    public boolean isDefined(Node predicate) {
        return definitions.predicates().anyMatch(predicate::equals);
    }

    public boolean hasDefinitions() {
        return definitions.predicates().findAny().isPresent();
    }

    public TermFitter.Values valuesOf(Node predicate) {
        return new TermFitter.Values(predicate, definition(predicate));
    }

    /** The plan of one triple pattern, whose predicate may be a defined one. */
    public Plan matching(Edge edge) {
        Triple triple = edge.triple();
        return definition(triple.getPredicate())
                .<Plan>map(relation -> new DefinedEdge(triple.getSubject(), relation, triple.getObject(), edge.role()))
                .orElseGet(() -> new Plan.Match(List.of(edge), List.of()));
    }

    /** The variables of the rows that the LATERAL groups around this place run for. */
    Set<Var> lateral() {
        return lateral;
    }

    <T> T seeing(Set<Var> outer, Supplier<T> translation) {
        Set<Var> before = lateral;
        lateral = outer;
        T result = translation.get();
        lateral = before;
        return result;
    }

    /** The parameters that the bodies of definitions have taken. */
    public Set<Var> parametersOfBodies() {
        return parametersOfBodies;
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
        return new PushDownFilters(logic());
    }

    /** A variable that no query can spell. */
    public Var fresh(String purpose) {
        return Var.alloc(ARQConstants.allocVarMarker + purpose + ++root.made);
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

    QueryError error(Span span, String problem, String suggestion) {
        return prologue.source().error(span, problem, suggestion);
    }

    public void warn(Span span, String problem, String suggestion) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(String.valueOf(error(span, problem, suggestion).getMessage()));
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
        return Stream.concat(warningsOfText().stream(), idleParameters()).toList();
    }

    /** The same without those about parameters. */
    public List<String> warningsOfText() {
        warnOfUnbound();
        return List.copyOf(warnings);
    }

    private Stream<String> idleParameters() {
        return parameters.keySet().stream()
                .filter(parameter -> !isUsed(parameter) && !parametersOfBodies.contains(parameter))
                .map(parameter -> "the query has no variable " + parameter + ", so that parameter changes nothing")
                .sorted();
    }

    void warnOfUnbound() {
        List<String> known = bound.stream().map(Var::toString).toList();
        firstReads.forEach((variable, span) -> {
            if (!bound.contains(variable) && !parameters.containsKey(variable) && warnings.size() < MOST_WARNINGS) {
                String suggestion = variable.getVarName().equals("degree")
                        ? "SELECT adds the degree by itself. DEGREE() reads it, and CUT drops weak answers."
                        : Spelling.didYouMean(variable.toString(), known).strip();
                warn(span, "nothing binds " + variable, suggestion);
            }
        });
    }
}
