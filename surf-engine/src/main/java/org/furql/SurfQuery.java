package org.furql;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.jena.graph.Node;
import org.apache.jena.irix.IRIs;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.QueryExecutionAdapter;
import org.furql.internal.engine.AnswerStream;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Engine;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.ExplainedRange;
import org.furql.internal.engine.LazyLists;
import org.furql.internal.engine.Request;
import org.furql.internal.engine.Resources;
import org.furql.internal.engine.Routing;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRange;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A query's text and options. Each option changes this object and returns it, so one thread should set them. It can be
 * run any number of times, and each run sees the data as it is then.
 */
public final class SurfQuery {
    private final Engine engine;
    private final Optional<Prologue> terms;
    private final String text;
    private final Map<String, String> prefixes = new HashMap<>();
    private final Map<Var, Node> substitutions = new HashMap<>();
    private final Map<Var, String> parameters = new HashMap<>();
    private final Map<String, String> degreeProperties = new HashMap<>();
    private final Map<String, DegreeRange> degreeRanges = new HashMap<>();
    private Optional<String> quantityProperty = Optional.empty();
    private String name = "query";
    private String base = IRIs.getBaseStr();
    private Interpretation interpretation = Interpretation.ZADEH;
    private Route route = Route.AUTO;
    private boolean unionDefaultGraph;
    private boolean readable;
    private ExplainedRange explained = ExplainedRange.NONE;
    private boolean allowsService = true;
    private List<Node> from = List.of();
    private List<Node> fromNamed = List.of();
    private long pathBudget = SearchLimits.DEFAULT_BUDGET;
    private Resources resources = Resources.DEFAULT;
    private Optional<Duration> timeout = Optional.empty();
    private Consumer<String> warnings =
            warning -> LoggerFactory.getLogger(Surf.class).warn(warning);

    private Consumer<String> notes = note -> LoggerFactory.getLogger(Surf.class).debug(note);
    private volatile boolean cancelled;
    private volatile @Nullable Execution latest;

    SurfQuery(Engine engine, Optional<Prologue> terms, String text) {
        this.terms = terms;
        this.engine = engine;
        this.text = requireNonNull(text, "text");
    }

    /** What errors call the text, such as its file's name. */
    public SurfQuery name(String sourceName) {
        name = requireNonNull(sourceName, "name");
        return this;
    }

    /** The IRI that relative IRIs are resolved against. */
    public SurfQuery base(String iri) {
        base = requireNonNull(iri, "base");
        return this;
    }

    /** A prefix, without its colon. It wins over the dataset's, and the query's own wins over it. */
    public SurfQuery prefix(String prefix, String namespace) {
        prefixes.put(prefix, namespace);
        return this;
    }

    /** Puts a term in the place of a variable. The term never becomes text, so it cannot change the query's shape. */
    public SurfQuery substitution(String variable, Node term) {
        if (!term.isConcrete()) {
            throw new IllegalArgumentException("the value for '" + variable + "' is no RDF term: " + term);
        }
        parameters.remove(Var.alloc(Var.canonical(variable)));
        substitutions.put(Var.alloc(Var.canonical(variable)), term);
        return this;
    }

    /** As {@link #substitution(String, Node)}. */
    public SurfQuery substitution(String variable, RDFNode term) {
        return substitution(variable, term.asNode());
    }

    /**
     * A substitution by one term as a query would write it: {@code :ann}, {@code 42} or {@code "text"@en}. In FUDGE it
     * may also be a list, a map or null.
     */
    public SurfQuery parameter(String variable, String term) {
        parameters.put(Var.alloc(Var.canonical(variable)), term);
        return this;
    }

    /** For the statements that have no USING. */
    public SurfQuery interpretation(Interpretation choice) {
        interpretation = requireNonNull(choice, "interpretation");
        return this;
    }

    /** Forces a route, for tests and measurement. */
    public SurfQuery route(Route choice) {
        route = requireNonNull(choice, "route");
        return this;
    }

    /** The graphs to query, in place of those that FROM and FROM NAMED list. Two empty lists change nothing. */
    public SurfQuery graphs(List<Node> defaultGraphs, List<Node> namedGraphs) {
        from = List.copyOf(defaultGraphs);
        fromNamed = List.copyOf(namedGraphs);
        return this;
    }

