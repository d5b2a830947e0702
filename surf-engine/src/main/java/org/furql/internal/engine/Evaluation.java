package org.furql.internal.engine;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.evaluate.CypherView;
import org.furql.internal.evaluate.Matcher;
import org.furql.internal.evaluate.Quality;
import org.furql.internal.evaluate.Run;
import org.furql.internal.evaluate.SelectRows;
import org.furql.internal.evaluate.Trace;
import org.furql.internal.explain.PlanText;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.order.OrderedPlan;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.quality.Annotations;
import org.furql.internal.route.IndexMatcher;
import org.furql.internal.route.JenaFlatEngine;
import org.furql.internal.route.SparqlMatcher;
import org.furql.internal.route.StoredNodes;
import org.furql.internal.route.StoredPropertyGraph;
import org.furql.internal.row.Row;
import org.furql.internal.row.Terms;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.why.Captions;

/** One query, inside its transaction. */
public final class Evaluation {
    private final Task task;
    private final Request request;
    private final CompiledQuery query;
    private final Data data;
    private Duration timeInJena = Duration.ZERO;

    /** How a query would run: its route, its plan, and its flat SPARQL. */
    public record Account(Routing.Way way, String plan, String sparql) {}

    Evaluation(Task task, Function<Task, Data> source) {
        this.task = task;
        this.request = task.request();
        this.query = task.query();
        this.data = source.apply(task);
    }

    /** The query's rows. Where there are none, the likely causes are told as warnings. */
    public Answers answers() {
        return answers(Explained.NONE);
    }

    /** The same, with reasons for some. */
    public Answers answers(Explained explained) {
        Routing.Choice choice = choose();
        Optional<QualityClause> clause = query.prologue().quality();
        if (clause.isPresent()) {
            return run(
                    choice,
                    data.access(choice),
                    query.columns(),
                    true,
                    explained,
                    Optional.of(data.annotations(clause.get(), query.prologue().prefixes())));
        }
        long wanted = choice.ordered().plan().modifiers().limit();
        return data.sample(choice)
                .map(some -> run(choice, some, query.columns(), false, explained))
                .filter(best -> best.size() == wanted && (wanted == 0 || best.degree(best.size() - 1) == 1))
                .orElseGet(() -> run(choice, data.access(choice), query.columns(), true, explained));
    }

    /** The rows of another plan, over the query's graphs and degrees. */
    public Answers rows(Plan.Select plan) {
        Routing.Choice choice = data.choose(facts -> plan);
        return run(choice, data.access(choice), plan.columns(), false, Explained.NONE);
    }

    /** The triples of the default graph that have this subject, whatever their degree. */
    public List<Triple> triplesOf(Node subject) {
        Set<Triple> triples = new LinkedHashSet<>();
        Storage storage = data.storage();
        try (Cursor cursor = storage.find(data.graphs().defaultGraph(), subject, Node.ANY, Node.ANY)) {
            while (cursor.next()) {
                triples.add(Triple.create(subject, storage.term(cursor.predicate()), storage.term(cursor.object())));
            }
        }
        return List.copyOf(triples);
    }

    /** The result of CONSTRUCT or DESCRIBE. */
    public Graph graph() {
        ResultGraph result = new ResultGraph(query.prologue().prefixes());
        if (query.form() instanceof QueryTree.Construct construct) {
            result.construct(construct.template(), answers());
        } else {
            result.describe(((QueryTree.Describe) query.form()).targets(), answers(), this::rows);
        }
        return result.graph();
    }

    /** How much of the time so far Jena has spent on flat queries. */
    public Duration timeInJena() {
        return timeInJena;
    }

    public Account explain() {
        Routing.Choice choice = choose();
        String route = choice.way().name().toLowerCase(Locale.ROOT);
        return new Account(
                choice.way(), PlanText.of(choice.ordered().plan(), query.prologue(), route), data.flatText(choice));
    }

