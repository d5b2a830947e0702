package org.furql.internal.value;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The types that Neo4j, TinkerPop, Neptune and GraphML declare for values. */
public enum ValueType {
    INTEGER("an integer", "int", "integer", "long", "short", "byte", "biginteger"),
    DECIMAL("a number", "bigdecimal", "decimal"),
    DOUBLE("a number", "double", "float"),
    BOOLEAN("true or false", "boolean", "bool"),
    /** A day or a moment, whichever the value spells: Neptune has one name for both. */
    DATE("a date such as 2024-12-31", "date", "datetime", "localdatetime", "zoneddatetime"),
    TIME("a time such as 23:59:00", "time", "localtime", "zonedtime"),
    /** The seconds since 1970 began, which give a moment in UTC. */
    EPOCH("a number of seconds since 1970", "epoch"),
    EPOCH_MILLIS("a number of milliseconds since 1970", "epochmillis"),
    DURATION("a duration such as P1DT2H", "duration"),
    /** What an export can hold only as JSON. Its reader parses the text. */
    JSON("JSON", "json"),
    STRING("text", "string", "char", "point");

    /** The most characters in a number. The time to read one grows with the square of its length. */
    public static final int LONGEST_NUMBER = 1000;

    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++(?:\\.0*+)?");
    private static final Pattern MOMENT =
            Pattern.compile("(?:(-?\\d{4,}-\\d\\d-\\d\\d)[T ])?(\\d\\d:\\d\\d)(:\\d\\d(?:\\.\\d++)?)?"
                    + "(?:(Z)|([-+]\\d\\d):?(\\d\\d)?)?(?:\\[(.+)])?");

    private final String description;
    private final String names;

    ValueType(String description, String... names) {
        this.description = description;
        this.names = String.join(" ", names);
    }

    /** The type of this name, in any letter case. */
    public static Optional<ValueType> named(String name) {
        return Stream.of(values())
                .filter(type -> List.of(type.names.split(" "))
                        .contains(name.replaceAll("[\\s_]", "").toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** What a value must be, to follow "is not" in a message. */
    public String description() {
        return description;
    }

    /** The literal, if the text spells a value of this type. Only a string keeps the spaces around it. */
    public Optional<Node> read(String text) {
        String word = text.strip();
        if (word.length() > LONGEST_NUMBER && (this == INTEGER || this == DECIMAL)) {
            return Optional.empty();
        }
        return switch (this) {
            case STRING, JSON -> Optional.of(NodeFactory.createLiteralString(text));
            case INTEGER ->
                WHOLE.matcher(word).matches() ? valid(wholePart(word), XSDDatatype.XSDinteger) : Optional.empty();
            case DECIMAL -> valid(word, XSDDatatype.XSDdecimal).or(() -> DOUBLE.read(word));
            case DOUBLE -> valid(special(word), XSDDatatype.XSDdouble);
            case BOOLEAN -> truth(word).flatMap(truth -> valid(truth, XSDDatatype.XSDboolean));
            case DATE -> date(word).or(() -> IsoForms.date(word).flatMap(ValueType::date));
            case TIME ->
                valid(moment(word), XSDDatatype.XSDtime)
                        .or(() -> IsoForms.time(word).flatMap(time -> valid(moment(time), XSDDatatype.XSDtime)));
            case EPOCH -> IsoForms.sinceEpoch(word, 0).flatMap(ValueType::date);
            case EPOCH_MILLIS -> IsoForms.sinceEpoch(word, 3).flatMap(ValueType::date);
            case DURATION -> valid(word, XSDDatatype.XSDduration).or(() -> IsoForms.duration(word));
        };
    }

    private static Optional<Node> date(String word) {
        return word.indexOf(':') < 0 ? valid(word, XSDDatatype.XSDdate) : valid(moment(word), XSDDatatype.XSDdateTime);
    }

    private static Optional<Node> valid(String spelling, XSDDatatype type) {
        return Optional.of(NodeFactory.createLiteralDT(spelling, type))
                .filter(literal -> literal.getLiteral().isWellFormed());
    }

    /** Data frames write the integers of a column with gaps as 7.0. */
    private static String wholePart(String number) {
        int point = number.indexOf('.');
        return new BigInteger(point < 0 ? number : number.substring(0, point)).toString();
    }

    /** Java and Python spell these their own ways. */
    private static String special(String number) {
        return switch (number.toLowerCase(Locale.ROOT)) {
            case "inf", "+inf", "infinity", "+infinity" -> "INF";
            case "-inf", "-infinity" -> "-INF";
            case "nan" -> "NaN";
            default -> number;
        };
    }

    private static Optional<String> truth(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> Optional.of("true");
            case "false", "0" -> Optional.of("false");
            default -> Optional.empty();
        };
    }

    /** XSD wants seconds, a colon in the offset, and no name of a zone. */
    private static String moment(String text) {
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches()) {
            return text;
        }
        String local = (parts.group(1) == null ? "" : parts.group(1) + "T")
                + parts.group(2)
                + Objects.toString(parts.group(3), ":00");
        if (parts.group(5) != null) {
            return local + parts.group(5) + ":" + Objects.toString(parts.group(6), "00");
        }
        if (parts.group(4) != null || parts.group(7) == null) {
            return local + Objects.toString(parts.group(4), "");
        }
        try {
            return local
                    + LocalDateTime.parse(local)
                            .atZone(ZoneId.of(parts.group(7)))
                            .getOffset();
        } catch (DateTimeException unknownZone) {
            return text;
        }
    }
}
