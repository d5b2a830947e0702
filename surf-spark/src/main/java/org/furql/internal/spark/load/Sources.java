package org.furql.internal.spark.load;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.riot.Lang;
import org.apache.jena.sys.JenaSystem;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.console.ImportFlags;
import org.furql.internal.console.WrongCall;
import org.furql.internal.input.Encoding;
import org.furql.internal.input.Input;
import org.furql.internal.input.Inputs;
import org.furql.internal.input.Passes;
import org.furql.internal.load.Findings;
import org.furql.internal.load.Format;
import org.furql.internal.load.ImportDispatcher;
import org.furql.internal.load.LoadReview;
import org.furql.internal.load.LoadSettings;
import org.furql.internal.load.NamedDegrees;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.rdf.RdfReader;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.table.SavedTable;
import org.furql.internal.spark.table.Statements;
import org.furql.internal.spark.table.TableCensus;
import org.furql.internal.spark.table.TripleTable;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Fz;
import org.furql.internal.store.Progress;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.write.DegreeCounts;
import org.furql.internal.table.TableShape;
import org.jspecify.annotations.Nullable;

/**
 * The data that a command names. Opening it starts no job: it reads the formats that pass through the driver, and the
 * start of each other file, which is enough to know the prefixes.
 */
public final class Sources {
    private static final long BYTES_PER_STATEMENT = 100;

    /** About how much a file grows when it is decompressed, and a table when it becomes statements. */
    private static final long GROWTH = 8;

    private final List<String> paths;
    private final ImportFlags flags;
    private final NamedDegrees degrees;
    private final LoadSettings settings;
    private final Cluster cluster;
    private final ImportDispatcher dispatcher;
    private final List<SavedTable> saved = new ArrayList<>();
    private final List<Row> statements = new ArrayList<>();
    private final List<Row> elements = new ArrayList<>();
    private final List<SurveyedPiece> lines = new ArrayList<>();
    private final Map<Input, List<SurveyedPiece>> tables = new LinkedHashMap<>();
    private Optional<DriverLoad> onDriver = Optional.empty();
    private boolean hasFiles;
    private long bytes;

    private Sources(List<String> paths, ImportFlags flags, Cluster cluster) {
        this.paths = paths;
        this.flags = flags;
        this.cluster = cluster;
        settings = flags.settings();
        degrees = new NamedDegrees(settings);
        dispatcher = new ImportDispatcher(
                settings,
                Map.of(),
                degrees,
                new DegreeCounts(),
                (quad, origin) -> statements.add(Statements.of(quad.quad(), false)),
                Room.HEAP);
    }

    /**
     * Opens files, folders, patterns and saved tables.
     *
     * @throws DataError if none holds a graph, or a file that the driver reads is at fault
     */
    public static Sources open(List<String> paths, ImportFlags flags, Cluster cluster) {
        JenaSystem.init();
        return open(paths, flags, cluster, DriverLoad.isAskedFor(flags.settings()));
    }

    private static Sources open(List<String> paths, ImportFlags flags, Cluster cluster, boolean allOnDriver) {
        Sources sources = new Sources(paths, flags, cluster);
        try (Inputs inputs = new Inputs(sources.settings.encoding())) {
            Listing listing = new Listing(cluster.hadoop(), inputs);
            paths.forEach(listing::add);
            sources.saved.addAll(listing.tables());
            sources.saved.forEach(table -> table.prefixes().forEach(sources.dispatcher::prefix));
            if (allOnDriver && !inputs.files().isEmpty()) {
                sources.loadOnDriver(inputs.files());
            } else {
                sources.read(inputs.files());
            }
        }
        if (!sources.hasFiles && sources.saved.isEmpty()) {
            throw new DataError(paths.get(0) + ": no file here holds a graph");
        } else if (!sources.hasFiles && (flags.readsFiles() || flags.degrees().isGiven())) {
            throw new WrongCall("a saved table has its degrees and quantities; the import options go with 'save'");
        }
        return sources;
    }

    public Map<String, String> prefixes() {
        return dispatcher.prefixes();
    }

