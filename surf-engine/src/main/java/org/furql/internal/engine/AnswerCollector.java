package org.furql.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.HelperThreads;
import org.furql.internal.context.QueryContext;
import org.furql.internal.memory.Reservation;
import org.furql.internal.memory.SpillFile;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/**
 * The end of a plan. It keeps the ids of its rows, and turns them into terms on all threads. Where the answers are to
 * be streamed, those that do not fit in memory go to a file.
 */
final class AnswerCollector implements Operator {
    /** A cell may hold the only reference to its term. */
    private static final long BYTES_PER_SPILLABLE_CELL = 64;

    /** A part of a reason, with its text. */
    private static final long BYTES_PER_PART = 250;

    private static final int ROWS_PER_BLOCK = 1 << 14;

    /** Fewer cells than this are decoded sooner than a thread wakes. */
    private static final int FEWEST_SHARED_CELLS = 30_000;

    private final List<Var> columns;
    private final ColumnReader[] readers;
    private final QueryContext query;
    private final ExplainedRange explained;
    private final Function<QueryContext, UnaryOperator<Node>> spelling;
    private final boolean streamed;
    private final Reservation memory;
    private final Map<Integer, Lineage> lineages = new HashMap<>();
    private final List<Chunk> chunks = new ArrayList<>();
    private int size;
    private @Nullable SpillFile file;

    /** The rows from a position on, as a column of ids for each reader. */
    private record Chunk(int first, int[][] ids, double[] degrees) {}

    /**
     * Prepares the collecting.
     *
     * @param columns what the user calls the columns that the readers read
     * @param spelling gives, for a thread, what spells a term for the caller
     */
    AnswerCollector(
            List<Var> columns,
            ColumnReader[] readers,
            QueryContext query,
            ExplainedRange explained,
            Function<QueryContext, UnaryOperator<Node>> spelling,
            boolean streamed) {
        this.columns = columns;
        this.readers = readers;
        this.query = query;
        this.explained = explained;
        this.spelling = spelling;
        this.streamed = streamed && explained.count() == 0;
        memory = new Reservation(query.memory());
    }

    @Override
    public boolean push(Batch rows) {
        int[][] ids = new int[readers.length][];
        Arrays.setAll(ids, column -> Arrays.copyOf(readers[column].of(rows), rows.size()));
        chunks.add(new Chunk(size, ids, Arrays.copyOf(rows.degrees(), rows.size())));
        for (int row = 0; explained.count() > 0 && row < rows.size(); row++) {
            if (explained.includes(size + row)) {
                lineages.put(size + row, rows.lineage(row));
            }
        }
        size = Math.addExact(size, rows.size());
        memory.resize(2L * size * (Double.BYTES + (long) Integer.BYTES * readers.length));
        long bytes = size * (Double.BYTES + BYTES_PER_SPILLABLE_CELL * readers.length);
        if (streamed && (bytes > query.shared().spillSpace().threshold() || (file != null && size >= ROWS_PER_BLOCK))) {
            spill();
        }
        return true;
    }

    private void spill() {
        file = file == null ? query.shared().spillSpace().newFile() : file;
        Answers all = answers();
        for (int first = 0; first < size; first += ROWS_PER_BLOCK) {
            query.checkCancelled();
            file.append(AnswerBlocks.encode(all, first, Math.min(size, first + ROWS_PER_BLOCK)));
        }
        chunks.clear();
        size = 0;
    }

    /** Those that are in memory, with their reasons. */
    private Answers answers() {
        @Nullable Node[] terms = new Node[Math.multiplyExact(size, readers.length)];
        double[] degrees = new double[size];
        HelperThreads helpers = terms.length < FEWEST_SHARED_CELLS ? HelperThreads.NONE : query.helpers();
        helpers.share(query, chunks, (thread, chunk) -> {
            decode(chunk, thread, terms);
            System.arraycopy(chunk.degrees(), 0, degrees, chunk.first(), chunk.degrees().length);
        });
        Map<Integer, Part> reasons = new HashMap<>();
        AtomicLong parts = new AtomicLong();
        Reservation forReasons = new Reservation(query.memory());
        lineages.forEach((row, lineage) -> {
            query.checkCancelled();
            Stream<Part> annotations =
                    query.quality().stream().flatMap(quality -> quality.reasons(lineage.marks()).stream());
            Part reason = Part.of(
                    Part.Kind.ALL,
                    "the answer",
                    degrees[row],
                    Stream.concat(lineage.evidence().parts().stream(), annotations)
                            .toList());
            forReasons.resize(BYTES_PER_PART * parts.addAndGet(reason.size()));
            reasons.put(row, reason);
        });
        return new Answers(
                columns,
                terms,
                degrees,
                size,
                reasons,
                explained.deferred() ? spelling.apply(query) : UnaryOperator.identity());
    }

    private void decode(Chunk chunk, QueryContext thread, @Nullable Node[] terms) {
        thread.checkCancelled();
        int width = readers.length;
        int first = chunk.first() * width;
        for (int column = 0; column < width; column++) {
            thread.terms().terms(chunk.ids()[column], terms, first + column, width);
        }
        UnaryOperator<Node> shown = spelling.apply(thread);
        if (!explained.deferred() && !shown.equals(UnaryOperator.identity())) {
            for (int cell = first; cell < first + width * chunk.degrees().length; cell++) {
                Node term = terms[cell];
                terms[cell] = term == null ? null : shown.apply(term);
            }
        }
    }

    /** All of them, when the evaluation is over. The stream takes the file over from the query. */
    AnswerStream stream() {
        Optional<SpillFile> spilled = Optional.ofNullable(file);
        Answers last = answers();
        spilled.ifPresent(query.shared().spillSpace()::handOver);
        return new AnswerStream(spilled, last);
    }

    boolean isEmpty() {
        return size == 0 && file == null;
    }
}
