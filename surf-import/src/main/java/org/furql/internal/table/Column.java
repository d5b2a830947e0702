package org.furql.internal.table;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.propertygraph.Value;
import org.jspecify.annotations.Nullable;

/** The type that a whole column has: it looks at every cell first, and then types each. */
public final class Column implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A column with more words than this is plainly one of text. */
    private static final int STRAY_WORDS = 100;

    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d\\d:[-+\\d:.Z]++)?");

    private final Set<DecimalMark> marks = EnumSet.allOf(DecimalMark.class);
    private final Set<DecimalMark> fractionalWith = EnumSet.noneOf(DecimalMark.class);
    private final List<DateSpelling> dates = new ArrayList<>(List.of(DateSpelling.values()));
    private boolean exponents;
    private boolean times;
    private boolean truths = true;
    private long cells;
    private long words;
    private @Nullable Cell firstWord;
    private @Nullable Cell dayOrMonth;
    private @Nullable Cell firstWithComma;
    private @Nullable Cell firstWithPoint;
    private @Nullable Cell cornersOrNumber;
    private DecimalMark mark = DecimalMark.POINT;

    private final Map<Oddity, Cell> oddities = new EnumMap<>(Oddity.class);

    /** Where no two cells may become one value: by a hash of each value, one of its spelling. */
    private final @Nullable Long2IntOpenHashMap spellings;

    /** A cell and its line. */
    record Cell(String text, long line) implements Serializable {}

    /** A kind of cell that the user is told of. */
    enum Oddity {
        /** JSON's, or a dict of Python's. */
        OBJECT,
        BROKEN_OBJECT,
        /** Gephi's values over time. */
        OVER_TIME,
        /** One that starts with a {@link FormulaGuard}, which stays. */
        GUARD,
        /** One that has the value of another in a spelling of its own. */
        RESPELLED,
        PERCENTAGE,
        /** A date that is not ISO's. */
        LOCAL_DATE
    }

    /** Where it is {@code exact}, it notes the cells of which a type would lose something. */
    Column(boolean exact) {
        spellings = exact ? new Long2IntOpenHashMap() : null;
    }

    void note(Oddity kind, String text, long line) {
        oddities.putIfAbsent(kind, new Cell(text, line));
    }

    Optional<Cell> first(Oddity kind) {
        return Optional.ofNullable(oddities.get(kind));
    }

    public void observe(String text, long line) {
        cells++;
        marks.removeIf(candidate -> !candidate.spells(text));
        if (!marks.isEmpty()) {
            boolean percent = text.endsWith("%");
            if (percent || text.indexOf('.') >= 0) {
                fractionalWith.add(DecimalMark.POINT);
            }
            if (percent || text.indexOf(',') >= 0) {
                fractionalWith.add(DecimalMark.COMMA);
            }
            if (firstWithComma == null && text.indexOf(',') >= 0) {
                firstWithComma = new Cell(text, line);
            }
            if (firstWithPoint == null && text.indexOf('.') >= 0) {
                firstWithPoint = new Cell(text, line);
            }
            exponents |= text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
        }
        truths &= text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
        times |= text.indexOf(':') >= 0;
        dates.removeIf(spelling -> spelling.read(text).isEmpty());
        if (dayOrMonth == null
                && dates.size() > 1
                && !dates.get(0).read(text).equals(dates.get(1).read(text))) {
            dayOrMonth = new Cell(text, line);
        }
        if (marks.isEmpty() && words <= STRAY_WORDS && !DecimalMark.isNumber(text)) {
            words++;
            firstWord = firstWord == null ? new Cell(text, line) : firstWord;
        }
        if (spellings != null && !holdsOnlyText()) {
            noteLosses(spellings, text, line);
        }
    }

    private void noteLosses(Long2IntOpenHashMap known, String text, long line) {
        String value = text.toLowerCase(Locale.ROOT);
        if (!marks.isEmpty()) {
            value = new BigDecimal(marks.iterator().next().plain(text))
                    .stripTrailingZeros()
                    .toString();
        } else if (!dates.isEmpty()) {
            value = dates.get(0).read(text).orElseThrow().replaceFirst("T00:00:00$", "");
        }
        if (text.endsWith("%")) {
            note(Oddity.PERCENTAGE, text, line);
        } else if (!dates.isEmpty() && !ISO_DATE.matcher(text).matches()) {
            note(Oddity.LOCAL_DATE, text, line);
        }
        long hash = MurmurHash3.hash128x64(value.getBytes(StandardCharsets.UTF_8))[0];
        if (known.computeIfAbsent(hash, absent -> text.hashCode()) != text.hashCode()) {
            note(Oddity.RESPELLED, text, line);
        }
    }

    private boolean holdsOnlyText() {
        return marks.isEmpty() && dates.isEmpty() && !truths;
    }

    /** The type that its cells fit, as a heading names it, unless that is text. */
    Optional<String> typeName() {
        if (!marks.isEmpty()) {
            return Optional.of(
                    exponents ? "double" : fractionalWith.contains(provenMark().orElse(mark)) ? "decimal" : "long");
        }
        return holdsOnlyText() ? Optional.empty() : Optional.of(truths ? "boolean" : "date");
    }

    /** Makes it a column of text, whatever its cells fit. */
    void keepAsText() {
        marks.clear();
        dates.clear();
        truths = false;
    }

    /** Counts so many more cells with a text that has been looked at. */
    void observeAgain(String text, int times) {
        cells += times;
        if (marks.isEmpty() && words <= STRAY_WORDS && !DecimalMark.isNumber(text)) {
            words += times;
        }
    }

    /** Looks at a cell that is read as a quantity's corners, and so has no say in the type. */
    void observeCorners(String text, long line) {
        if (cornersOrNumber == null && DecimalMark.isNumber(text)) {
            cornersOrNumber = new Cell(text, line);
        }
    }

    /** Takes over what was seen in a later part of the file, which counted its lines from after so many. */
    void absorb(Column later, long linesBefore) {
        marks.retainAll(later.marks);
        fractionalWith.addAll(later.fractionalWith);
        dates.retainAll(later.dates);
        exponents |= later.exponents;
        times |= later.times;
        truths &= later.truths;
        cells += later.cells;
        words += later.words;
        firstWord = first(firstWord, later.firstWord, linesBefore);
        dayOrMonth = first(dayOrMonth, later.dayOrMonth, linesBefore);
        firstWithComma = first(firstWithComma, later.firstWithComma, linesBefore);
        firstWithPoint = first(firstWithPoint, later.firstWithPoint, linesBefore);
        cornersOrNumber = first(cornersOrNumber, later.cornersOrNumber, linesBefore);
        later.oddities.forEach((kind, cell) -> note(kind, cell.text(), linesBefore + cell.line()));
        if (spellings != null && later.spellings != null) {
            for (Long2IntMap.Entry entry : later.spellings.long2IntEntrySet()) {
                if (spellings.computeIfAbsent(entry.getLongKey(), absent -> entry.getIntValue())
                        != entry.getIntValue()) {
                    note(Oddity.RESPELLED, "", linesBefore + 1);
                }
            }
        }
    }

    private static @Nullable Cell first(@Nullable Cell earlier, @Nullable Cell later, long linesBefore) {
        return earlier != null || later == null ? earlier : new Cell(later.text(), linesBefore + later.line());
    }

    /** The first cell that was read as a quantity's corners, and that may mean one number in groups of thousands. */
    Optional<Cell> cornersOrNumber() {
        return Optional.ofNullable(cornersOrNumber);
    }

    /** The decimal mark, where the column's numbers can be read with only one. */
    Optional<DecimalMark> provenMark() {
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    /** A cell such as 1,234, where nothing in the column tells a thousand from a fraction. */
    Optional<Cell> ambiguousNumber(char sign) {
        return marks.size() > 1 ? Optional.ofNullable(sign == ',' ? firstWithComma : firstWithPoint) : Optional.empty();
    }

    /** The order of day and month, where the column's dates can be read in only one. */
    Optional<DateOrder> provenOrder() {
        return dates.size() == 1 ? dates.get(0).order() : Optional.empty();
    }

    /** A cell such as 01/02/2024, where nothing in the column tells the day from the month. */
    Optional<Cell> ambiguousDate() {
        return dates.size() > 1 ? Optional.ofNullable(dayOrMonth) : Optional.empty();
    }

    /** A cell such as N/A, where a few of them make text of a column of numbers. */
    Optional<Cell> strayWord() {
        return words <= STRAY_WORDS && 2 * words < cells ? Optional.ofNullable(firstWord) : Optional.empty();
    }

    /** Ends the looking. The file's mark decides what the column leaves open. */
    public void settle(DecimalMark ofFile) {
        mark = provenMark().orElse(ofFile);
    }

    /** The file's order decides what the column leaves open. */
    void settle(DateOrder ofFile) {
        if (ambiguousDate().isPresent()) {
            dates.removeIf(spelling -> !spelling.order().equals(Optional.of(ofFile)));
        }
    }

    /** A cell that was looked at, in XSD's spelling if the column holds numbers or dates. */
    String respelled(String text) {
        if (!marks.isEmpty()) {
            return mark.plain(text);
        }
        return holdsDates() ? dates.get(0).read(text).orElseThrow() : text;
    }

    public Value value(String text) {
        Node literal = literal(text);
        return new Value.Single(text, literal, marks.isEmpty() ? number(text).orElse(literal) : literal);
    }

    private Node literal(String text) {
        if (!marks.isEmpty()) {
            XSDDatatype exact = fractionalWith.contains(mark) ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger;
            return NodeFactory.createLiteralDT(mark.plain(text), exponents ? XSDDatatype.XSDdouble : exact);
        }
        if (holdsDates()) {
            // A spreadsheet leaves out the time of midnight.
            String date = respelled(text) + (times && text.indexOf(':') < 0 ? "T00:00:00" : "");
            return NodeFactory.createLiteralDT(date, times ? XSDDatatype.XSDdateTime : XSDDatatype.XSDdate);
        }
        return truths
                ? NodeFactory.createLiteralDT(text.toLowerCase(Locale.ROOT), XSDDatatype.XSDboolean)
                : NodeFactory.createLiteralString(text);
    }

    boolean holdsText() {
        return marks.isEmpty() && !holdsDates() && !truths;
    }

    private boolean holdsDates() {
        return !dates.isEmpty() && ambiguousDate().isEmpty();
    }

    private Optional<Node> number(String text) {
        return Stream.of(mark, DecimalMark.POINT, DecimalMark.COMMA)
                .filter(candidate -> candidate.spells(text))
                .findFirst()
                .map(candidate -> NodeFactory.createLiteralString(candidate.plain(text)));
    }
}
