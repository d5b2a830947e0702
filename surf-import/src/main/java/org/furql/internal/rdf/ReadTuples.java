package org.furql.internal.rdf;

import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.furql.internal.input.LineBlocks;
import org.furql.internal.store.column.Cores;
import org.furql.internal.store.write.ParsedQuad;
import org.jspecify.annotations.Nullable;

/**
 * Reads N-Triples or N-Quads in blocks of lines on all cores, and gives the statements in the file's order on the
 * calling thread. It stops at a line that cannot be read by itself, and leaves the rest to a parser that tells faults.
 */
final class ReadTuples {
    private static final int BLOCKS_PER_CORE = 4;
    private static final int LONGEST_LINE = 1 << 24;

    private final LineBlocks source;
    private final Lines sink;
    private final List<ScanTuples> scanners;
    private long linesRead;
    private boolean stopped;

    /** Takes the lines, which are numbered from 1. */
    interface Lines {
        void plain(ParsedQuad statement, long line);

        /** Tells whether it could read the line by itself. */
        boolean other(String text, long line);
    }

    /** Blocks that are scanned together, while those of the round before are handed on. */
    private final class Round {
        private final List<LineBlocks.Block> blocks = Stream.generate(LineBlocks.Block::new)
                .limit((long) BLOCKS_PER_CORE * Cores.COUNT)
                .toList();
        private final AtomicInteger taken = new AtomicInteger();
        private final SortedMap<Integer, Scanned> scanned = new ConcurrentSkipListMap<>();

        void scan(ScanTuples scanner) {
            for (int next = taken.getAndIncrement(); next < blocks.size(); next = taken.getAndIncrement()) {
                LineBlocks.Block block = blocks.get(next);
                if (take(block)) {
                    scanned.put(block.number(), new Scanned(block, scanner.scan(block)));
                }
            }
        }

        void handOn() {
            scanned.values().forEach(ReadTuples.this::handOn);
            scanned.clear();
            taken.set(0);
        }
    }

    private record Scanned(LineBlocks.Block block, List<@Nullable ParsedQuad> statements) {}

    /** The stream has failed after the blocks that were taken. */
    private volatile boolean broken;

    private ReadTuples(InputStream bytes, Supplier<ScanTuples> scanner, Lines sink) {
        this.source = new LineBlocks(bytes, LineBlocks.USUAL_SIZE, LONGEST_LINE, false);
        this.sink = sink;
        this.scanners = Stream.generate(scanner).limit(Cores.COUNT).toList();
    }

    /** Returns the number of lines that it has read, unless those are all. */
    static OptionalLong of(InputStream utf8, Supplier<ScanTuples> scanner, Lines sink) {
        ReadTuples read = new ReadTuples(utf8, scanner, sink);
        read.run();
        return read.stopped || read.broken ? OptionalLong.of(read.linesRead) : OptionalLong.empty();
    }

    private void run() {
        List<Round> rounds = new ArrayList<>(List.of(new Round(), new Round()));
        do {
            Collections.reverse(rounds);
            Cores.forEachAfter(
                    rounds.get(1)::handOn,
                    scanners.size(),
                    core -> rounds.get(0).scan(scanners.get(core)));
        } while (!stopped && !rounds.get(0).scanned.isEmpty());
    }

    private synchronized boolean take(LineBlocks.Block block) {
        try {
            return !broken && source.next(block);
        } catch (UncheckedIOException unreadable) {
            broken = true;
            return false;
        }
    }

    private void handOn(Scanned scanned) {
        byte[] bytes = scanned.block().bytes();
        // Lines are sought only as far as one that is not plain.
        int start = 0;
        int startLine = 0;
        for (int line = 0; line < scanned.statements().size() && !stopped; line++) {
            ParsedQuad statement = scanned.statements().get(line);
            if (statement != null) {
                sink.plain(statement, ++linesRead);
                continue;
            }
            for (; startLine < line; startLine++) {
                start = endOfLine(bytes, start);
            }
            stopped = !handOn(ByteBuffer.wrap(bytes, start, endOfLine(bytes, start) - start));
            linesRead += stopped ? 0 : 1;
        }
    }

    private boolean handOn(ByteBuffer line) {
        try {
            return sink.other(StandardCharsets.UTF_8.newDecoder().decode(line).toString(), linesRead + 1);
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    private static int endOfLine(byte[] bytes, int start) {
        return ArrayUtils.indexOf(bytes, (byte) '\n', start) + 1;
    }
}
