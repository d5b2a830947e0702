package org.furql.internal.fudge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.compiler.PushDownFilters;
import org.furql.internal.formula.Formulas;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operands;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;

/** Turns MATCH or OPTIONAL MATCH into patterns and conditions, and declares its variables. */
final class TranslateMatch {
    private final Compilation compilation;
    private final PlanSoFar pipeline;
    private final Symbols outer;
    private final Clause.Match clause;

    /** What the clause's own conditions see: also its unnamed elements, under names that no query can spell. */
    private final Symbols inner;

    private final Map<String, Symbol> declared = new LinkedHashMap<>();
    private final NodePatterns nodes;
    private final RelationshipPatterns relationships;
    private final List<Expression> conjuncts = new ArrayList<>();

    /** That the ends of a shortest path differ, where it may not be empty. */
    private final List<Condition> apart = new ArrayList<>();

    /** Whether a repetition gives a row for each path without an ALL, as it does where paths are counted. */
    private final boolean everyPath;
    /** The relationships of each repetition that gives all its paths, where others must differ from them. */
    private final List<Expr> repeated = new ArrayList<>();
    /** The searches that have tests. Those may read any variable of the clause, so these are made and run last. */
    private final List<Supplier<Plan>> tested = new ArrayList<>();

    TranslateMatch(
            Compilation compilation, PlanSoFar pipeline, Symbols symbols, Clause.Match clause, boolean everyPath) {
        this.everyPath = everyPath;
        this.compilation = compilation;
        this.pipeline = pipeline;
        this.outer = symbols;
        this.clause = clause;
        this.inner = symbols.copy();
        this.nodes = new NodePatterns(compilation);
        this.relationships = new RelationshipPatterns(compilation, nodes);
    }

    void run() {
        clause.paths().forEach(this::path);
        List<Plan> last = tested.stream().map(Supplier::get).toList();
        clause.where().stream().flatMap(Operands::conjuncts).forEach(conjuncts::add);
        List<Condition> conditions = new MatchProperties(compilation, pipeline, outer, inner, nodes).of(conjuncts);
        List<Plan> patterns = nodes.patterns();
        List<Condition> filters = Stream.of(
                        nodes.tests(), relationships.distinctness(), apart, distinctRepetitions(), conditions)
                .flatMap(List::stream)
                .toList();
        if (!last.isEmpty()) {
            pipeline.close();
            PushDownFilters.Result first = compilation
                    .translation()
                    .pushDownFilters()
                    .asFarAsPossible(compilation.size().joined(patterns), filters, false);
            patterns = List.of(last.stream().reduce(first.plan(), Plan.Sequence::new));
            filters = first.left();
        }
        if (clause.optional()) {
            pipeline.optionalMatch(patterns, filters);
        } else {
            pipeline.match(patterns, filters);
        }
        declared.forEach((name, symbol) -> outer.variables().put(name, clause.optional() ? symbol.orNull() : symbol));
    }

    private List<Condition> distinctRepetitions() {
        List<Expr> all = Stream.concat(
                        repeated.stream(), relationships.singles().stream().map(arc -> arc.formula("")))
                .toList();
        return repeated.isEmpty() ? List.of() : List.of(new Condition.Crisp(Value.of(Formulas.allDifferent(all))));
    }

    /** Whether some repetition gives all its paths, and the clause has other relationships that those must not use. */
    private boolean sharesRelationships() {
        return clause.paths().stream()
                                .mapToInt(path -> path.relationships().size())
                                .sum()
                        > 1
                && clause.paths().stream()
                        .anyMatch(path -> PathSelectors.choice(path, everyPath).kind() == PathChoice.Kind.ALL
                                && !path.relationships().stream().allMatch(RelationshipPatterns::isSingle));
    }

