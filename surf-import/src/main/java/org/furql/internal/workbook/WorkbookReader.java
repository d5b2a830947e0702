package org.furql.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.math.NumberUtils;
import org.furql.internal.input.Input;
import org.furql.internal.input.SeekableFile;
import org.furql.internal.store.column.Room;
import org.furql.internal.table.StoredTable;
import org.furql.internal.workbook.WorkbookArchive.Relationship;
import org.furql.internal.xml.Xml;

/** Reads the sheets of a workbook in the format of ECMA-376, each as a table. */
public final class WorkbookReader {
    private final Input input;
    private final WorkbookArchive archive;

    /** By the sheets' names, the ids of their relationships. */
    private final Map<String, String> sheets = new LinkedHashMap<>();

    private boolean from1904;
    private boolean uncalculated;

    private WorkbookReader(Input input, WorkbookArchive archive) {
        this.input = input;
        this.archive = archive;
    }

    /** All sheets, or the one that the input stands for. */
    public static List<StoredTable> read(Input input, Room room, Consumer<String> warnings) throws IOException {
        if (!input.magic().startsWith("PK")) {
            throw input.error("this is no workbook in the format xlsx, or one that has a password\nSave it as xlsx"
                    + " without a password, or as CSV.");
        }
        try (SeekableFile file = SeekableFile.of(input);
                WorkbookArchive archive = new WorkbookArchive(input, file.path())) {
            return new WorkbookReader(input, archive).tables(room, warnings);
        }
    }

    private List<StoredTable> tables(Room room, Consumer<String> warnings) throws IOException {
        String workbook = target(archive.relationships(""), "officeDocument").orElse("");
        readWorkbook(workbook);
        List<Relationship> parts = archive.relationships(workbook);
        Optional<String> styles = target(parts, "styles");
        Optional<String> strings = target(parts, "sharedStrings");
        SheetReader.Shared shared = new SheetReader.Shared(
                strings.isPresent() ? readStrings(strings.get()) : List.of(),
                new NumberFormats(styles.isPresent() ? readFormats(styles.get()) : List.of(), from1904),
                uncalculated);
        List<String> wanted = sheets.keySet().stream()
                .filter(name -> input.sheet().map(name::equalsIgnoreCase).orElse(true))
                .toList();
        if (wanted.isEmpty()) {
            throw input.error("the workbook has no such sheet\nIts sheets are: " + String.join(", ", sheets.keySet()));
        }
        Map<String, String> worksheets = new HashMap<>();
        parts.stream()
                .filter(part -> part.type().equals("worksheet"))
                .forEach(part -> worksheets.put(part.id(), part.target()));
        List<StoredTable> tables = new ArrayList<>();
        for (String name : wanted) {
            StoredTable table = new StoredTable(
                    input.sheet(name, input.isNamed() && wanted.size() == 1), StoredTable.Headings.AMONG_ROWS, room);
            String part = worksheets.get(sheets.get(name));
            if (part != null) {
                try (Xml xml = archive.open(part)) {
                    new SheetReader(xml, shared, table).read(warnings);
                }
            }
            tables.add(table);
        }
        return tables;
    }

    private static Optional<String> target(List<Relationship> relationships, String type) {
        return relationships.stream()
                .filter(each -> each.type().equals(type))
                .map(Relationship::target)
                .findFirst();
    }

    private void readWorkbook(String part) throws IOException {
        try (Xml xml = archive.open(part)) {
            while (xml.nextChild()) {
                from1904 |= xml.name().equals("workbookPr") && isTrue(xml, "date1904");
                uncalculated |= xml.name().equals("calcPr") && isTrue(xml, "fullCalcOnLoad");
                forEachChild(xml, "sheets", () -> sheets.put(xml.required("name"), xml.required("id")));
            }
        }
    }

    private static boolean isTrue(Xml xml, String attribute) {
        return xml.attribute(attribute)
                .filter(value -> value.equals("1") || value.equals("true"))
                .isPresent();
    }

    /** Finishes the element at the walk. If it has this name, the action sees the start of each child. */
    private static void forEachChild(Xml xml, String name, Runnable action) {
        boolean wanted = xml.name().equals(name);
        for (; xml.nextChild(); xml.skip()) {
            if (wanted) {
                action.run();
            }
        }
    }

    private List<String> readStrings(String part) throws IOException {
        List<String> strings = new ArrayList<>();
        try (Xml xml = archive.open(part)) {
            while (xml.nextChild()) {
                strings.add(SheetReader.richText(xml));
            }
        }
        return strings;
    }

    /** What each style shows a number as. */
    private List<NumberFormats.Shown> readFormats(String part) throws IOException {
        Map<String, String> codes = new HashMap<>();
        List<String> ids = new ArrayList<>();
        try (Xml xml = archive.open(part)) {
            while (xml.nextChild()) {
                if (xml.name().equals("numFmts")) {
                    forEachChild(
                            xml,
                            "numFmts",
                            () -> codes.put(
                                    xml.required("numFmtId"),
                                    xml.attribute("formatCode").orElse("")));
                } else {
                    forEachChild(
                            xml,
                            "cellXfs",
                            () -> ids.add(xml.attribute("numFmtId").orElse("0")));
                }
            }
        }
        Map<String, NumberFormats.Shown> byId = new HashMap<>();
        return ids.stream()
                .map(each -> byId.computeIfAbsent(
                        each,
                        id -> codes.containsKey(id)
                                ? NumberFormats.ofCode(codes.get(id))
                                : NumberFormats.builtIn(NumberUtils.toInt(id))))
                .toList();
    }
}
