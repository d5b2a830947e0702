package org.furql.internal.spark.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.jena.riot.Lang;
import org.apache.jena.sys.JenaSystem;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.furql.internal.console.ImportFlags;
import org.furql.internal.input.Input;
import org.furql.internal.input.Stepper;
import org.furql.internal.load.Findings;
import org.furql.internal.load.ImportDispatcher;
import org.furql.internal.load.LoadSettings;
import org.furql.internal.load.NamedDegrees;
import org.furql.internal.propertygraph.Conventions;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.rdf.RdfReader;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.cluster.Pump;
import org.furql.internal.spark.table.Grading;
import org.furql.internal.spark.table.Statements;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.write.DegreeCounts;
import org.furql.internal.table.RowSurvey;
import scala.Tuple2;

/** What every task of a load is told, and the reading that it does. */
final class LoadTaskSpec implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ImportFlags flags;
    private final List<List<String>> declarations;
    private final Broadcast<SerializableConfiguration> hadoop;

    /** With the name of their task, since Spark may run one twice. */
    private final CollectionAccumulator<Tuple2<String, Findings>> findings;

    LoadTaskSpec(ImportFlags flags, List<List<String>> declarations, Cluster cluster) {
        this.flags = flags;
        this.declarations = declarations;
        this.hadoop = cluster.context().broadcast(new SerializableConfiguration(cluster.hadoop()));
        this.findings = cluster.spark().sparkContext().collectionAccumulator();
    }

    /** On the driver: its own findings, with those of the tasks that have ended. */
    Findings findings(Findings own) {
        Map<String, Findings> byTask = new TreeMap<>();
        findings.value().forEach(each -> byTask.put(each._1(), each._2()));
        return byTask.values().stream().reduce(own, Findings::plus);
    }

    RowSurvey survey(SurveyedPiece share) {
        Input input = input(share);
        try {
            return requireNonNull(share.shape()).survey(input, settings().tables());
        } catch (IOException e) {
            throw input.unreadable(e);
        }
    }

    /** The {@link Statements} of a share of N-Triples or N-Quads. */
    Iterator<Row> statements(SurveyedPiece share) {
        Input input = input(share);
        LoadSettings settings = settings();
        return new Pump<>(rows -> {
            ImportDispatcher dispatcher = dispatcher(new NamedDegrees(settings), new DegreeCounts(), rows);
            RdfReader reader =
                    new RdfReader(input, share.quads() ? Lang.NQUADS : Lang.NTRIPLES, settings.graph(), dispatcher);
            return steps(
                    "statements",
                    input,
                    dispatcher,
                    () -> reader.statements(settings.base().orElse(input.iri())));
        });
    }

    /** The {@link Elements} of a share of a table. */
    Iterator<Row> elements(SurveyedPiece share) {
        Input input = input(share);
        LoadSettings settings = settings();
        return new Pump<>(rows -> {
            ImportDispatcher dispatcher = dispatcher(new NamedDegrees(settings), new DegreeCounts(), rows);
            PropertyGraphSink sink = Elements.sink(dispatcher.elementTerms().of(input, Conventions.USUAL), rows);
            return steps(
                    "elements",
                    input,
                    dispatcher,
                    () -> requireNonNull(share.shape())
                            .rows(input, settings.tables(), requireNonNull(share.survey()), sink));
        });
    }

    Grading grading() {
        NamedDegrees degrees = new NamedDegrees(settings());
        DegreeCounts degreeCounts = new DegreeCounts();
        ImportDispatcher dispatcher = dispatcher(degrees, degreeCounts, none -> {});
        return new Grading(degrees, degreeCounts, () -> report("reifiers", dispatcher));
    }

    private BooleanSupplier steps(String work, Input input, ImportDispatcher dispatcher, Reading<Stepper> opening) {
        Stepper stepper = reading(input, opening);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> IOUtils.closeQuietly(stepper));
        return () -> {
            boolean more = reading(input, stepper::step);
            if (!more) {
                report(work, dispatcher);
            }
            return more;
        };
    }

    /** Something that reads a file. */
    private interface Reading<T> {
        T run() throws IOException;
    }

    private static <T> T reading(Input input, Reading<T> reading) {
        try {
            return reading.run();
        } catch (IOException e) {
            throw input.unreadable(e);
        }
    }

    private void report(String work, ImportDispatcher dispatcher) {
        findings.add(
                new Tuple2<>(work + HexFormat.of().toHexDigits(TaskContext.getPartitionId()), dispatcher.findings()));
    }

    private ImportDispatcher dispatcher(NamedDegrees degrees, DegreeCounts degreeCounts, Consumer<Row> rows) {
        ImportDispatcher dispatcher = new ImportDispatcher(
                settings(),
                Map.of(),
                degrees,
                degreeCounts,
                (quad, origin) -> rows.accept(Statements.of(quad.quad(), false)),
                Room.HEAP);
        dispatcher.adopt(declarations);
        return dispatcher;
    }

    private Input input(SurveyedPiece share) {
        return new Input(
                share.piece().name(),
                share.piece().on(hadoop.value().value()),
                true,
                Optional.of(Charset.forName(share.charset())));
    }

    private LoadSettings settings() {
        JenaSystem.init();
        return flags.settings();
    }
}
