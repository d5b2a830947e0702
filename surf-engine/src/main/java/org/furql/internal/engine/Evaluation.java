package org.furql.internal.engine;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.context.Misfits;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.StageProfile;
import org.furql.internal.execute.PlanExecutor;
import org.furql.internal.explain.PlanText;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.physical.Stage;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.quality.Annotations;
import org.furql.internal.route.JenaFlatEngine;
import org.furql.internal.spelling.QueryNames;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.summary.GraphSummary;
import org.furql.internal.summary.Summarizer;
import org.furql.internal.summary.SummaryOptions;
import org.furql.internal.summary.feature.IndexedGraph;
import org.furql.internal.why.Part;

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
        this.data = source.apply(task);
        this.query = task.query().fittedTo(new CountedValues(data, this::rows));
        notes().forEach(request.notes());
    }

    /** The query with its terms fitted to the data. */
    public CompiledQuery query() {
        return query;
    }

    private Stream<String> notes() {
        return query.fitting().terms().stream()
                .map(term -> "'" + term.name() + "' is fitted to " + NodeFmtLib.str(term.predicate(), task.names())
                        + ": " + term.declaration());
    }

    /** Why the answer that has these terms, by the position of their columns, is missing, or else where it is. */
    public Part whyNot(Map<Integer, Node> answer) {
        Plan.Select plan = data.choose(new PlanningInputs(task, this::plan, false, false))
                .plan()
                .logical();
        ExplainedRange none = new ExplainedRange(0, 0, true);
        return new WhyNot(plan, answer, query.logic(), new WhyNot.Trials() {
                    @Override
                    public Answers rows(Plan.Select trial, boolean explained) {
                        return Evaluation.this.rows(trial, explained ? new ExplainedRange(0, 1, true) : none);
                    }

                    @Override
                    public Answers under(Modifiers modifiers) {
                        return variant(own -> new Plan.Select(own.input(), own.columns(), modifiers));
                    }
                })
                .verdict(new AbsentTerms(
                        data.storage(),
                        task.query().prologue().prefixes(),
                        data.catalog().isPresent()));
    }

    /** The query's rows. Where there are none, the likely causes are told as warnings. */
    public Answers answers() {
        return answers(ExplainedRange.NONE);
    }

    /** The same, with reasons for some. */
    public Answers answers(ExplainedRange explained) {
        return evaluate(new Wanted(explained, false, Optional.empty()))
                .answers()
                .inMemory();
    }

    /**
     * The same, where those that do not fit in memory are in a temporary file. Answers with reasons all stay in memory.
     */
    public AnswerStream stream(ExplainedRange explained) {
        return evaluate(new Wanted(explained, true, Optional.empty())).answers();
    }

    /** The rows of the query with other columns or modifiers. Its terms are spelled only when they are read. */
    public Answers variant(UnaryOperator<Plan.Select> change) {
        return evaluate(new Wanted(new ExplainedRange(0, 0, true), false, Optional.empty()), change)
                .answers()
                .inMemory();
    }

    /** What is asked of a run. */
    private record Wanted(ExplainedRange explained, boolean streamed, Optional<StageProfile> profile) {}

    private record Outcome(Routing.Choice choice, AnswerStream answers) {}

    private Outcome evaluate(Wanted wanted) {
        return evaluate(wanted, UnaryOperator.identity());
    }

    private Outcome evaluate(Wanted wanted, UnaryOperator<Plan.Select> change) {
        Optional<Annotations> annotations = query.prologue()
                .quality()
                .map(clause -> data.annotations(clause, query.prologue().prefixes()));
        annotations.ifPresent(all -> ScoreColumns.check(query, all.columns(), request.source()));
        List<Var> scores = annotations.stream()
                .flatMap(all -> all.columns().stream())
                .filter(score -> !query.columns().contains(score))
                .toList();
        Routing.Choice choice = prepared(new PlanningInputs(
                task,
                facts -> ScoreColumns.addedTo(change.apply(plan(facts)), scores),
                annotations.isPresent(),
                wanted.explained().count() > 0));
        List<Var> named =
                Stream.concat(query.columns().stream(), scores.stream()).toList();
        List<Var> planned = choice.plan().logical().columns();
        List<Var> columns = planned.size() == named.size() ? named : planned;
        long limit = choice.plan().logical().modifiers().limit();
        Optional<AnswerStream> sampled = data.sample(choice)
                .filter(some -> annotations.isEmpty() && wanted.profile().isEmpty())
                .map(some -> run(
                        choice,
                        some,
                        columns,
                        false,
                        new Wanted(wanted.explained(), false, Optional.empty()),
                        annotations))
                .filter(best -> best.inMemory().size() == limit
                        && (limit == 0 || best.inMemory().degree((int) limit - 1) == 1));
        return new Outcome(
                choice, sampled.orElseGet(() -> run(choice, data.access(choice), columns, true, wanted, annotations)));
    }

    /** The rows of another plan, over the query's graphs and degrees. */
    public Answers rows(Plan.Select plan) {
        return rows(plan, ExplainedRange.NONE);
    }

    private Answers rows(Plan.Select plan, ExplainedRange explained) {
        Routing.Choice choice = prepared(new PlanningInputs(task, facts -> plan, false, explained.count() > 0));
        return run(
                        choice,
                        data.access(choice),
                        plan.columns(),
                        false,
                        new Wanted(explained, false, Optional.empty()),
                        Optional.empty())
                .inMemory();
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
            Answers all = answers();
            result.construct(
                    construct.template(), all.size(), row -> all.binding(row).build(), all::degree);
        } else {
            result.describe(((QueryTree.Describe) query.form()).targets(), answers(), this::rows);
        }
        return result.graph();
    }

    /** The statements that hold in the query's default graph, in the words of its file of terms. */
    public GraphSummary summarize(SummaryOptions options) {
        IndexedGraph graph = data.wholeGraph();
        GraphRef read = data.graphs().defaultGraph();
        if (graph.relations().isEmpty()) {
            return GraphSummary.none(
                    read.equals(GraphRef.DEFAULT) && !data.graphs().named().isEmpty()
                            ? "The default graph is empty. To summarize the named graphs, add --union."
                            : "The graph is empty.");
        }
        List<Node> from = read.equals(GraphRef.DEFAULT)
                ? List.of()
                : read.equals(GraphRef.UNION)
                        ? data.graphs().named().stream()
                                .filter(QueryNames::isWritable)
                                .toList()
                        : read.names();
        return new Summarizer(graph, query.prologue(), options, task::checkCancelled).run(from);
    }

    /** How much of the time so far Jena has spent on flat queries. */
    public Duration timeInJena() {
        return timeInJena;
    }

    public Account explain() {
        return account(
                data.choose(new PlanningInputs(
                        task, this::plan, query.prologue().quality().isPresent(), false)),
                stage -> "");
    }

    /** Runs the query, and tells the estimated rows, the real rows and the time of each stage. */
    public Account analyze() {
        StageProfile profile = new StageProfile();
        Outcome outcome = evaluate(new Wanted(ExplainedRange.NONE, true, Optional.of(profile)));
        outcome.answers().close();
        return account(outcome.choice(), profile::describe);
    }

    private Account account(Routing.Choice choice, Function<Stage, String> notes) {
        String route = choice.way().name().toLowerCase(Locale.ROOT);
        return new Account(
                choice.way(),
                notes().map(note -> note + "\n").collect(Collectors.joining())
                        + PlanText.of(choice.plan(), query.prologue(), route, notes),
                data.flatText(choice));
    }

    private Plan.Select plan(GraphFacts facts) {
        return query.fudge().map(plans -> plans.apply(facts)).orElse(query.plan());
    }

    private Routing.Choice prepared(PlanningInputs planning) {
        Routing.Choice choice = data.choose(planning);
        return data.prepare(choice) ? choice : prepared(planning);
    }

    private AnswerStream run(
            Routing.Choice choice,
            Data.Access access,
            List<Var> columns,
            boolean hinted,
            Wanted wanted,
            Optional<Annotations> annotations) {
        boolean fudge = task.query().fudge().isPresent();
        PhysicalPlan plan = choice.plan();
        try (QueryContexts contexts =
                new QueryContexts(task, choice, wanted.explained().count() > 0, annotations, wanted.profile())) {
            QueryContext context = contexts.on(data, access);
            PlanExecutor executor = new PlanExecutor(plan, context);
            AnswerCollector answers = new AnswerCollector(
                    columns,
                    executor.columns(),
                    context,
                    wanted.explained(),
                    thread -> fudge ? new CypherAnswers(thread.view(), request.style()) : UnaryOperator.identity(),
                    wanted.streamed());
            executor.run(answers);
            if (access.flat() instanceof JenaFlatEngine jena) {
                timeInJena = timeInJena.plus(jena.timeInJena());
            }
            if (hinted) {
                giveHints(plan, answers.isEmpty(), context.shared().misfits());
            }
            return answers.stream();
        }
    }

    private void giveHints(PhysicalPlan plan, boolean empty, Misfits misfits) {
        // In Cypher a misspelt name need not empty the result.
        if (empty || query.fudge().isPresent()) {
            new AbsenceHints(
                            new StoredContents(data.storage(), data.catalog()),
                            data.graphs().defaultGraph(),
                            task.names())
                    .of(plan)
                    .forEach(request.warnings());
        }
        if (data.catalog().isPresent() && (empty || query.fudge().isPresent())) {
            new EdgePropertyHints(
                            data.storage(),
                            data.graphs(),
                            task.names(),
                            query.fudge().isPresent())
                    .of(plan)
                    .forEach(request.warnings());
        }
        if (data.catalog().isPresent() && empty) {
            new AbsentTerms(data.storage(), query.prologue().prefixes(), true)
                    .hints(plan.logical())
                    .forEach(request.warnings());
        }
        MisfitHints hints = new MisfitHints(task.names());
        hints.ofNoDegrees(misfits.noDegree()).forEach(request.warnings());
        if (empty) {
            hints.ofWrongTypes(misfits.wrongType()).forEach(request.warnings());
        }
        hints.ofLetterCase(misfits.wrongCase()).forEach(request.warnings());
    }
}
