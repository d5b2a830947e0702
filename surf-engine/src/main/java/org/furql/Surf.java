package org.furql;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIs;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.update.UpdateRequest;
import org.furql.internal.compiler.Translation;
import org.furql.internal.engine.Engine;
import org.furql.internal.engine.Prepared;
import org.furql.internal.load.Load;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.remote.Endpoint;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Progress;
import org.furql.internal.store.Store;
import org.furql.internal.store.census.Census;
import org.furql.internal.store.census.Profile;
import org.furql.internal.store.index.InColumns;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.DegreeSource;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.UpdateTarget;
import org.furql.internal.update.Updates;
import org.slf4j.LoggerFactory;

/**
 * A fuzzy RDF dataset, to query and to change. It is safe to share between threads, joins the calling thread's
 * transaction where there is one, and changes no global Jena setting.
 *
 * <pre>{@code
 * try (Surf surf = Surf.open(Path.of("db"))) {
 *     for (Answer answer : surf.select("SELECT ?b { :ann :trusts ?b }")) {
 *         System.out.println(answer.get("b") + " " + answer.degree());
 *     }
 * }
 * }</pre>
 *
 * <p>Each write is all or nothing. A fault in a query's text is a {@link BadQueryException}, and one in files, degrees
 * or the database a {@link BadDataException}.
 */
public final class Surf implements AutoCloseable {

    static {
        // Jena 6 fails to start if its class RDF is the first that is touched.
        JenaSystem.init();
    }

    private final Engine engine;
    private final Optional<Prologue> terms;
    private final Map<String, String> termPrefixes;

    private Surf(Store store) {
        this(new Engine(store));
    }

    private Surf(Engine engine) {
        this(engine, Optional.empty(), Map.of());
    }

    private Surf(Engine engine, Optional<Prologue> terms, Map<String, String> termPrefixes) {
        this.termPrefixes = termPrefixes;
        this.engine = engine;
        this.terms = terms;
    }

    /** Opens the TDB2 database in the directory, and holds its lock until closed. There must be one. */
    public static Surf open(Path directory) {
        return new Surf(Failures.translating(() -> Store.open(directory)));
    }

    /** As {@link #open}, but a directory that is absent or empty gets a new database. */
    public static Surf openOrCreate(Path directory) {
        return new Surf(Failures.translating(() -> Store.openOrCreate(directory)));
    }

    /** An empty dataset in memory. */
    public static Surf inMemory() {
        return new Surf(Store.inMemory());
    }

    /** Works on the caller's dataset, which stays open when this is closed. */
    public static Surf over(Dataset dataset) {
        return new Surf(Store.over(dataset.asDatasetGraph()));
    }

    /** The data as Jena sees it, for plain SPARQL and for transactions. Queries see what is committed through it. */
    public Dataset dataset() {
        return DatasetFactory.wrap(store().dataset());
    }

    /**
     * Queries a SPARQL 1.1 endpoint, and scores here. It can only be queried: all else is a {@link BadDataException}.
     *
     * @throws IllegalArgumentException if the URL is not one of HTTP, or has a password in it
     */
    public static Surf remote(String url) {
        return new Surf(Engine.of(new Endpoint(url, Optional.empty())));
    }

    /** As {@link #remote(String)}, with the value of HTTP's Authorization header, such as {@code Bearer …}. */
    public static Surf remote(String url, String authorization) {
        return new Surf(Engine.of(new Endpoint(url, Optional.of(authorization))));
    }

    /**
     * The same data and index, with declarations and prefixes that every query may use. A query's own win. Closing
     * either closes both.
     *
     * @param name what errors call the text, such as its file's name
     */
    public Surf withTerms(String declarations, String name) {
        Map<String, String> known = prefixes();
        Prologue added = Failures.translating(() ->
                Translation.checked(FurqlParser.terms(new SourceText(name, declarations), known, IRIs.getBaseStr())
                        .inheriting(terms)));
        Map<String, String> declared = new HashMap<>(added.prefixes());
        declared.entrySet()
                .removeIf(prefix -> !termPrefixes.containsKey(prefix.getKey())
                        && prefix.getValue().equals(known.get(prefix.getKey())));
        return new Surf(engine, Optional.of(added), Map.copyOf(declared));
    }

    /** A query, to be given its options and run. */
    public SurfQuery query(String text) {
        SurfQuery query = new SurfQuery(engine, terms, text);
        termPrefixes.forEach(query::prefix);
        return query;
    }

    /** The answers to a SELECT query, in their order. */
    public List<Answer> select(String text) {
        return query(text).select();
    }

    /** The search for the graph's true "most … are …" statements, to be given its options and run. */
    public SurfSummary summarize() {
        return new SurfSummary(query(Prepared.NO_QUESTION));
    }

    /** Loads RDF, property graphs, and folders and archives of them, with the default options. */
    public LoadReport load(Path... files) {
        return load(new ImportOptions(), List.of(files));
    }

