package org.furql.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.jena.riot.Lang;
import org.furql.BadDataException;
import org.furql.ImportOptions;
import org.furql.Surf;
import org.furql.internal.input.Input;
import org.furql.internal.input.Inputs;
import org.furql.internal.load.Format;
import org.furql.internal.load.FormatDetection;
import org.furql.internal.load.LoadOptions;
import org.furql.internal.store.DataError;
import org.furql.internal.table.TableOptions;
import org.jspecify.annotations.NullMarked;

/**
 * Loads a file. The input's first line holds words that choose the file's ending and the options, such as {@code csv
 * quantity}, and the rest is the content. Without an ending, the format is told from the content.
 */
@NullMarked
public final class FileTarget {
    private static final List<String> ENDINGS = List.of(
            "csv",
            "tsv",
            "txt",
            "graphml",
            "json",
            "nt",
            "nq",
            "cypher",
            "gexf",
            "gml",
            "jsonl",
            "net",
            "mtx",
            "sif",
            "edgelist",
            "parquet",
            "xlsx");

    /** The other syntaxes of RDF are Jena's alone, and some of them can name documents to fetch. */
    private static final Set<Lang> OWN_RDF = Set.of(Lang.NTRIPLES, Lang.NQUADS);

    private FileTarget() {}

    /** Jazzer's entry. It returns if the file is loaded, or refused by its name. */
    public static void fuzzerTestOneInput(byte[] input) {
        int end = new String(input, StandardCharsets.ISO_8859_1).indexOf('\n');
        String head = new String(input, 0, Math.max(0, end), StandardCharsets.ISO_8859_1);
        load(List.of(head.split(" ")), Arrays.copyOfRange(input, end + 1, input.length));
    }

    static void load(List<String> words, byte[] content) {
        String ending = words.stream().filter(ENDINGS::contains).findFirst().orElse("data");
        try {
            Path file = Files.createTempFile("fuzz", "." + ending);
            try {
                load(
                        Files.write(file, words.contains("sheet") ? workbook(content) : content),
                        options(words),
                        words.contains("columns"));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The content as the sheet of a workbook, since a fuzzer cannot write a zip archive. */
    private static byte[] workbook(byte[] sheet) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile sound = new ZipFile(Seeds.FIXTURES.resolve("1904.xlsx").toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry : Collections.list(sound.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().endsWith("sheet1.xml")
                                ? sheet
                                : sound.getInputStream(entry).readAllBytes());
            }
        }
        return bytes.toByteArray();
    }

    private static void load(Path file, ImportOptions options, boolean columns) {
        if (holdsForeignRdf(file, columns ? List.of("source", "target", "weight") : List.of())) {
            return;
        }
        try (Surf surf = Surf.inMemory()) {
            surf.load(options, List.of(file));
        } catch (BadDataException refusal) {
            String message = String.valueOf(refusal.getMessage());
            if (!message.startsWith(file.toString())
                    && !message.contains("property")
                    && !message.matches("(?s)(--degree-range|--column-type|no (one )?header).*")) {
                throw new AssertionError("the refusal names neither the file nor what an option asks for", refusal);
            }
        }
    }

    private static boolean holdsForeignRdf(Path file, List<String> columns) {
        LoadOptions options = new LoadOptions();
        TableOptions tables = (columns.isEmpty() ? options : options.columns(columns.toArray(String[]::new)))
                .settings()
                .tables();
        try (Inputs inputs = new Inputs(Optional.empty())) {
            inputs.add(file);
            for (Input input : inputs.files()) {
                if (FormatDetection.of(input, tables) instanceof Format.Rdf rdf && !OWN_RDF.contains(rdf.lang())) {
                    return true;
                }
            }
            return false;
        } catch (IOException | DataError unreadable) {
            return false; // The load stops at the same place.
        }
    }

    private static ImportOptions options(List<String> words) {
        ImportOptions options = new ImportOptions().undirected(words.contains("undirected"));
        for (String word : words) {
            switch (word) {
                case "columns" -> options.columns("source", "target", "weight");
                case "degree" -> options.degreeProperty("weight");
                case "range" -> options.degreeRange(-10, 10);
                case "fitted" -> options.degreeRange("min", "P90");
                case "table" -> options.table("(source:A)-[label:k]-(target)");
                case "epoch" -> options.columnType("weight", "epoch");
                case "quantity" -> options.quantityProperty("weight");
                case "comma" -> options.decimalMark(',');
                case "dmy" -> options.dateOrder("dmy");
                default -> {}
            }
        }
        return options;
    }
}
