package org.furql.internal.parquet;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.brotli.BrotliCompressorInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.ParquetDecodingException;
import org.furql.internal.input.Input;
import org.jspecify.annotations.Nullable;

/** The pages of one row group's columns, each unpacked when it is asked for. Threads may read different columns. */
record RowGroupPages(FileChannel file, RowGroup group, UnpackBudget budget, Input input) implements PageReadStore {
    /** As far back as a Snappy block may refer. */
    private static final int SNAPPY_WINDOW = 1 << 16;

    static byte[] bytes(FileChannel file, long position, long length) throws IOException {
        if (position < 0 || length < 0 || length > file.size() - position) {
            throw new EOFException("a part lies outside the file");
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length));
        while (bytes.hasRemaining()) {
            if (file.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException("the file has become shorter");
            }
        }
        return bytes.array();
    }

    @Override
    public long getRowCount() {
        return group.getNum_rows();
    }

    @Override
    public PageReader getPageReader(ColumnDescriptor column) {
        ColumnChunk chunk = group.getColumns().stream()
                .filter(each -> each.getMeta_data().getPath_in_schema().equals(List.of(column.getPath()))
                        && !each.isSetFile_path())
                .findFirst()
                .orElseThrow(() -> new ParquetDecodingException(
                        "the column " + String.join(".", column.getPath()) + " is not in the file"));
        if (column.getMaxRepetitionLevel() > 0) {
            budget.spendValues(chunk.getMeta_data().getNum_values());
        }
        return Uncheck.get(() -> new Pages(chunk.getMeta_data()));
    }

    private final class Pages implements PageReader {
        private final ColumnMetaData chunk;
        private final ByteArrayInputStream rest;
        private long valuesLeft;

        Pages(ColumnMetaData chunk) throws IOException {
            this.chunk = chunk;
            this.valuesLeft = chunk.getNum_values();
            long dictionary = chunk.getDictionary_page_offset();
            long start =
                    dictionary > 0 ? Math.min(dictionary, chunk.getData_page_offset()) : chunk.getData_page_offset();
            this.rest = new ByteArrayInputStream(bytes(file, start, chunk.getTotal_compressed_size()));
        }

        @Override
        public long getTotalValueCount() {
            return chunk.getNum_values();
        }

        @Override
        public @Nullable DictionaryPage readDictionaryPage() {
            return Uncheck.get(this::dictionary).orElse(null);
        }

        private Optional<DictionaryPage> dictionary() throws IOException {
            rest.mark(0);
            PageHeader header = Util.readPageHeader(rest);
            if (header.getType() != PageType.DICTIONARY_PAGE) {
                rest.reset();
                return Optional.empty();
            }
            int size = header.getDictionary_page_header().getNum_values();
            if (size > header.getUncompressed_page_size()) {
                throw new IOException("a dictionary has more values than bytes");
            }
            BytesInput entries = unpacked(packed(header), 0, header);
            if (chunk.getType() == org.apache.parquet.format.Type.BYTE_ARRAY) {
                checkLengths(entries.toInputStream(), size);
            }
            return Optional.of(new DictionaryPage(
                    entries, size, encoding(header.getDictionary_page_header().getEncoding())));
        }

        @Override
        public DataPage readPage() {
            return Uncheck.get(this::page);
        }

        private DataPage page() throws IOException {
            PageHeader header = Util.readPageHeader(rest);
            byte[] packed = packed(header);
            if (header.getType() == PageType.DATA_PAGE) {
                DataPageHeader page = header.getData_page_header();
                return page.getNum_values() == 0
                        ? page()
                        : new DataPageV1(
                                unpacked(packed, 0, header),
                                counted(page.getNum_values()),
                                header.getUncompressed_page_size(),
                                null,
                                encoding(page.getRepetition_level_encoding()),
                                encoding(page.getDefinition_level_encoding()),
                                encoding(page.getEncoding()));
            } else if (header.getType() != PageType.DATA_PAGE_V2
                    || header.getData_page_header_v2().getNum_values() == 0) {
                return page();
            }
            DataPageHeaderV2 page = header.getData_page_header_v2();
            int repetitions = page.getRepetition_levels_byte_length();
            int levels = repetitions + page.getDefinition_levels_byte_length();
            return DataPageV2.uncompressed(
                    page.getNum_rows(),
                    page.getNum_nulls(),
                    counted(page.getNum_values()),
                    BytesInput.from(packed, 0, repetitions),
                    BytesInput.from(packed, repetitions, levels - repetitions),
                    encoding(page.getEncoding()),
                    page.isIs_compressed()
                            ? unpacked(packed, levels, header)
                            : BytesInput.from(packed, levels, packed.length - levels),
                    null);
        }

        private int counted(int values) throws IOException {
            valuesLeft -= values;
            if (values < 0 || valuesLeft < 0) {
                throw new IOException("a page has more values than its column");
            }
            return values;
        }

        private byte[] packed(PageHeader header) throws IOException {
            byte[] packed = rest.readNBytes(header.getCompressed_page_size());
            CRC32 checksum = new CRC32();
            checksum.update(packed);
            if (packed.length < header.getCompressed_page_size()
                    || (header.isSetCrc() && header.getCrc() != (int) checksum.getValue())) {
                throw new IOException("a page is cut short, or fails its checksum");
            }
            return packed;
        }

        /** The page from an offset on. What comes before is not compressed. */
        private BytesInput unpacked(byte[] packed, int offset, PageHeader header) throws IOException {
            int size = header.getUncompressed_page_size() - offset;
            budget.spendBytes(size);
            byte[] bytes = new byte[size];
            if (size > 0) {
                try (InputStream content =
                        decompressed(new ByteArrayInputStream(packed, offset, packed.length - offset))) {
                    IOUtils.readFully(content, bytes);
                }
            }
            return BytesInput.from(bytes);
        }

        private InputStream decompressed(InputStream packed) throws IOException {
            return switch (chunk.getCodec()) {
                case UNCOMPRESSED -> packed;
                case SNAPPY -> new SnappyCompressorInputStream(packed, SNAPPY_WINDOW);
                case GZIP -> new GZIPInputStream(packed);
                case ZSTD -> new ZstdCompressorInputStream(packed);
                case BROTLI -> new BrotliCompressorInputStream(packed);
                case LZ4_RAW -> new BlockLZ4CompressorInputStream(packed);
                default ->
                    throw input.error("the compression " + chunk.getCodec()
                            + " is not read\nSave the file with Snappy, gzip or Zstandard.");
            };
        }
    }

    /** The library believes the length that stands before each value, and takes that much memory for it. */
    private static void checkLengths(InputStream values, int count) throws IOException {
        for (int value = 0; value < count; value++) {
            int length = BytesUtils.readIntLittleEndian(values);
            if (length < 0 || length > values.available()) {
                throw new IOException("a value is longer than its page");
            }
            values.skipNBytes(length);
        }
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stated) {
        return Encoding.valueOf(stated.name());
    }
}