    private void path(Pattern written) {
        Pattern path = PathSelectors.isShortest(written) ? PathSelectors.fromZero(written) : written;
        boolean bindsOne = path.search().isEmpty() && !everyPath;
        if (bindsOne
                && isReadInWhere(path)
                && !path.relationships().stream().allMatch(RelationshipPatterns::isSingle)) {
            compilation
                    .translation()
                    .warn(
                            path.span(),
                            "WHERE sees one best path for each pair of nodes, and does not look for another",
                            "With p = ALL (…) it sees each path. A condition inside the brackets is quicker:"
                                    + " -[(knows+)|HOPS > 2]->");
        }
        boolean named = path.variable().isPresent();
        path.variable()
                .ifPresent(name ->
                        declared.put(name.text(), Symbol.of(Symbol.Kind.PATH, Value.of(NodeValue.FALSE), true)));
        Var at = node(path.nodes().get(0));
        List<Expr> parts =
                new ArrayList<>(List.of(named && clause.optional() ? witness() : NodeValue.TRUE, new ExprVar(at)));
        for (int i = 0; i < path.relationships().size(); i++) {
            Pattern.Relationship step = path.relationships().get(i);
            step.variable()
                    .filter(name -> inner.named(name.text()).isEmpty())
                    .ifPresent(name -> declared.put(
                            name.text(), Symbol.of(Symbol.Kind.REPETITION, Value.of(NodeValue.FALSE), true)));
            Var next = node(path.nodes().get(i + 1));
            boolean single = RelationshipPatterns.isSingle(step) && path.top() == 0;
            (single
                            ? Optional.of(relationship(step, at, next, named || sharesRelationships()))
                            : repetition(path, step, at, next))
                    .ifPresent(parts::add);
            parts.add(new ExprVar(next));
            if (!step.equals(written.relationships().get(i))) {
                apart.add(RelationshipPatterns.differ(at, next));
            }
            at = next;
        }
        path.variable().ifPresent(name -> {
            Symbol symbol = Symbol.of(Symbol.Kind.PATH, Value.of(Formulas.path(name.text(), parts)), true);
            declareNew(name, symbol);
            if (bindsOne && !isReadInWhere(path) && hasCypherRepetition(path)) {
                compilation.bindsOnePath(symbol, path.span());
            }
        });
    }

    /** FUDGE's own expressions ask for a best path, and have no other meaning in Cypher. */
    private static boolean hasCypherRepetition(Pattern path) {
        return path.relationships().stream()
                .anyMatch(step -> step.range().isPresent()
                        && step.expression().map(PathShapes::isHop).orElse(true));
    }

    private boolean isReadInWhere(Pattern path) {
        return clause.where()
                .filter(where -> PathTests.reads(where, path.variable(), Optional.empty()))
                .isPresent();
    }

    /** A variable that is bound exactly where the clause has matched. */
    private Expr witness() {
        Var witness = compilation.fresh("matched");
        nodes.add(new Plan.Table(List.of(witness), List.of(Map.of(witness, NodeValue.TRUE.asNode()))));
        return new ExprVar(witness);
    }

    private Var node(Pattern.Node pattern) {
        compilation.size().addParts(1 + pattern.labels().size());
        Name name = pattern.variable().orElseGet(() -> unnamed(pattern.span()));
        Optional<Symbol> known = inner.named(name.text());
        Var variable;
        if (known.isEmpty()) {
            variable = compilation.variable(name.text());
            nodes.open(variable);
            declare(name, Symbol.node(variable), pattern.variable().isPresent());
        } else if (known.get().kind() == Symbol.Kind.NODE && !known.get().nullable()) {
            variable = known.get().variable();
        } else {
            expect(known.get(), Symbol.Kind.NODE, name);
            variable = compilation.fresh("node");
            pipeline.assign(
                    variable,
                    new Value(
                            Formulas.nodeToMatch(
                                    name.text(), known.get().value().expr(), name.span()),
                            known.get().value().holes()));
            nodes.given(variable);
            inner.variables().put(name.text(), Symbol.node(variable));
        }
        pattern.labels()
                .forEach(label -> nodes.label(variable, compilation.names().iri(label.text())));
        conjuncts.addAll(equalities(name, pattern.properties()));
        return variable;
    }

