package org.furql.internal.parquet;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.furql.internal.input.Input;
import org.furql.internal.input.SeekableFile;
import org.furql.internal.parser.cypher.Escapes;
import org.furql.internal.store.DataError;
import org.furql.internal.store.column.Cores;
import org.furql.internal.store.column.Room;
import org.furql.internal.table.StoredTable;
import org.furql.internal.value.ValueType;

/** Reads a Parquet file into a table, a row group at a time and its columns on all cores. */
public final class ParquetReader {
    /** The footer's length and the magic number. */
    private static final int TAIL = 8;

    /** A folder that stands for a column, as Hive and Spark name it. */
    private static final Pattern PARTITION = Pattern.compile("([^=]+)=(.*)");

    private final Input input;
    private final FileChannel file;
    private final StoredTable table;
    private final UnpackBudget budget;

    private ParquetReader(Input input, FileChannel file, Room room) throws IOException {
        this.input = input;
        this.file = file;
        this.table = new StoredTable(input, StoredTable.Headings.STORED, room);
        this.budget = new UnpackBudget(input, file.size());
    }

    public static StoredTable read(Input named, Room room) throws IOException {
        Input input = named.withoutText("row");
        try (SeekableFile seekable = SeekableFile.of(named);
                FileChannel file = FileChannel.open(seekable.path())) {
            ParquetReader reader = new ParquetReader(input, file, room);
            try {
                reader.readAll();
            } catch (DataError explained) {
                throw explained;
            } catch (IOException | RuntimeException | StackOverflowError fault) {
                throw new DataError(
                        input.name() + ": this Parquet file is damaged: " + ExceptionUtils.getRootCauseMessage(fault),
                        fault);
            }
            return reader.table;
        }
    }

    private void readAll() throws IOException {
        FileMetaData footer = footer();
        List<ParquetField> fields = ParquetField.of(footer.getSchema(), input);
        fields.forEach(field -> table.addColumn(field.name()));
        List<ColumnValues> columns = IntStream.range(0, fields.size())
                .mapToObj(column -> new ColumnValues(fields.get(column), table.column(column)))
                .toList();
        Map<Integer, Integer> constants = partitionColumns(fields);
        for (RowGroup group : footer.getRow_groups()) {
            budget.spendValues(Math.multiplyExact(group.getNum_rows(), table.width() + 1L));
            group.getColumns()
                    .forEach(chunk -> budget.expectBytes(chunk.getMeta_data().getTotal_uncompressed_size()));
        }
        for (RowGroup group : footer.getRow_groups()) {
            int count = Math.toIntExact(group.getNum_rows());
            if (count == 0) {
                continue;
            }
            StoredTable.RowGroup rows = table.addRows(count);
            RowGroupPages pages = new RowGroupPages(file, group, budget, input);
            Cores.forEach(
                    fields.size(),
                    column -> columns.get(column).read(pages, (code, row) -> rows.set(row, column, code)));
            constants.forEach((column, code) -> IntStream.range(0, count).forEach(row -> rows.set(row, column, code)));
        }
    }

    private FileMetaData footer() throws IOException {
        long size = file.size();
        ByteBuffer tail = ByteBuffer.wrap(RowGroupPages.bytes(file, Math.max(0, size - TAIL), Math.min(size, TAIL)))
                .order(ByteOrder.LITTLE_ENDIAN);
        String end = new String(tail.array(), StandardCharsets.ISO_8859_1);
        if (end.endsWith("PARE")) {
            throw encrypted();
        } else if (size < 3 * Integer.BYTES || !end.endsWith("PAR1")) {
            throw input.error("this does not end as a Parquet file does; it may not have been copied in full");
        }
        int length = tail.getInt(0);
        FileMetaData footer = Util.readFileMetaData(
                new ByteArrayInputStream(RowGroupPages.bytes(file, size - TAIL - length, length)));
        if (footer.isSetEncryption_algorithm()) {
            throw encrypted();
        }
        return footer;
    }

    private DataError encrypted() {
        return input.error("this Parquet file is encrypted\nSave it without encryption.");
    }

    /** Adds a column for each folder such as {@code year=2024} right above the file, and returns the code of each. */
    private Map<Integer, Integer> partitionColumns(List<ParquetField> fields) {
        Map<Integer, Integer> constants = new LinkedHashMap<>();
        for (File folder = new File(input.name()).getParentFile(); folder != null; folder = folder.getParentFile()) {
            Matcher partition = PARTITION.matcher(folder.getName());
            if (!partition.matches()
                    || fields.stream().anyMatch(field -> field.name().equals(partition.group(1)))) {
                break;
            }
            String text = Escapes.decoded(partition.group(2)).replace("__HIVE_DEFAULT_PARTITION__", "");
            int column = table.addColumn(partition.group(1));
            constants.put(
                    column,
                    table.column(column)
                            .of(text.matches("0|-?[1-9]\\d*") ? ValueType.INTEGER : ValueType.STRING, text));
        }
        return constants;
    }
}
