package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parquet and xlsx, whose cells come with their types. */
class TypedTablesTest extends LoadingFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            types.parquet | node:7 g:zip '007' ; g:big 18446744073709551615 ; g:small -3 ; g:price -12.50 ; g:sure true
            types.parquet | node:7 g:single '0.7'^^xsd:double ; g:half '0.75'^^xsd:double
            types.parquet | node:7 g:day '2024-01-02'^^xsd:date ; g:clock '03:04:05.678'^^xsd:time
            types.parquet | node:7 g:local '2024-01-02T03:04:05.678'^^xsd:dateTime
            types.parquet | node:7 g:utc '2024-01-02T03:04:05.678Z'^^xsd:dateTime
            int96.parquet | node:7 g:utc '2024-01-02T03:04:05.678Z'^^xsd:dateTime
            types.parquet | node:7 g:key '00000000-0000-0000-0000-000000000001'
            types.parquet | node:7 fz:list '<urn:furql:graph/tags> "b" "a" "b"' ; g:days '2024-01-02'^^xsd:date
            types.parquet | node:7 g:grid '[[1],[2,3]]' ; g:confidence '0.9'^^xsd:double ; g:by 'ann' ; g:rank 2
            types.parquet | node:8 fz:list '<urn:furql:graph/tags>' FILTER NOT EXISTS { node:8 g:zip [] }
            park.xlsx     | node:7 g:zip '007' ; g:height '1'^^xsd:decimal ; g:sure true . node:elm g:height 2.5
            park.xlsx     | node:7 g:planted '2024-01-02'^^xsd:date ; g:at '03:04:05.678'^^xsd:time
            park.xlsx     | node:7 g:seen '2024-01-02T03:04:05.678'^^xsd:dateTime ; g:double '=C4*2'
            1904.xlsx     | node:a g:day '2024-01-02'^^xsd:date ; g:sum 3 ; g:text ?t FILTER(STRLEN(?t) = 7)
            """)
    void storedTypesAreKept(String name, String pattern) {
        surf.load(fixture(name));

        assertThat(stored.has(pattern)).isTrue();
    }

    @Test
    void allSheetsAreReadAndOneWithoutATableIsNamed() {
        LoadReport report = load(new ImportOptions().degreeProperty("confidence"), fixture("park.xlsx"));

        assertThat(edges()).containsExactly("7 park elm 0.8", "elm park 7 0.3");
        assertThat(report.warnings())
                .anyMatch(warning -> warning.contains("park.xlsx#About: skipped"))
                .anyMatch(warning -> warning.contains("park.xlsx#Trees: a formula in row 4 has no stored result"))
                .noneMatch(warning -> warning.contains("Empty"));
    }

    @Test
    void oneSheetCanBeNamed() {
        load(new ImportOptions().table("park.xlsx#feeds", "(To)-[:eats]->(From)"), fixture("park.xlsx#feeds"));

        assertThat(edges()).containsExactly("7 eats elm 1.0");
        assertRefused(new ImportOptions(), fixture("park.xlsx#Sheet9"), "no such sheet", "About, Trees, shades");
    }

    @Test
    void faultNamesItsSheetAndRow() {
        assertRefused(
                new ImportOptions().columnType("height", "int"),
                fixture("park.xlsx"),
                "park.xlsx#Trees: row 5: '2.5' is not an integer");
    }

    @Test
    void columnsRenameThoseOfParquet() {
        load(
                new ImportOptions().columns("target", "source", "fdegree").edgeLabel("e"),
                fixture("polars-directed.parquet"));

        assertThat(edges()).contains("elm e oak 0.5");
    }

    @Test
    void foldersOfPartitionsAreColumns() throws IOException {
        Files.copy(
                fixture("polars-directed.parquet"),
                Files.createDirectories(folder.resolve("label=shades")).resolve("part-0.parquet"));

        surf.load(folder);

        assertThat(edges()).contains("oak shades elm 1.0");
    }

    @Test
    void compressedParquetIsReadFromACopy() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("e.parquet.gz")))) {
            Files.copy(fixture("polars-directed.parquet"), out);
        }

        assertThat(surf.load(folder).edges()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pyarrow-v2-directed.parquet", "polars-directed.parquet", "xlsxwriter-directed.xlsx"})
    void damagedFileLoadsOrIsRefusedByName(String name) throws IOException {
        byte[] sound = Files.readAllBytes(fixture(name));
        assertRefused(new ImportOptions(), file(name, Arrays.copyOf(sound, sound.length / 2)), "copied in full");
        for (int place = 0; place < sound.length; place += sound.length / 100) {
            byte[] damaged = sound.clone();
            damaged[place] ^= 0x15;
            Throwable refusal = catchThrowable(() -> surf.load(file(name, damaged)));
            assertThat(refusal)
                    .satisfiesAnyOf(
                            none -> assertThat(none).isNull(),
                            error -> assertThat(error)
                                    .isInstanceOf(BadDataException.class)
                                    .hasMessageContaining(name));
        }
    }

    @Test
    void parquetThatStandsForTooManyValuesIsRefused() {
        assertRefused(new ImportOptions(), fixture("bomb.parquet"), "more than 20,000,000 values");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <row/>                             | 30000000 | unpacks to more than 64 MB
            <row>                              | 300      | nest more than 200
            <row><c r='ZZZZZZZZ1'/></row>      | 1        | outside the columns A to XFD
            <row><c t='s'><v>99</v></c></row>  | 1        | a text that the workbook does not have
            <row><c><v>&secret;</v></c></row>  | 1        | No DTD is read
            """)
    void sheetPastALimitIsRefused(String part, int times, String message) throws IOException {
        Path book = folder.resolve("book.xlsx");
        try (ZipFile sound = new ZipFile(fixture("xlsxwriter-directed.xlsx").toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(book))) {
            for (ZipEntry entry : Collections.list(sound.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                if (entry.getName().endsWith("sheet1.xml")) {
                    out.write(("<worksheet><sheetData>" + part.repeat(times)).getBytes(StandardCharsets.UTF_8));
                } else {
                    sound.getInputStream(entry).transferTo(out);
                }
            }
        }

        assertRefused(new ImportOptions(), book, "book.xlsx", message);
    }
}
