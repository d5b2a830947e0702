package org.furql.internal.fudge;

import java.time.Instant;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.compiler.QuerySize;
import org.furql.internal.compiler.Translation;
import org.furql.internal.formula.Mapping;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.source.Span;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;

/** What all parts of one query share while it is compiled. */
final class Compilation {
    private final Translation translation;
    private final Map<Var, Node> parameters;
    private final GraphFacts facts;
    private final Names names;
    private final Set<String> declared = new HashSet<>();
    private final Set<Var> variables = new HashSet<>();
    private final Set<Var> unusedParameters;
    private final Instant now;

    /** The named paths over Cypher's repetition that nothing has read yet, with their places. */
    private final IdentityHashMap<Expr, Span> unreadPaths = new IdentityHashMap<>();

    Compilation(Translation translation, Map<Var, Node> parameters, GraphFacts facts, Instant now) {
        this.now = now;
        this.translation = translation;
        this.parameters = parameters;
        this.facts = facts;
        this.names = new Names(translation.prologue().prefixes());
        this.unusedParameters = new HashSet<>(parameters.keySet());
    }

    Translation translation() {
        return translation;
    }

    QuerySize size() {
        return translation.size();
    }

    GraphFacts facts() {
        return facts;
    }

    /** Whether the predicate is known to link only nodes. Nothing is known of a defined one. */
    boolean linksNodes(Node predicate) {
        return !translation.isDefined(predicate) && facts.linksNodes(predicate);
    }

    boolean lacksLoops(Node predicate) {
        return !translation.isDefined(predicate) && facts.lacksLoops(predicate);
    }

    /** The pattern of a label, which a definition of {@code a} bears on too. */
    Plan label(Var node, Node label) {
        return translation.matching(Edge.of(node, RDF.Nodes.type, label).as(Role.CRISP));
    }

    /** What the clock shows throughout the query. */
    Instant now() {
        return now;
    }

    Names names() {
        return names;
    }

    /** A new variable for one of the query's. */
    Var variable(String name) {
        declare(name);
        return helper(name);
    }

    /** A new variable, which has the name if SPARQL can spell that and no other has it. */
    Var helper(String name) {
        return name.matches("[A-Za-z]\\w*") && variables.add(Var.alloc(name)) ? Var.alloc(name) : fresh("v");
    }

    void declare(String name) {
        declared.add(name);
    }

    Var fresh(String purpose) {
        return translation.fresh(purpose);
    }

    /** Whether the query has had a variable of this name so far. */
    boolean hasDeclared(String name) {
        return declared.contains(name);
    }

    /** The parameter's term, or none for null. */
    Optional<Node> parameter(Expression.Parameter parameter) {
        Node term = parameters.get(Var.alloc(parameter.name()));
        if (term == null) {
            throw new CypherError(
                    parameter.span(),
                    "this parameter has no value",
                    "Give it one with --param " + parameter.name() + "=VALUE (parameter or substitution in Java).");
        }
        unusedParameters.remove(Var.alloc(parameter.name()));
        return Optional.of(term).filter(value -> !value.equals(Mapping.NOTHING));
    }

    /** The predicates under which the graph may hold a property, in the order in which they count. */
    List<Node> keys(Name key, boolean ofNode) {
        List<Node> all = Mapping.keys(key.text(), ofNode, names);
        List<Node> present =
                all.size() == 1 ? all : all.stream().filter(facts::mayHave).toList();
        return present.isEmpty() ? all.subList(0, 1) : present;
    }

    /** The text on one line, with the brackets that a span may leave out. */
    String text(Span span) {
        String text = translation.prologue().source().at(span).replaceAll("\\s+", " ");
        int depth = 0;
        int lowest = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            lowest = Math.min(lowest, depth);
        }
        return "(".repeat(-lowest) + text + ")".repeat(depth - lowest);
    }

    /** Notes a path that Cypher would bind in every way, and that FUDGE binds once for each pair of ends. */
    void bindsOnePath(Symbol path, Span span) {
        unreadPaths.put(path.value().expr(), span);
    }

    /** Warns at the first reading of such a path. */
    void read(Symbol symbol) {
        Span span = unreadPaths.remove(symbol.value().expr());
        if (span != null) {
            translation.warn(
                    span,
                    "* binds one path for each pair of nodes, so the query does not see the others, as Cypher would",
                    "Write p = ALL (…) for each path, p = TOP 5 (…) for a few, or shortestPath(…) if one with the"
                            + " fewest relationships will do. For the least sum of a property, use FURQL's"
                            + " CHEAPEST PATH.");
        }
    }

    /** To be asked last. */
    List<String> warnings() {
        Stream<String> idle = unusedParameters.stream()
                .filter(parameter -> !translation.parametersOfBodies().contains(parameter))
                .map(parameter -> "the query has no $" + parameter.getVarName() + ", so that parameter changes nothing")
                .sorted();
        return Stream.concat(translation.warningsOfText().stream(), idle).toList();
    }

    /** The error for Cypher that is sound, but no FUDGE. */
    static CypherError refusal(String form, Span span, String suggestion) {
        return new CypherError(span, form + " is not supported", suggestion);
    }
}
