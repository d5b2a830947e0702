package org.furql.internal.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.propertygraph.Value;
import org.jspecify.annotations.Nullable;

/** The type that a whole column has: it looks at every cell first, and then types each. */
public final class Column {

    private static final Pattern DATE_TIME =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d)(:\\d\\d(?:\\.\\d++)?)?(Z|[-+]\\d\\d:\\d\\d)?");

    /** A column with more words than this is plainly one of text. */
    private static final int STRAY_WORDS = 100;

    private final Set<DecimalMark> marks = EnumSet.allOf(DecimalMark.class);
    private final Set<DecimalMark> fractionalWith = EnumSet.noneOf(DecimalMark.class);
    private final Set<XSDDatatype> otherTypes = new HashSet<>(List.of(XSDDatatype.XSDboolean, XSDDatatype.XSDdateTime));
    private final List<DateSpelling> dates = new ArrayList<>(DateSpelling.ALL);
    private boolean exponents;
    private long cells;
    private long words;
    private @Nullable Sample firstWord;
    private @Nullable Sample dayOrMonth;
    private @Nullable Sample firstWithComma;
    private DecimalMark mark = DecimalMark.POINT;

    /** A cell and its line. */
    record Sample(String text, long line) {}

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
                firstWithComma = new Sample(text, line);
            }
            exponents |= text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
        }
        otherTypes.removeIf(type -> spelled(text, type).isEmpty());
        dates.removeIf(spelling -> spelling.read(text).isEmpty());
        if (dayOrMonth == null
                && dates.size() > 1
                && !dates.get(0).read(text).equals(dates.get(1).read(text))) {
            dayOrMonth = new Sample(text, line);
        }
        if (marks.isEmpty() && words <= STRAY_WORDS && !DecimalMark.isNumber(text)) {
            words++;
            firstWord = firstWord == null ? new Sample(text, line) : firstWord;
        }
    }

    /** The decimal mark, where the column's numbers can be read with only one. */
    Optional<DecimalMark> provenMark() {
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }

    /** A cell such as 1,234, where nothing in the column tells a thousand from a fraction. */
    Optional<Sample> ambiguousNumber() {
        return marks.size() > 1 ? Optional.ofNullable(firstWithComma) : Optional.empty();
    }

    /** A cell such as 01/02/2024, where nothing in the column tells the day from the month. */
    Optional<Sample> ambiguousDate() {
        return dates.size() > 1 ? Optional.ofNullable(dayOrMonth) : Optional.empty();
    }

    /** A cell such as N/A, where a few of them make text of a column of numbers. */
    Optional<Sample> strayWord() {
        return words <= STRAY_WORDS && 2 * words < cells ? Optional.ofNullable(firstWord) : Optional.empty();
    }

    /** Ends the looking. The file's mark decides what the column leaves open. */
    public void settle(DecimalMark ofFile) {
        mark = provenMark().orElse(ofFile);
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
        if (!dates.isEmpty() && ambiguousDate().isEmpty()) {
            return NodeFactory.createLiteralDT(
                    dates.get(0).read(text).orElseThrow().toString(), XSDDatatype.XSDdate);
        }
        for (XSDDatatype type : otherTypes) {
            Optional<String> spelling = spelled(text, type);
            if (spelling.isPresent()) {
                return NodeFactory.createLiteralDT(spelling.get(), type);
            }
        }
        return NodeFactory.createLiteralString(text);
    }

    private Optional<Node> number(String text) {
        return Stream.of(mark, DecimalMark.POINT, DecimalMark.COMMA)
                .filter(candidate -> candidate.spells(text))
                .findFirst()
                .map(candidate -> NodeFactory.createLiteralString(candidate.plain(text)));
    }

    /** The text in the type's own spelling, if it is a value of that type. */
    private static Optional<String> spelled(String text, XSDDatatype type) {
        if (type.equals(XSDDatatype.XSDboolean)) {
            return Stream.of("true", "false").filter(text::equalsIgnoreCase).findFirst();
        }
        Matcher time = DATE_TIME.matcher(text);
        return Optional.of(time)
                .filter(Matcher::matches)
                .map(parts -> parts.group(1) + "T" + parts.group(2) + Objects.toString(parts.group(3), ":00")
                        + Objects.toString(parts.group(4), ""))
                .filter(type::isValid);
    }
}
