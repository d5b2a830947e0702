package org.furql.internal.parquet;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.ParquetDecodingException;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.MessageType;
import org.furql.internal.input.Encoding;
import org.furql.internal.table.StoredCells;
import org.furql.internal.value.ValueType;

/**
 * Reads one column, a row group at a time, as the codes of its cells. A value that comes again is spelled only once.
 */
final class ColumnValues extends PrimitiveConverter {
    private static final int MOST_REMEMBERED = 1 << 18;

    private final ParquetField field;
    private final StoredCells cells;
    private final LeafType leaf;

    /** The codes of the numbers that have been met, by their bits. */
    private final Long2IntOpenHashMap known = new Long2IntOpenHashMap();

    /** The codes of the dictionary's entries. */
    private int[] entries = {};

    /** That of the value which came last. */
    private int code;

    /** Takes the code of a row's cell. */
    @FunctionalInterface
    interface Codes {
        void accept(int code, int row);
    }

    ColumnValues(ParquetField field, StoredCells cells) {
        this.field = field;
        this.cells = cells;
        this.leaf = new LeafType(field.firstLeaf().element());
    }

    void read(PageReadStore pages, Codes codes) {
        MessageType schema = new MessageType("row", field.type());
        if (field.isLeaf() && !field.isRepeated()) {
            readFlat(schema.getColumns().get(0), pages, codes);
            return;
        }
        RecordReader<Group> rows =
                new ColumnIOFactory().getColumnIO(schema).getRecordReader(pages, new GroupRecordConverter(schema));
        NestedJson json = new NestedJson();
        ValueType elements = leaf.type() == ValueType.STRING ? ValueType.JSON : leaf.type();
        for (int row = 0; row < pages.getRowCount(); row++) {
            codes.accept(cells.ofJson(json.of(field, rows.read()), elements), row);
        }
    }

    private void readFlat(ColumnDescriptor column, PageReadStore pages, Codes codes) {
        PageReader chunk = pages.getPageReader(column);
        if (chunk.getTotalValueCount() != pages.getRowCount()) {
            throw new ParquetDecodingException("the column " + field.name() + " has not one value for each row");
        }
        ColumnReader values = new ColumnReaderImpl(column, chunk, this, null);
        int present = column.getMaxDefinitionLevel();
        for (int row = 0, count = (int) pages.getRowCount(); row < count; row++) {
            if (values.getCurrentDefinitionLevel() == present) {
                values.writeCurrentValueToConverter();
                codes.accept(code, row);
            }
            values.consume();
        }
    }

    @Override
    public boolean hasDictionarySupport() {
        return true;
    }

    @Override
    public void setDictionary(Dictionary dictionary) {
        entries = new int[dictionary.getMaxId() + 1];
        for (int entry = 0; entry < entries.length; entry++) {
            switch (field.element().getType()) {
                case INT32 -> addInt(dictionary.decodeToInt(entry));
                case INT64 -> addLong(dictionary.decodeToLong(entry));
                case FLOAT -> addFloat(dictionary.decodeToFloat(entry));
                case DOUBLE -> addDouble(dictionary.decodeToDouble(entry));
                case BOOLEAN -> addBoolean(dictionary.decodeToBoolean(entry));
                default -> addBinary(dictionary.decodeToBinary(entry));
            }
            entries[entry] = code;
        }
    }

    @Override
    public void addValueFromDictionary(int entry) {
        code = entries[entry];
    }

    @Override
    public void addBinary(Binary value) {
        byte[] bytes = value.getBytesUnsafe();
        code = leaf.isText() && Encoding.isAscii(bytes, 0, bytes.length)
                ? cells.ofUtf8(bytes, 0, bytes.length)
                : cells.of(leaf.type(), leaf.ofBytes(bytes));
    }

    @Override
    public void addBoolean(boolean value) {
        if (isNew(value ? 1 : 0)) {
            add(value ? 1 : 0, String.valueOf(value));
        }
    }

    @Override
    public void addInt(int value) {
        if (isNew(value)) {
            add(value, leaf.ofInt(value));
        }
    }

    @Override
    public void addLong(long value) {
        if (isNew(value)) {
            add(value, leaf.ofLong(value));
        }
    }

    /** By its own shortest digits, the float 0.7 is 0.7 and not 0.699999988. */
    @Override
    public void addFloat(float value) {
        if (isNew(Float.floatToIntBits(value))) {
            add(Float.floatToIntBits(value), Float.toString(value));
        }
    }

    @Override
    public void addDouble(double value) {
        if (isNew(Double.doubleToLongBits(value))) {
            add(Double.doubleToLongBits(value), Double.toString(value));
        }
    }

    private boolean isNew(long bits) {
        code = known.get(bits);
        return code == 0;
    }

    private void add(long bits, String text) {
        code = cells.of(leaf.type(), text);
        if (known.size() < MOST_REMEMBERED) {
            known.put(bits, code);
        }
    }
}