    /**
     * Gives the walk that a named path has for this step. Its variable can be read unless only a best path is a row.
     */
    private Optional<Expr> repetition(Pattern path, Pattern.Relationship step, Var left, Var right) {
        PathChoice choice = PathSelectors.choice(path, everyPath);
        boolean conditioned = PathSelectors.isShortest(path)
                && clause.where()
                        .filter(where -> PathTests.reads(where, path.variable(), step.variable()))
                        .isPresent();
        boolean readable = step.variable().isPresent() && (conditioned || !choice.equals(PathChoice.BEST));
        boolean shared = choice.kind() == PathChoice.Kind.ALL && sharesRelationships();
        Optional<Var> walk = path.variable().isPresent() || readable || shared
                ? Optional.of(compilation.fresh("walk"))
                : Optional.empty();
        step.variable()
                .ifPresent(name -> declareNew(
                        name,
                        readable
                                ? Symbol.of(
                                        Symbol.Kind.ANY,
                                        Value.of(Formulas.legs(
                                                name.text(), walk.orElseThrow(), RelationshipPatterns.isSingle(step))),
                                        true)
                                : Symbol.of(Symbol.Kind.REPETITION, Value.of(NodeValue.FALSE), true)));
        if (shared) {
            repeated.add(Formulas.legs("", walk.orElseThrow(), false));
        }
        if (!conditioned && step.properties().isEmpty()) {
            relationships.expression(step, left, right, walk, choice);
        } else {
            tested.add(() -> {
                PathTests tests = tests(path, step, conditioned);
                if (!tests.needs(left) && !tests.needs(right)) {
                    relationships.link(step, Plan.Table.UNIT, left, right);
                }
                return relationships.plan(step, left, right, walk, tests.addedTo(choice));
            });
        }
        return walk.map(ExprVar::new);
    }

    private PathTests tests(Pattern path, Pattern.Relationship step, boolean conditioned) {
        PathTests tests = new PathTests(compilation, inner, path.variable(), step.variable());
        Name each = unnamed(step.span());
        equalities(each, step.properties()).forEach(equality -> tests.addOfSteps(each, equality));
        clause.where().filter(any -> conditioned).stream()
                .flatMap(Operands::conjuncts)
                .forEach(tests::addOfPaths);
        return tests;
    }

    /** Gives the relationship that a named path has for this step. */
    private Expr relationship(Pattern.Relationship pattern, Var left, Var right, boolean inNamedPath) {
        Optional<Name> written = pattern.variable();
        Optional<Symbol> known = written.flatMap(name -> inner.named(name.text()));
        Name name = written.filter(given -> known.isEmpty()).orElseGet(() -> unnamed(pattern.span()));
        Symbol.Arc arc = relationships.single(
                pattern,
                left,
                right,
                inNamedPath || written.isPresent() || pattern.properties().isPresent());
        declare(name, Symbol.relationship(name.text(), arc), written.isPresent() && known.isEmpty());
        known.ifPresent(earlier -> {
            expect(earlier, Symbol.Kind.RELATIONSHIP, written.orElseThrow());
            conjuncts.add(equality(
                    new Expression.Variable(name), new Expression.Variable(written.orElseThrow()), pattern.span()));
        });
        conjuncts.addAll(equalities(name, pattern.properties()));
        return arc.formula(name.text());
    }

    private List<Expression> equalities(Name owner, Optional<Expression> properties) {
        if (properties.isEmpty()) {
            return List.of();
        }
        if (!(properties.get() instanceof Expression.MapOf map)) {
            throw Compilation.refusal(
                    "a parameter for a whole property map", properties.get().span(), "Write {key: $value}.");
        }
        compilation.size().addParts(map.entries().size());
        return map.entries().stream()
                .map(entry -> equality(
                        new Expression.Property(
                                new Expression.Variable(owner),
                                entry.key(),
                                entry.key().span()),
                        entry.value(),
                        entry.key().span().to(entry.value().span())))
                .toList();
    }

    private static Expression equality(Expression left, Expression right, Span span) {
        return new Expression.Comparison(left, List.of(new Expression.Link(Operator.EQUAL, right)), span);
    }

    /** No variable's name is empty, and none starts with a NUL unless it is written to. */
    private Name unnamed(Span span) {
        return new Name("\0" + compilation.fresh("").getVarName(), span);
    }

    private void declare(Name name, Symbol symbol, boolean lasting) {
        compilation.declare(name.text());
        inner.variables().put(name.text(), symbol);
        if (lasting) {
            declared.put(name.text(), symbol);
        }
    }

    private void declareNew(Name name, Symbol symbol) {
        if (inner.named(name.text()).isPresent()) {
            throw new CypherError(
                    name.span(),
                    Wording.quote(name.text()) + " is already declared",
                    "A path or a repetition needs a new variable.");
        }
        declare(name, symbol, true);
    }

    private static void expect(Symbol symbol, Symbol.Kind kind, Name name) {
        if (symbol.kind() != kind && symbol.kind() != Symbol.Kind.ANY) {
            throw new CypherError(
                    name.span(),
                    Wording.quote(name.text()) + " is " + symbol.kind().description() + ", and not "
                            + kind.description(),
                    "");
        }
    }
}
