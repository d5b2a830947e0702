package org.furql.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.Interpretation;
import org.furql.MisinformedQueries;
import org.furql.Route;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.QueryTree;

/** One dataset in one storage, with both the product and the reference on it. */
final class Bench implements AutoCloseable {
    static final String PREFIXES = FurqlParser.BUILT_IN_PREFIXES.entrySet().stream()
            .map(prefix -> "PREFIX " + prefix.getKey() + ": <" + prefix.getValue() + ">\n")
            .collect(Collectors.joining());
    static final String DEFAULT_PREFIX = "PREFIX : <" + RandomData.NAMESPACE + ">\n";

    /** How the product went wrong. Shrinking keeps to one kind. */
    record Fault(String kind, String details) {}

    private final FuzzyDataset reference;
    private final Storage storage;
    private final Dataset dataset;
    private Surf surf;
    private boolean isLocal = true;
    private Optional<Variation> only = Optional.empty();
    private final LongFunction<Function<String, SurfQuery>> misinformed;
    private UnaryOperator<Row> comparable = BoundPaths::withoutPath;
    private final Map<String, QueryTree> parsed = new HashMap<>();

    Bench(String trig, Storage storage) {
        DatasetGraph data = DatasetGraphFactory.create();
        RDFParser.fromString(PREFIXES + DEFAULT_PREFIX + trig, Lang.TRIG)
                .labelToNode(LabelToNode.createUseLabelAsGiven())
                .parse(data);
        reference = FuzzyDataset.of(data, storage::spelling);
        this.storage = storage;
        dataset = storage.holding(data);
        surf = Surf.over(dataset);
        Map<Long, Function<String, SurfQuery>> planners = new HashMap<>();
        misinformed = seed -> planners.computeIfAbsent(seed, absent -> MisinformedQueries.over(dataset, seed));
    }

    Dataset dataset() {
        return dataset;
    }

    /** From now on a query runs just once on a route, in this way. Without one, it runs in several. */
    Bench runningOnly(Optional<Variation> variation) {
        only = variation;
        return this;
    }

    /** From now on the product reaches the dataset over a protocol, which gives blank nodes other labels. */
    void askThrough(Surf other) {
        surf = other;
        isLocal = false;
        Node any = NodeFactory.createBlankNode("any");
        comparable = row -> {
            Map<Var, Node> values = new HashMap<>(BoundPaths.withoutPath(row).values());
            values.replaceAll((name, term) -> term.isBlank() ? any : term);
            return new Row(values, row.degree());
        };
    }

    Optional<Variation> variation() {
        return only;
    }

    Storage storage() {
        return storage;
    }

    /** The reference's answer, where it has one. */
    Optional<Ranked> expected(String query, Interpretation interpretation) {
        try {
            return Optional.of(Reference.answer(parse(query), reference, interpretation.name())
                    .map(comparable));
        } catch (NoVerdict open) {
            return Optional.empty();
        }
    }

    Optional<Fault> compare(String query, Interpretation interpretation, Route route, Ranked expected) {
        try {
            return only.isPresent()
                    ? compareOnce(query, interpretation, route, expected, only.get())
                    : compareInSeveralWays(query, interpretation, route, expected);
        } catch (RuntimeException | AssertionError failure) {
            String problem = String.valueOf(failure.getMessage())
                    .lines()
                    .findFirst()
                    .orElse("")
                    .replaceAll("\\d+", "");
            return Optional.of(new Fault(
                    failure.getClass().getSimpleName() + " " + problem,
                    failure + "\nat " + failure.getStackTrace()[0]));
        }
    }

    private Optional<Fault> compareInSeveralWays(
            String query, Interpretation interpretation, Route route, Ranked expected) {
        Variation plain = new Variation(Optional.empty(), OptionalLong.empty(), storage == Storage.values()[0]);
        return compareOnce(query, interpretation, route, expected, plain)
                .or(() -> isLocal && hasTurn(query)
                        ? compareUnderOtherSettings(query, interpretation, route, expected)
                        : Optional.empty());
    }

