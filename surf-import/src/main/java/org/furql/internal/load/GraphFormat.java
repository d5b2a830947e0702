package org.furql.internal.load;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.gexf.GexfReader;
import org.furql.internal.graphml.GraphmlReader;
import org.furql.internal.input.Input;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.json.ApocJsonReader;
import org.furql.internal.json.NodeLinkReader;
import org.furql.internal.matrix.KonectReader;
import org.furql.internal.matrix.MatrixMarketReader;
import org.furql.internal.network.GmlReader;
import org.furql.internal.network.PajekReader;
import org.furql.internal.network.SifReader;
import org.furql.internal.parquet.ParquetReader;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.store.column.Room;
import org.furql.internal.table.JsonRows;
import org.furql.internal.table.StoredTable;
import org.furql.internal.table.Tables;
import org.furql.internal.workbook.WorkbookReader;

/**
 * The formats of property graphs that have a reader of their own. To add one, write its reader and list it here, with
 * its names for {@code --syntax}, its files' endings, and how its files start.
 */
enum GraphFormat implements Format {
    GRAPHML(
            "graphml",
            "graphml",
            "",
            (input, load) -> load.add(GraphmlReader.open(input, load.legacy(), load.warnings()))),
    GEXF("gexf", "gexf", "(?:<[?!][^>]*+>\\s*+)*+<(?:\\w+:)?gexf\\b", (input, load) -> load.add(new GexfReader(input))),
    GML(
            "gml",
            "gml",
            "(?:(?:#|Creator\\b|Version\\b).*+\\s*+)*+graph\\s*+\\[\\s",
            (input, load) -> load.add(new GmlReader(input))),
    PAJEK(
            "pajek",
            "",
            "(?:[%#].*+\\s*+)*+(?i:\\*network\\b.*+\\s*+(?:%.*+\\s*+)*+)?(?i:\\*vertices)\\s++\\d",
            (input, load) -> load.add(new PajekReader(input, load.warnings()))),
    SIF("sif", "sif", "", (input, load) -> load.add(new SifReader(input))),
    APOC_JSON("apoc-json", "", "", (input, load) -> load.add(new ApocJsonReader(input))),
    NODE_LINK("node-link", "cyjs", "", (input, load) -> load.add(NodeLinkReader.open(input, load.warnings()))),
    JSON_ROWS("jsonl ndjson", "", "", (input, load) -> load.tables().add(JsonRows.read(input, load.room()))),
    MATRIX_MARKET(
            "mtx",
            "",
            "(?i)%+MatrixMarket\\b",
            (input, load) -> load.tables().add(MatrixMarketReader.read(input, load.room()))),
    KONECT(
            "konect",
            "",
            "% *+(?:sym|asym|bip)(?: ++\\w++)?[ \\t]*+\\R",
            (input, load) -> load.tables().add(KonectReader.read(input, load.room()))),
    PARQUET(
            "parquet",
            "parquet parq pq",
            "",
            (input, load) -> load.tables().add(ParquetReader.read(input, load.room()))),
    XLSX("xlsx", "xlsx xlsm", "", (input, load) -> {
        for (StoredTable sheet : WorkbookReader.read(input, load.room(), load.warnings())) {
            load.tables().add(sheet);
        }
    });

    private final String names;
    private final String endings;
    private final String start;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold nothing.
    private final Opening opening;

    /** What a load offers a reader. */
    record Context(
            Tables tables,
            Consumer<PropertyGraphReader> graphs,
            Room room,
            Set<LegacyRule> legacy,
            Consumer<String> warnings) {
        void add(PropertyGraphReader reader) {
            graphs.accept(reader);
        }
    }

    /** A reader's class, and its library, is loaded only when this runs. */
    @FunctionalInterface
    private interface Opening {
        void open(Input input, Context load) throws IOException;
    }

    /** Spaces separate several names or endings. The start is a regular expression, or empty where none would tell. */
    GraphFormat(String names, String endings, String start, Opening opening) {
        this.names = names;
        this.endings = endings;
        this.start = start;
        this.opening = opening;
    }

    static Optional<Format> named(String name) {
        return find(format -> lists(format.names, name));
    }

    /** The first name of each. */
    static List<String> names() {
        return Stream.of(values())
                .map(format -> StringUtils.substringBefore(format.names, ' '))
                .toList();
    }

    static Optional<Format> withEnding(String ending) {
        return find(format -> lists(format.endings, ending));
    }

    /** Blank lines and a fence of Markdown's may come first. */
    static Optional<Format> startingAs(String head) {
        return find(format -> !format.start.isEmpty()
                && Pattern.compile("\\s*+(?:```.*+\\s*+)?" + format.start)
                        .matcher(head)
                        .lookingAt());
    }

    private static boolean lists(String words, String word) {
        return List.of(StringUtils.split(words)).contains(word);
    }

    private static Optional<Format> find(Predicate<GraphFormat> test) {
        return Stream.of(values()).filter(test).findFirst().map(Format.class::cast);
    }

    boolean isText() {
        return this != PARQUET && this != XLSX;
    }

    void open(Input input, Context load) throws IOException {
        opening.open(input, load);
    }
}
