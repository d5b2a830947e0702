package org.furql.internal.store.column;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.IdentityHashMap;
import java.util.zip.CRC32C;

/**
 * Writes a file of little-endian ints that a {@link SectionReader} maps. A failure is an {@link UncheckedIOException}.
 *
 * <pre>
 * the arrays      one after the other, each only once
 * the directory   the numbers, and each array's start and size, in the order written
 * the checksums   a CRC-32C for each 16,384 ints of the arrays
 * the end         the sizes of the first two, and a CRC-32C of all that follows the arrays
 * </pre>
 */
public final class SectionWriter {
    static final int END_INTS = 4;

    private final FileChannel file;
    private final ByteBuffer bytes =
            ByteBuffer.allocate(MappedInts.BLOCK * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final int[] block = new int[MappedInts.BLOCK];
    private final IntArrayList directory = new IntArrayList();
    private final IntArrayList checksums = new IntArrayList();
    private final IdentityHashMap<Object, Long> written = new IdentityHashMap<>();
    private int inBlock;
    private long size;

    public SectionWriter(FileChannel file) {
        this.file = file;
    }

    public void number(int number) {
        directory.add(number);
    }

    public void text(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        IntKey words = new IntKey().add(encoded.length).add(encoded, 0, encoded.length);
        directory.addElements(directory.size(), words.words, 0, words.size);
    }

    public void ints(Ints values) {
        if (enter(values, values.size())) {
            for (int done = 0; done < values.size(); ) {
                int count = Math.min(values.size() - done, block.length - inBlock);
                values.copyTo(done, block, inBlock, count);
                done += count;
                advance(count);
            }
        }
    }

    public void doubles(Doubles values) {
        if (enter(values, Math.multiplyExact(2, values.size()))) {
            for (int i = 0; i < values.size(); i++) {
                long bits = Double.doubleToRawLongBits(values.get(i));
                block[inBlock] = (int) bits;
                advance(1);
                block[inBlock] = (int) (bits >>> Integer.SIZE);
                advance(1);
            }
        }
    }

    /** Lists an array in the directory, and tells whether it is still to be written. */
    private boolean enter(Object array, int ints) {
        Long earlier = written.putIfAbsent(array, size);
        long start = earlier == null ? size : earlier;
        directory.add(ints);
        if (ints > 0) {
            directory.add((int) (start >>> Integer.SIZE));
            directory.add((int) start);
        }
        return earlier == null;
    }

    private void advance(int count) {
        inBlock += count;
        size += count;
        if (inBlock == block.length) {
            flush();
        }
    }

    private void flush() {
        CRC32C sum = new CRC32C();
        write(block, inBlock, sum);
        checksums.add((int) sum.getValue());
        inBlock = 0;
    }

    public void finish() {
        if (inBlock > 0) {
            flush();
        }
        CRC32C sum = new CRC32C();
        write(directory.elements(), directory.size(), sum);
        write(checksums.elements(), checksums.size(), sum);
        write(new int[] {(int) (size >>> Integer.SIZE), (int) size, directory.size()}, END_INTS - 1, sum);
        write(new int[] {(int) sum.getValue()}, 1, sum);
    }

    private void write(int[] ints, int count, CRC32C sum) {
        for (int done = 0; done < count; done += MappedInts.BLOCK) {
            int length = Math.min(MappedInts.BLOCK, count - done);
            bytes.clear().asIntBuffer().put(ints, done, length);
            bytes.limit(length * Integer.BYTES);
            sum.update(bytes.array(), 0, bytes.limit());
            try {
                while (bytes.hasRemaining()) {
                    file.write(bytes);
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