    private Optional<Fault> compareOnce(
            String query, Interpretation interpretation, Route route, Ranked expected, Variation variation) {
        String text = DEFAULT_PREFIX + query;
        SurfQuery prepared = variation.statistics().isPresent()
                ? misinformed.apply(variation.statistics().getAsLong()).apply(text)
                : surf.query(text);
        prepared.interpretation(interpretation).route(route).onWarning(warning -> {});
        variation.settings().ifPresent(settings -> settings.applyTo(prepared));
        QueryTree.Form form = parse(query).form();
        try (QueryExecution execution = prepared.build()) {
            Optional<Fault> fault = judge(query, interpretation, expected, rows(execution, form));
            if (fault.isEmpty() && variation.checksReasons() && form instanceof QueryTree.Select) {
                Recomputation.check(prepared, text, Map.of());
            }
            return fault;
        }
    }

    /** Unless all settings are asked for, one storage has them for each query. */
    private boolean hasTurn(String query) {
        return Boolean.getBoolean("surf.allSettings")
                || storage == Storage.values()[query.length() % Storage.values().length];
    }

    /** Runs the plan of a made-up large graph in two ways, which the query's text chooses unless all are asked for. */
    private Optional<Fault> compareUnderOtherSettings(
            String query, Interpretation interpretation, Route route, Ranked expected) {
        List<Settings> all = List.of(Settings.values());
        List<Settings> chosen = Boolean.getBoolean("surf.allSettings")
                ? all
                : List.of(Settings.ONE_THREAD, all.get(1 + Math.floorMod(query.hashCode(), all.size() - 1)));
        SurfQuery misled = MisinformedQueries.over(dataset, query.hashCode())
                .apply(DEFAULT_PREFIX + query)
                .interpretation(interpretation)
                .route(route)
                .onWarning(warning -> {});
        List<Row> first = null;
        for (Settings settings : chosen) {
            try (QueryExecution execution = settings.applyTo(misled).build()) {
                List<Row> actual = rows(execution, parse(query).form());
                Optional<Fault> fault =
                        first == null ? judge(query, interpretation, expected, actual) : Optional.empty();
                if (fault.isPresent()) {
                    return Optional.of(new Fault(
                            "misinformed: " + fault.get().kind(), fault.get().details() + "\n" + misled.explain()));
                } else if (first != null && !first.equals(actual)) {
                    return Optional.of(new Fault(
                            "other rows under other settings",
                            "expected " + first + "\nbut " + settings + " gave " + actual + "\n" + misled.explain()));
                }
                first = actual;
            }
        }
        return Optional.empty();
    }

    /** What is wrong with some rows as the query's answer. */
    Optional<Fault> judge(String query, Interpretation interpretation, Ranked expected, List<Row> actual) {
        if (!expected.allows(actual.stream().map(comparable).toList())) {
            return Optional.of(new Fault("wrong answer", "expected " + expected.rows() + "\nbut was  " + actual));
        }
        BoundPaths paths = new BoundPaths(Context.of(parse(query), reference, interpretation.name()));
        return actual.stream()
                .flatMap(row -> paths.flaw(row).map(flaw -> new Fault(flaw, "in " + row)).stream())
                .findFirst();
    }

    Context context(String query) {
        return Context.of(parse(query), reference, "ZADEH");
    }

    QueryTree parse(String query) {
        return parsed.computeIfAbsent(
                query,
                text -> FurqlParser.parse(
                        new SourceText("query", DEFAULT_PREFIX + text), Map.of(), RandomData.NAMESPACE));
    }

    private static List<Row> rows(QueryExecution execution, QueryTree.Form form) {
        if (form instanceof QueryTree.Ask) {
            return Reference.truth(execution.execAsk());
        }
        return form instanceof QueryTree.Construct
                ? rows(execution.execConstruct().getGraph())
                : rows(RowSet.adapt(execution.execSelect()));
    }

    static List<Row> rows(Graph constructed) {
        FuzzyGraph graph = new FuzzyGraph(constructed.find().toList(), UnaryOperator.identity());
        Map<Triple, Double> made = new HashMap<>(graph.degrees());
        made.keySet().removeIf(triple -> !triple.getPredicate().hasURI(RandomQuery.CONSTRUCTED));
        return Reference.table(made);
    }

    static List<Row> rows(RowSet result) {
        Var degree = Var.alloc("degree");
        return result.stream()
                .map(binding -> {
                    Map<Var, Node> values = new HashMap<>();
                    binding.forEach(values::put);
                    return new Row(
                                    values,
                                    NodeValue.makeNode(binding.get(degree)).getDouble())
                            .only(name -> !name.equals(degree));
                })
                .toList();
    }

    @Override
    public void close() {
        surf.close();
    }
}
