package org.furql.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.furql.cases.Case;
import org.jspecify.annotations.NullMarked;

/** Writes what a fuzzer starts from: the project's own examples, and the words that the readers' sources name. */
@NullMarked
public final class Seeds {
    private static final String TESTS = "surf-engine/src/test/";
    static final Path FIXTURES = Path.of(System.getProperty("surf.root"), TESTS, "resources/formats");

    private static final String PARSER = "furql-parser/src/main/";
    private static final Pattern CYPHER = Pattern.compile("\\b(MATCH|RETURN)\\b");
    private static final Pattern TEXT_BLOCK = Pattern.compile("(?s)\"\"\"\n(.*?)\"\"\"");
    private static final Pattern WORD = Pattern.compile("\"([!#-\\[\\]-~]{1,30})\"");
    private static final List<String> EXTREMES = List.of(
            "2147483647", "2147483648", "9223372036854775807", "-9223372036854775808", "1e999", "1e-999", "NaN", "INF");

    private Seeds() {}

    /** Takes a target's name, and the folder in which to fill {@code corpus} and write {@code dictionary}. */
    public static void main(String[] arguments) throws IOException {
        String target = arguments[0];
        Path corpus = Files.createDirectories(Path.of(arguments[1], "corpus"));
        List<String> examples = examples(target).toList();
        for (int i = 0; i < examples.size(); i++) {
            Files.writeString(corpus.resolve("seed-" + i), examples.get(i));
        }
        addFixtures(target, corpus);
        Stream<String> words = sources(target).flatMap(Seeds::texts).flatMap(source -> found(WORD, source));
        Files.write(
                corpus.resolveSibling("dictionary"),
                Stream.concat(words, EXTREMES.stream())
                        .distinct()
                        .map(word -> '"' + word + '"')
                        .toList());
    }

    /** The files of real tools whose ending starts with the target's name, and of a workbook also its first sheet. */
    private static void addFixtures(String target, Path corpus) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(FIXTURES, "*." + target + "*")) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                Files.write(
                        corpus.resolve(name),
                        ArrayUtils.addAll(
                                (FilenameUtils.getExtension(name) + "\n").getBytes(StandardCharsets.UTF_8),
                                Files.readAllBytes(file)));
                if (target.equals("xlsx")) {
                    try (FileSystem zip = FileSystems.newFileSystem(file)) {
                        Files.writeString(
                                corpus.resolve("sheet-" + name),
                                "xlsx sheet\n" + Files.readString(zip.getPath("xl/worksheets/sheet1.xml")));
                    }
                }
            }
        }
    }

    private static Stream<String> examples(String target) {
        Stream<String> cases = Case.own().stream().map(Case::query);
        return switch (target) {
            case "furql" ->
                Stream.of(
                                cases.filter(CYPHER.asPredicate().negate()),
                                unindented("furql-parser/src/test/resources"),
                                blocks(TESTS + "java/org/furql/CheapestPathTest.java"),
                                blocks(TESTS + "java/org/furql/QualityTest.java"),
                                blocks("furql-parser/src/test/java/org/furql/internal/parser/LimitsTest.java"),
                                texts("data/terms.furql"))
                        .flatMap(some -> some);
            case "fudge" -> Stream.concat(cases.filter(CYPHER.asPredicate()), unindented(TESTS + "resources/fudge"));
            case "scripts" ->
                Stream.of(
                                texts("data/papers.cypher"),
                                texts(TESTS + "resources/fudge/people.cypher"),
                                blocks(TESTS + "java/org/furql/CypherScriptTest.java"),
                                unindented(TESTS + "resources/fudge/people.txt"))
                        .flatMap(some -> some);
            case "files" ->
                Stream.concat(texts("data/trust.csv"), blocks(TESTS + "java/org/furql/EdgeListTest.java"))
                        .map(table -> "csv\n" + table);
            case "sssom" ->
                blocks(TESTS + "java/org/furql/PublishedTablesTest.java")
                        .limit(1)
                        .map(table -> "tsv\n" + table.replace('→', '\t'));
            case "konect" -> rows(line -> line.matches(".* => % (a?sym|bip).*"));
            case "edgelist" -> rows(line -> line.startsWith("g.txt"));
            case "gexf", "gml", "json", "net", "mtx", "sif", "parquet", "xlsx" ->
                rows(line -> line.startsWith("g." + target));
            default -> throw new IllegalArgumentException("there is no target '" + target + "'");
        };
    }

    private static Stream<String> sources(String target) {
        return switch (target) {
            case "furql" -> Stream.of(PARSER + "javacc/Furql.jj", PARSER + "java", "furql-compiler/src/main/java");
            case "fudge", "scripts" ->
                Stream.of(PARSER + "javacc/Cypher.jj", PARSER + "java", "surf-values/src/main/java");
            default -> Stream.of("surf-import/src/main/java", TESTS + "java/org/furql/fuzz/FileTarget.java");
        };
    }

    /** Some of the files in {@code formats.txt}. */
    private static Stream<String> rows(Predicate<String> wanted) {
        return texts(TESTS + "resources/formats.txt")
                .flatMap(String::lines)
                .filter(wanted)
                .map(line -> line.split(" => ", -1))
                .map(row -> FilenameUtils.getExtension(row[0]) + "\n"
                        + row[1].replace('¶', '\n').replace('→', '\t'));
    }

    /** In the tests' tables, each such line is a query. */
    private static Stream<String> unindented(String place) {
        return texts(place).flatMap(String::lines).filter(line -> line.matches("[A-Z].*"));
    }

    private static Stream<String> blocks(String test) {
        return texts(test).flatMap(source -> found(TEXT_BLOCK, source)).map(String::stripIndent);
    }

    private static Stream<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1));
    }

    /** The text of a file, or of each file under a folder. */
    private static Stream<String> texts(String place) {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("surf.root"), place))) {
            Stream.Builder<String> texts = Stream.builder();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                texts.add(Files.readString(file));
            }
            return texts.build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
