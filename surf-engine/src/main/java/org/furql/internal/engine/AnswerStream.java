package org.furql.internal.engine;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.memory.SpillFile;

/**
 * The answers of a finished evaluation, in blocks: first those in a temporary file, if there is one, then those in
 * memory. It holds no transaction.
 */
public final class AnswerStream implements Iterator<Answers>, AutoCloseable {
    private final Optional<SpillFile> file;
    private final Answers last;
    private long position;
    private boolean ended;

    AnswerStream(Optional<SpillFile> file, Answers last) {
        this.file = file;
        this.last = last;
    }

    public List<Var> columns() {
        return last.columns();
    }

    /** The answers that are in memory, which are all of them unless a stream was asked for. */
    Answers inMemory() {
        return last;
    }

    @Override
    public boolean hasNext() {
        return !ended;
    }

    @Override
    public Answers next() {
        if (ended) {
            throw new NoSuchElementException();
        } else if (file.isEmpty() || position == file.get().size()) {
            close();
            return last;
        }
        ByteBuffer block = file.get().read(position);
        position += SpillFile.lengthOf(block);
        return AnswerBlocks.decode(block, columns());
    }

    /** Each row, as the function makes it of its block and its position there. */
    public <T> Iterator<T> rows(BiFunction<Answers, Integer, T> row) {
        return Iter.flatMap(
                this,
                block -> Iter.map(IntStream.range(0, block.size()).iterator(), position -> row.apply(block, position)));
    }

    /** Deletes the file. That also happens after the last block, and when the stream is collected as garbage. */
    @Override
    public void close() {
        ended = true;
        file.ifPresent(SpillFile::close);
    }
}
