package org.furql.internal.workbook;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.furql.internal.input.SeekableFile;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.table.StoredCells;
import org.furql.internal.table.StoredTable;
import org.furql.internal.value.ValueType;
import org.furql.internal.xml.Xml;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of one sheet into a table. A formula gives its stored result, and an error such as {@code #N/A} its
 * text.
 */
final class SheetReader {
    /** A sheet's last column is XFD. */
    private static final int COLUMNS = 16_384;

    /** How the format writes a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:\\d{1,400}+(?:\\.\\d{0,400}+)?|\\.\\d{1,400}+)(?:[eE][-+]?\\d{1,3})?");

    private final Xml xml;
    private final Shared shared;
    private final StoredTable table;
    private long row;
    private long cellsLeft;
    private long firstUncalculated;
    private boolean merged;

    /**
     * What the sheets of a workbook share.
     *
     * @param uncalculated whether a program wrote it that leaves its formulas to be worked out when it is opened
     */
    record Shared(List<String> strings, NumberFormats numbers, boolean uncalculated) {}

    SheetReader(Xml xml, Shared shared, StoredTable table) {
        this.xml = xml;
        this.shared = shared;
        this.table = table;
        this.cellsLeft = SeekableFile.mostUnpacked(table.input().content().size());
    }

    void read(Consumer<String> warnings) {
        while (xml.nextChild()) {
            boolean data = xml.name().equals("sheetData");
            while (xml.nextChild()) {
                if (data) {
                    readRow();
                } else {
                    merged |= xml.name().equals("mergeCell")
                            && xml.attribute("ref")
                                    .filter(range -> !range.matches("[A-Z]+(\\d+):[A-Z]+\\1"))
                                    .isPresent();
                    xml.skip();
                }
            }
        }
        if (firstUncalculated > 0) {
            warnings.accept(table.input().name() + ": a formula in row " + firstUncalculated
                    + " has no stored result, so each such formula is read as text; open the file in a"
                    + " spreadsheet program, and save it");
        }
        if (merged) {
            warnings.accept(table.input().name()
                    + ": cells are merged across rows, and only the first of those rows has their value");
        }
    }

    private void readRow() {
        row = Math.max(row + 1, NumberUtils.toInt(xml.attribute("r").orElse("")));
        for (int column = 0; xml.nextChild(); column++) {
            if (xml.name().equals("c")) {
                column = xml.attribute("r").map(SheetReader::column).orElse(column);
                readCell(column);
            } else {
                xml.skip();
            }
        }
        cellsLeft -= table.width();
        if (cellsLeft < 0) {
            throw SeekableFile.tooLarge(table.input());
        }
        table.endRow(row);
    }

    /** From 0, for an address such as {@code AB7}. */
    private static int column(String address) {
        int number = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && number <= COLUMNS; i++) {
            number = 26 * number + (address.charAt(i) & 0x1F);
        }
        return number - 1;
    }

    private void readCell(int column) {
        if (column < 0 || column >= COLUMNS) {
            throw table.input().error(row, 1, "a cell lies outside the columns A to XFD");
        }
        String type = xml.attribute("t").orElse("n");
        int style = xml.attribute("s").map(NumberUtils::toInt).orElse(0);
        String value = null;
        String formula = null;
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "v" -> value = xml.text(xml::skip);
                case "is" -> value = richText(xml);
                case "f" -> formula = xml.text(xml::skip);
                default -> xml.skip();
            }
        }
        if (formula != null && lacksResult(type, value)) {
            firstUncalculated = firstUncalculated > 0 ? firstUncalculated : row;
            table.set(column, cells(column).ofTyped("=" + formula));
        } else if (value != null && !value.isBlank()) {
            table.set(column, code(type, value, style, cells(column)));
        }
    }

    private StoredCells cells(int column) {
        while (table.width() <= column) {
            table.addColumn("");
        }
        return table.column(column);
    }

    /** In place of a result, openpyxl writes nothing and XlsxWriter 0. */
    private boolean lacksResult(String type, @Nullable String result) {
        return result == null
                || (type.equals("n") && (result.isEmpty() || (shared.uncalculated() && result.equals("0"))));
    }

    private int code(String type, String value, int style, StoredCells cells) {
        return switch (type) {
            case "n" -> shared.numbers().code(number(value.strip()), style, cells);
            case "s" -> cells.ofTyped(sharedString(value.strip()));
            case "b" -> cells.of(ValueType.BOOLEAN, value);
            case "d" -> cells.of(value.contains("-") ? ValueType.DATE : ValueType.TIME, value);
            case "inlineStr" -> cells.ofTyped(value);
            default -> cells.ofTyped(unescaped(value));
        };
    }

    private BigDecimal number(String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw table.input().error(row, 1, Wording.quote(text) + " is stored as a number, and is none");
        }
        return new BigDecimal(text);
    }

    private String sharedString(String number) {
        int place = NumberUtils.toInt(number, -1);
        if (place < 0 || place >= shared.strings().size()) {
            throw table.input().error(row, 1, "a cell refers to a text that the workbook does not have");
        }
        return shared.strings().get(place);
    }

    /** The text of the element at the walk, from all its runs and without their phonetic guides. */
    static String richText(Xml xml) {
        StringBuilder text = new StringBuilder();
        appendRuns(xml, text);
        return unescaped(text.toString());
    }

    private static void appendRuns(Xml xml, StringBuilder text) {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "t" -> xml.appendText(text, xml::skip);
                case "r" -> appendRuns(xml, text);
                default -> xml.skip();
            }
        }
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))))
                : text;
    }
}