    /** Whether the query may have SERVICE, which makes requests from this machine. By default it may. */
    public SurfQuery allowService(boolean allowed) {
        allowsService = allowed;
        return this;
    }

    /** Whether the default graph is the merge of all named graphs. */
    public SurfQuery unionDefaultGraph(boolean union) {
        unionDefaultGraph = union;
        return this;
    }

    /**
     * Whether FUDGE gives each node, relationship, path, list and map as a string for people, such as {@code (:Person
     * {name: "Ann"})}. By default they are IRIs, {@link FuzzyPath}s and JSON literals.
     */
    public SurfQuery readable(boolean asText) {
        readable = asText;
        return this;
    }

    /**
     * Makes some answers of {@link #select} carry their {@linkplain Answer#why reasons}: so many, from this position
     * on.
     */
    public SurfQuery why(int first, int count) {
        explained = new ExplainedRange(first, count);
        return this;
    }

    /** The time after which a run ends with Jena's {@link QueryCancelledException}. */
    public SurfQuery timeout(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("a time-out must be above zero, not " + limit);
        }
        timeout = Optional.of(limit);
        return this;
    }

    /** How many partial paths one search may keep for a path's conditions, beyond one for each node. */
    public SurfQuery pathBudget(long partialPaths) {
        if (partialPaths < 1) {
            throw new IllegalArgumentException("a path budget must be above zero, not " + partialPaths);
        }
        pathBudget = partialPaths;
        return this;
    }

    /**
     * The most threads that work on a run, the caller's included. The default is one for each core. The answers and
     * their order do not depend on it.
     */
    public SurfQuery threads(int count) {
        resources = new Resources(count, resources.memory());
        return this;
    }

    /**
     * The bytes that a run may take for its rows, groups and computed terms. Rankings and groups that outgrow them
     * spill to temporary files. By default, all running queries share a third of the heap.
     */
    public SurfQuery memory(long bytes) {
        resources = new Resources(resources.threads(), OptionalLong.of(bytes));
        return this;
    }

    /** The property on reifiers that holds degrees, in place of {@code fz:degree}: an IRI or a prefixed name. */
    public SurfQuery degreeProperty(String property) {
        return degreeProperty(DegreeOptions.ALL, property);
    }

    /** As {@link #degreeProperty(String)}, for the triples of one predicate. */
    public SurfQuery degreeProperty(String label, String property) {
        degreeProperties.put(label.strip(), property.strip());
        return this;
    }

    /**
     * The property on reifiers that cheapest paths read, in place of {@code fz:quantity}: an IRI or a prefixed name.
     */
    public SurfQuery quantityProperty(String property) {
        quantityProperty = Optional.of(property.strip());
        return this;
    }

    /** Reads {@code low} as degree 0 and {@code high} as 1, linearly, and clamps what lies outside. */
    public SurfQuery degreeRange(double low, double high) {
        return degreeRange(DegreeOptions.ALL, low, high);
    }

    /** As {@link #degreeRange(double, double)}, for the triples of one predicate. */
    public SurfQuery degreeRange(String label, double low, double high) {
        degreeRanges.put(label.strip(), new DegreeRange(low, high));
        return this;
    }

    /** Takes the warnings, and the hints at why a result is empty. By default they are logged through SLF4J. */
    public SurfQuery onWarning(Consumer<String> listener) {
        warnings = requireNonNull(listener, "listener");
        return this;
    }

    /** Takes a note for each term that is fitted to the data, with the numbers that it was given. */
    public SurfQuery onNote(Consumer<String> listener) {
        notes = requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Tells why an answer is missing from a SELECT query, or else where it is. The reason's text is the verdict, and
     * its degree that of the answer. Its parts are those of the answer or of its nearest match.
     *
     * @param answer for some columns, their terms, written as for {@link #parameter}
     */
    public Reason whyNot(Map<String, String> answer) {
        if (answer.isEmpty()) {
            throw new IllegalArgumentException("name at least one column of the answer");
        }
        try (Execution execution = prepare()) {
            return new Reason(execution.whyNot(answer), false);
        }
    }

    /** Runs a SELECT query, and gives its answers in their order. They must fit in memory; see {@link #stream}. */
    public List<Answer> select() {
        try (Execution execution = prepare()) {
            Answers answers = execution.answers(explained);
            List<String> variables = List.copyOf(Var.varNames(answers.columns()));
            return LazyLists.list(answers.size(), row -> new Answer(variables, answers, row));
        }
    }

    /**
     * Runs a SELECT query to its end, and gives its answers in their order. Those that do not fit in memory wait in a
     * temporary file. The stream holds no transaction. Close it if it is not read to its end, which deletes that file.
     */
    public Stream<Answer> stream() {
        try (Execution execution = prepare()) {
            AnswerStream answers = execution.stream(explained);
            List<String> variables = List.copyOf(Var.varNames(answers.columns()));
            Iterator<Answer> rows =
                    Failures.translating(answers.rows((block, row) -> new Answer(variables, block, row)));
            return StreamSupport.stream(
                            Spliterators.spliteratorUnknownSize(rows, Spliterator.ORDERED | Spliterator.NONNULL), false)
                    .onClose(answers::close);
        }
    }

    /**
     * Checks the query, and gives Jena's own interface to it. A SELECT has the degree as its last column. The
     * execution's {@code getQuery()} tells the form and the prefixes, and nothing else.
     */
    public QueryExecution build() {
        return QueryExecutionAdapter.adapt(prepare());
    }

    /**
     * Ends the latest run, and every later one, with Jena's {@link QueryCancelledException}. Any thread may call it.
     */
    public void cancel() {
        cancelled = true;
        Optional.ofNullable(latest).ifPresent(Execution::abort);
    }

    /** Tells how the query would run now, without running it. */
    public Explanation explain() {
        try (Execution execution = prepare()) {
            return new Explanation(execution.evaluate(Evaluation::explain));
        }
    }

    /**
     * Runs the query, drops its answers, and tells how it ran: each step of the plan has its estimated rows, its real
     * rows and its time.
     */
    public Explanation analyze() {
        try (Execution execution = prepare()) {
            return new Explanation(execution.evaluate(Evaluation::analyze));
        }
    }

    /** Does something with the changed query, inside its transaction. */
    <T> T evaluateFudge(UnaryOperator<FudgeTree> change, Function<Evaluation, T> work) {
        try (Execution execution = prepare(change)) {
            if (execution.compiled().fudge().isEmpty()) {
                throw new BadQueryException(new SourceText(name, text)
                        .error(new Span(0, 0), "this must be FUDGE, which starts with MATCH", ""));
            }
            return execution.evaluate(work);
        }
    }

    private Execution prepare() {
        return prepare(UnaryOperator.identity());
    }

    private Execution prepare(UnaryOperator<FudgeTree> change) {
        Request request = new Request(
                new SourceText(name, text),
                base,
                Map.copyOf(prefixes),
                Map.copyOf(substitutions),
                Map.copyOf(parameters),
                org.furql.internal.score.Interpretation.valueOf(interpretation.name()),
                route == Route.AUTO ? Optional.empty() : Optional.of(Routing.Way.valueOf(route.name())),
                unionDefaultGraph,
                new DegreeOptions(degreeProperties, degreeRanges),
                quantityProperty,
                pathBudget,
                readable ? ValueStyle.TEXT : ValueStyle.TERMS,
                resources,
                warnings,
                notes);
        Execution execution =
                new Execution(engine, request, Failures.translating(() -> compile(request, change)), timeout);
        latest = execution;
        if (cancelled) {
            execution.abort();
        }
        return execution;
    }

    private CompiledQuery compile(Request request, UnaryOperator<FudgeTree> change) {
        CompiledQuery query = engine.compile(request, terms, change);
        if (!allowsService && !query.services().isEmpty()) {
            throw request.source().error(query.services().get(0), "SERVICE is turned off here", "");
        }
        return from.isEmpty() && fromNamed.isEmpty() ? query : query.over(from, fromNamed);
    }
}
