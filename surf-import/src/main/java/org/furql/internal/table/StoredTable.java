package org.furql.internal.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.internal.input.Input;
import org.furql.internal.store.column.Ints;
import org.furql.internal.store.column.Room;

/** A table in a format that stores the types of its cells. Its reader fills it, by rows or by columns. */
public final class StoredTable implements TableSource {
    /** Stands in a layout for the delimiter that such a table does not have. */
    static final char NO_DELIMITER = '\t';

    private static final int CODES_PER_BLOCK = 1 << 18;

    private final Input input;
    private final Room room;
    private final Headings headings;
    private final List<String> names = new ArrayList<>();
    private final List<StoredCells> columns = new ArrayList<>();
    private final List<CellDictionary> dictionaries = Collections.unmodifiableList(columns);
    private final List<Cells.Block> blocks = new ArrayList<>();

    /** The rows that are in no block yet, which all have {@link #pendingWidth} codes. */
    private final IntArrayList pending = new IntArrayList();

    private int pendingWidth;
    private int[] row = {};
    private long lines;
    private EdgeForm edges = EdgeForm.USUAL;

    /** Where the names of the columns come from. */
    public enum Headings {
        /** The file stores them. */
        STORED,
        /** The file has none, and its format says what the columns are. */
        IMPLIED,
        /** They may stand in one of the rows, as in a text. */
        AMONG_ROWS
    }

    /**
     * What the format says of all edges.
     *
     * @param sides the labels of the sources and of the targets, where those are different nodes; else empty
     * @param correction a warning for users who name its columns, and so have read it as a plain list of edges before
     */
    public record EdgeForm(boolean undirected, List<String> sides, Optional<String> correction) {
        static final EdgeForm USUAL = new EdgeForm(false, List.of(), Optional.empty());
    }

    /** Takes the codes of some rows. Threads may fill different columns. */
    @FunctionalInterface
    public interface RowGroup {
        void set(int row, int column, int code);
    }

    public StoredTable(Input input, Headings headings, Room room) {
        this.input = input;
        this.headings = headings;
        this.room = room;
    }

    /** Adds a column, and returns its place. The rows so far are empty there. */
    public int addColumn(String name) {
        names.add(name);
        columns.add(new StoredCells(room));
        row = IntArrays.grow(row, columns.size());
        return columns.size() - 1;
    }

    public int width() {
        return columns.size();
    }

    public StoredCells column(int place) {
        return columns.get(place);
    }

    /** Sets a cell of the row in the making. */
    public void set(int column, int code) {
        row[column] = code;
    }

    /** Adds the row in the making, unless it is empty. */
    public void endRow(long line) {
        if (pendingWidth != width() || pending.size() >= CODES_PER_BLOCK) {
            endBlock();
        }
        int filled = 0;
        for (int column = 0; column < width(); column++) {
            filled |= row[column];
        }
        if (filled != CellDictionary.NONE) {
            pending.add((int) Math.min(line, Integer.MAX_VALUE));
            pending.addElements(pending.size(), row, 0, width());
            Arrays.fill(row, 0, width(), CellDictionary.NONE);
        }
    }

    private void endBlock() {
        if (!pending.isEmpty()) {
            Ints codes = room.ints(pending.size());
            codes.copyFrom(pending.elements(), 0, 0, pending.size());
            blocks.add(new Cells.Block(dictionaries, pendingWidth, codes, 0));
            pending.clear();
        }
        pendingWidth = width();
    }

    /** Adds so many empty rows, to be filled by columns. */
    public RowGroup addRows(int count) {
        int stride = width() + 1;
        Ints codes = room.ints(Math.multiplyExact(count, stride));
        for (int place = 0; place < count; place++) {
            codes.set(place * stride, place + 1);
        }
        blocks.add(new Cells.Block(dictionaries, width(), codes, lines));
        lines += count;
        return (place, column, code) -> codes.set(place * stride + 1 + column, code);
    }

    public void setEdgeForm(EdgeForm form) {
        edges = form;
    }

    @Override
    public EdgeForm edgeForm() {
        return edges;
    }

    @Override
    public Input input() {
        return input;
    }

    @Override
    public boolean storesTypes() {
        return true;
    }

    @Override
    public FirstRows sample() {
        endBlock();
        List<Row> rows = new ArrayList<>();
        if (headings == Headings.STORED && !names.isEmpty()) {
            rows.add(new Row(0, List.copyOf(names), List.of()));
        }
        blocks.stream()
                .limit(FirstRows.ROWS)
                .forEach(block -> IntStream.range(0, Math.min(block.size(), FirstRows.ROWS - rows.size()))
                        .forEach(place -> rows.add(block.row(place))));
        return FirstRows.of(
                rows, headings == Headings.STORED, headings == Headings.IMPLIED ? List.copyOf(names) : List.of());
    }

    @Override
    public Optional<Cells> cells(Layout layout, TableReader reader, Room unused) {
        int widest = width();
        while (width() < layout.header().names().size()) {
            addColumn("");
        }
        List<Cells.Block> data =
                blocks.stream().map(block -> dataOf(block, layout, reader)).toList();
        return Optional.of(new Cells(data, widest, room));
    }

    /** The rows that are no title, header or remark. Each is checked. */
    private Cells.Block dataOf(Cells.Block block, Layout layout, TableReader reader) {
        int[] required = Stream.concat(reader.roles().ends().stream(), reader.roles().ids().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        boolean plain = headings != Headings.AMONG_ROWS
                && block.width() <= layout.header().names().size();
        BitSet dropped = new BitSet();
        for (int place = 0; place < block.size(); place++) {
            boolean sound = plain;
            for (int column : required) {
                sound &= block.code(place, column) != CellDictionary.NONE;
            }
            if (!sound) {
                Row whole = block.row(place);
                if (whole.width() > 0 && whole.line() >= layout.firstLine() && layout.holdsData(whole)) {
                    reader.check(whole);
                } else {
                    dropped.set(place);
                }
            }
        }
        return dropped.isEmpty() ? block : without(block, dropped);
    }

    private Cells.Block without(Cells.Block block, BitSet dropped) {
        int stride = block.width() + 1;
        Ints codes = room.ints((block.size() - dropped.cardinality()) * stride);
        for (int place = dropped.nextClearBit(0), kept = 0;
                place < block.size();
                place = dropped.nextClearBit(place + 1)) {
            block.rows().copyTo(place * stride, codes, kept++ * stride, stride);
        }
        return new Cells.Block(dictionaries, block.width(), codes, block.linesBefore());
    }
}