    private Routing.Choice choose() {
        return data.choose(
                facts -> query.fudge().map(plans -> plans.apply(facts)).orElse(query.plan()));
    }

    private Answers run(
            Routing.Choice choice, Data.Access access, List<Var> columns, boolean hinted, Explained explained) {
        return run(choice, access, columns, hinted, explained, Optional.empty());
    }

    private Answers run(
            Routing.Choice choice,
            Data.Access access,
            List<Var> columns,
            boolean hinted,
            Explained explained,
            Optional<Annotations> annotations) {
        boolean fudge = query.fudge().isPresent();
        Run run = newRun(choice, access, explained, annotations);
        Plan.Select plan = choice.ordered().plan();
        List<Var> scores = annotations.stream()
                .flatMap(all -> all.columns().stream())
                .filter(score -> !columns.contains(score))
                .toList();
        List<Row> rows = SelectRows.of(
                new Plan.Select(plan.input(), followedBy(plan.columns(), scores), plan.modifiers()),
                data.graphs().defaultGraph(),
                run);
        if (access.flat() instanceof JenaFlatEngine jena) {
            timeInJena = timeInJena.plus(jena.timeInJena());
        }
        // In Cypher a misspelt name need not empty the result.
        if (hinted && (rows.isEmpty() || fudge)) {
            new Hints(data.storage(), data.catalog(), data.graphs(), task.names())
                    .of(choice.ordered(), rows.isEmpty() ? run.misfits() : Map.of())
                    .forEach(request.warnings());
        }
        return new Answers(
                followedBy(columns, scores),
                rows,
                run,
                fudge ? new CypherAnswers(run.view(), request.readable()) : UnaryOperator.identity(),
                explained);
    }

    private static List<Var> followedBy(List<Var> first, List<Var> more) {
        return Stream.concat(first.stream(), more.stream()).toList();
    }

    private Run newRun(
            Routing.Choice choice, Data.Access access, Explained explained, Optional<Annotations> annotations) {
        boolean fudge = query.fudge().isPresent();
        Terms terms = new Terms(access.index().dictionary(), data.storage());
        SparqlMatcher sparql = new SparqlMatcher(access.flat(), access.reifications(), data.rules(), terms);
        Optional<IndexMatcher> indexed = access.indexed().map(matcher -> matcher.apply(terms));
        Function<Node, Matcher> withReifiers = predicate ->
                indexed.isPresent() && indexed.get().hasReifiers(data.graphs().defaultGraph(), predicate)
                        ? indexed.get()
                        : sparql;
        CypherView view = new StoredPropertyGraph(
                data.storage(),
                terms,
                access.facts(),
                access.reifications(),
                withReifiers,
                new Names(query.prologue().prefixes()),
                query.logic());
        data.context().getContext().set(PropertyGraph.IN_CONTEXT, view);
        return new Run(
                query.logic(),
                terms,
                data.graphs(),
                indexed.isPresent() ? indexed.get() : sparql,
                new StoredNodes(data.storage(), terms, sparql),
                view,
                new SearchLimits(request.pathBudget(), request.source(), task.cancelled()),
                new Trace(
                        explained.count() > 0,
                        new Captions(query.prologue(), query.logic(), fudge ? Optional.of(view) : Optional.empty())),
                new Quality(
                        annotations,
                        terms,
                        problem -> request.source()
                                .error(query.prologue().quality().orElseThrow().span(), problem, "")),
                data.context(),
                objects(choice.ordered()),
                choice.selective() && !fudge,
                new HashMap<>());
    }

    private static Set<Var> objects(OrderedPlan plan) {
        Set<Var> objects = new HashSet<>();
        for (OrderedPlan.Read read : plan.reads()) {
            read.edges()
                    .forEach(
                            edge -> objects.addAll(Variables.among(edge.triple().getObject())));
            if (read.pattern() instanceof Plan.Path path) {
                objects.addAll(Variables.among(path.subject(), path.object()));
            }
        }
        return objects;
    }
}