    /** Runs the jobs that make the table, unless it is a saved one. */
    public TripleTable load(Consumer<String> warnings) {
        long held = statements.size() + (long) elements.size();
        for (SavedTable table : saved) {
            held += table.census().predicates().values().stream()
                    .mapToLong(TableCensus.PredicateCounts::triples)
                    .sum();
        }
        cluster.expect(bytes + BYTES_PER_STATEMENT * held);
        if (!hasFiles && saved.size() == 1) {
            return saved.get(0).open(cluster);
        }
        LoadTaskSpec spec = new LoadTaskSpec(flags, dispatcher.declarations(), cluster);
        Dataset<Row> all = rows(statements, Surveys.tasks(lines, cluster).flatMap(spec::statements), Statements.SCHEMA);
        if (!elements.isEmpty() || !tables.isEmpty()) {
            all = all.union(Elements.statements(
                    rows(elements, Surveys.tasks(surveyed(spec), cluster).flatMap(spec::elements), Elements.SCHEMA)));
        }
        for (SavedTable table : saved) {
            all = all.union(Statements.of(table.open(cluster).rows(), col("g")));
        }
        TripleTable table = TripleTable.of(all, spec::grading, cluster);
        if (onDriver.isPresent()) {
            onDriver.get().warnings().forEach(warnings);
            return table;
        } else if (hasFiles && DriverLoad.isNeededFor(table, degrees)) {
            return open(paths, flags, cluster, true).load(warnings);
        }
        Findings findings = spec.findings(dispatcher.findings());
        new LoadReview(settings, findings)
                .warnings(table.census().predicates().isEmpty(), table.census().has(Fz.DEGREE))
                .forEach(warnings);
        DriverLoad.clamped(findings.clamped()).ifPresent(warnings);
        return table;
    }

    private void loadOnDriver(List<Input> files) {
        DriverLoad load = DriverLoad.of(files, settings);
        onDriver = Optional.of(load);
        hasFiles = true;
        statements.addAll(load.statements());
        load.prefixes().forEach(dispatcher::prefix);
    }

    private void read(List<Input> files) {
        Passes passes = new Passes(Progress.UNWATCHED);
        hasFiles = passes.over("Reading", files, this::take).contains(true);
        List<Input> whole = new ArrayList<>();
        passes.over("Splitting", dispatcher.planTables(passes), file -> {
            Optional<TableShape> shape =
                    dispatcher.tables().shape(file).filter(found -> file.content() instanceof Piece.Bytes);
            if (shape.isPresent()) {
                tables.put(file, shares(file, false, shape.get()));
            } else {
                whole.add(file);
            }
            return file;
        });
        List<PropertyGraphReader> readers = dispatcher.propertyGraph(whole, passes);
        if (!readers.isEmpty() || !tables.isEmpty()) {
            dispatcher.declareNaming();
        }
        passes.over("Reading", readers, PropertyGraphReader::input, reader -> {
            reader.read(Elements.sink(dispatcher.elementTerms().of(reader), elements::add));
            return reader;
        });
    }

    /** Tells whether the file is a graph. What an archive or a pipe held is only on the driver. */
    private boolean take(Input file) throws IOException {
        Format format = dispatcher.format(file);
        if (!(file.content() instanceof Piece.Bytes)) {
            return dispatcher.read(file);
        } else if (format instanceof Format.Rdf rdf && RdfReader.isLineBased(rdf.lang())) {
            lines.addAll(shares(file, rdf.lang().equals(Lang.NQUADS), null));
        } else if (format instanceof Format.Table) {
            dispatcher.tables().add(file);
        } else {
            return dispatcher.read(file);
        }
        return true;
    }

    private List<SurveyedPiece> shares(Input file, boolean quads, @Nullable TableShape shape) throws IOException {
        Encoding encoding = file.encodingOfHead();
        dispatcher.warnIfGuessed(file, encoding);
        Piece whole = ((Piece.Bytes) file.content()).piece();
        boolean compressed = file.isCompressed();
        bytes += whole.length() * (compressed ? GROWTH : 1) * (shape == null ? 1 : GROWTH);
        long size = Math.max(Input.HEAD, cluster.bytesPerTask() / (shape == null ? 1 : GROWTH));
        List<Piece> pieces = !compressed && hasPlainLines(encoding.charset()) ? whole.split(size) : List.of(whole);
        return pieces.stream()
                .map(piece -> new SurveyedPiece(piece, encoding.charset().name(), quads, shape, null))
                .toList();
    }

    /** Whether each byte 10 ends a line, and each line can be decoded alone. */
    private static boolean hasPlainLines(Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                || (charset.canEncode()
                        && charset.newEncoder().maxBytesPerChar() == 1
                        && "\n".getBytes(charset)[0] == '\n');
    }

    private List<SurveyedPiece> surveyed(LoadTaskSpec spec) {
        Iterator<Input> files = tables.keySet().iterator();
        List<SurveyedPiece> all = new ArrayList<>();
        for (List<SurveyedPiece> shares : Surveys.of(List.copyOf(tables.values()), spec, cluster)) {
            SurveyedPiece first = shares.get(0);
            Input file = new Input(
                    first.piece().name(), files.next().content(), true, Optional.of(Charset.forName(first.charset())));
            dispatcher.tables().review(file, requireNonNull(first.shape()), requireNonNull(first.survey()));
            all.addAll(shares);
        }
        return all;
    }

    private Dataset<Row> rows(List<Row> onDriver, JavaRDD<Row> read, StructType schema) {
        int slices = 1 + onDriver.size() / 10_000;
        return cluster.spark().createDataFrame(read.union(cluster.context().parallelize(onDriver, slices)), schema);
    }
}