    /** Loads RDF, property graphs, and folders and archives of them. Each triple that has a degree is asserted. */
    public LoadReport load(ImportOptions options, List<Path> files) {
        return new LoadReport(Failures.translating(() -> Load.run(store(), files, options.settings())));
    }

    /**
     * Loads files into the database in the directory, and leaves it closed. If the directory is absent or empty, the
     * database is built in bulk, which is several times faster, and appears only when it is complete.
     */
    public static LoadReport loadInto(Path directory, ImportOptions options, List<Path> files) {
        return new LoadReport(Failures.translating(() -> Load.run(directory, files, options.settings())));
    }

    /** An export of the whole dataset, to be given its format and written. */
    public SurfExport export() {
        return new SurfExport(store());
    }

    /**
     * Runs a SPARQL Update, which may have INSERT GRADED. The degrees that it writes are checked, and deleting a triple
     * removes its degrees.
     */
    public void update(String text) {
        update(text, "update");
    }

    /** As {@link #update(String)}, with a name, such as its file's, by which errors call the text. */
    public void update(String text, String name) {
        update(text, name, LoggerFactory.getLogger(Surf.class)::warn);
    }

    /** As {@link #update(String, String)}. The warnings go to the listener, and not to SLF4J. */
    public void update(String text, String name, Consumer<String> onWarning) {
        requireNonNull(onWarning, "onWarning");
        Set<String> warnings = new LinkedHashSet<>();
        write(changes -> {
                    new Updates(changes, new Updates.Runner() {
                                @Override
                                public void runPlain(UpdateRequest operations) {
                                    warnings.addAll(UpdateTarget.run(operations, changes, Context.emptyContext()));
                                }

                                @Override
                                public <T> T withGraded(
                                        SourceText operation,
                                        String base,
                                        Map<String, String> prefixes,
                                        Function<Prepared, T> work) {
                                    SurfQuery query = query(operation.text())
                                            .name(name)
                                            .base(base)
                                            .onWarning(warnings::add);
                                    prefixes.forEach(query::prefix);
                                    return work.apply(Prepared.of(query.build()));
                                }
                            })
                            .run(new SourceText(name, text), IRIs.getBaseStr(), prefixes());
                    return warnings;
                })
                .forEach(onWarning);
    }

    /** Adds the triple to the default graph with this degree, or changes its degree to this one. */
    public void put(Triple triple, double degree) {
        put(Quad.create(Quad.defaultGraphIRI, triple), degree);
    }

    /** As {@link #put(Triple, double)}, in the quad's graph. */
    public void put(Quad quad, double degree) {
        edit(writer -> writer.put(quad, degree));
    }

    /** Removes the triple and its degrees from the default graph, if it is there. Its other annotations stay. */
    public void remove(Triple triple) {
        remove(Quad.create(Quad.defaultGraphIRI, triple));
    }

    /** As {@link #remove(Triple)}, from the quad's graph. */
    public void remove(Quad quad) {
        edit(writer -> writer.delete(quad));
    }

    /** The prefixes that a query has without a PREFIX line: the built-in ones, and the dataset's. */
    public Map<String, String> prefixes() {
        Map<String, String> prefixes = new TreeMap<>(FurqlParser.BUILT_IN_PREFIXES);
        prefixes.putAll(
                engine.store().read(() -> engine.store().dataset().prefixes().getMappingCopy()));
        prefixes.putAll(termPrefixes);
        return Collections.unmodifiableMap(prefixes);
    }

    /** Counts the graphs, predicates, value types and degrees. This reads the whole dataset. */
    public DatasetInfo info() {
        return DatasetInfo.of(
                Failures.translating(() -> store().read(() -> InColumns.apply(store().dataset(), Census::of))));
    }

    /** The classes, what each predicate links, and the properties of nodes and edges. It reads the whole dataset. */
    public DatasetProfile profile() {
        return DatasetProfile.of(
                Failures.translating(() -> store().read(() -> InColumns.apply(store().dataset(), Profile::of))));
    }

    /** Frees the disk space that a database's earlier states take. It waits for open queries to be closed. */
    public void compact() {
        Failures.translating(() -> {
            store().compact();
            return this;
        });
    }

    /** Releases the database. Close its queries first. */
    @Override
    public void close() {
        engine.store().close();
    }

    private void edit(Consumer<FuzzyWriter> edit) {
        write(changes -> {
            FuzzyWriter writer = new FuzzyWriter(changes, DegreeSource.STANDARD);
            edit.accept(writer);
            writer.finish(Progress.UNWATCHED);
            return writer.degreeCounts();
        });
    }

    private <T> T write(Function<Changes, T> write) {
        return Failures.translating(() -> Changes.atomically(store(), write));
    }

    private Store store() {
        if (engine.isRemote()) {
            throw new BadDataException(new DataError("another store's endpoint can only be queried"));
        }
        return engine.store();
    }
}
