package org.furql.internal.gexf;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.KnownValues;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.value.ValueType;
import org.furql.internal.xml.Xml;

/**
 * A declared attribute of nodes or of edges.
 *
 * @param fallback its default
 */
record GexfAttribute(String title, ValueType type, boolean list, Optional<String> fallback) {
    /** An element of a list in version 1.3, which may stand in quotes. */
    private static final Pattern ELEMENT = Pattern.compile("\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|([^,]++))\\s*+(?:,|$)");

    /** Reads the attribute element at the walk. A type that is not known is text. */
    static GexfAttribute read(Xml xml) {
        String title = xml.attribute("title").filter(text -> !text.isEmpty()).orElseGet(() -> xml.required("id"));
        String type = xml.attribute("type").orElse("string").toLowerCase(Locale.ROOT);
        Optional<String> fallback = Optional.empty();
        while (xml.nextChild()) {
            boolean isDefault = xml.name().equals("default");
            String text = xml.text(xml::skip);
            fallback = isDefault && !text.isBlank() ? Optional.of(text) : fallback;
        }
        return new GexfAttribute(
                title,
                ValueType.named(type.replaceFirst("^list", "")).orElse(ValueType.STRING),
                type.startsWith("list"),
                fallback);
    }

    /** The value, or none where the text is blank and the attribute holds no strings. */
    Optional<Value> value(String text, KnownValues known, Xml xml) {
        if (text.isBlank() && (list || type != ValueType.STRING)) {
            return Optional.empty();
        }
        return Optional.of(
                list
                        ? Value.of(elements(text.strip())
                                .map(element ->
                                        single(element, known, xml).literals().get(0))
                                .toList())
                        : single(text, known, xml));
    }

    /** Before version 1.3, a list had no brackets, and bars between its elements. */
    private static Stream<String> elements(String text) {
        if (!text.startsWith("[") || !text.endsWith("]")) {
            return Stream.of(text.split(text.contains("|") ? "\\|" : "[,;]")).map(String::strip);
        }
        return ELEMENT.matcher(text.substring(1, text.length() - 1))
                .results()
                .map(element -> element.group(3) != null
                        ? element.group(3).strip()
                        : Objects.toString(element.group(1), element.group(2)));
    }

    private Value single(String text, KnownValues known, Xml xml) {
        return known.read(type, text)
                .orElseThrow(() -> xml.error(
                        text,
                        text.startsWith("<[")
                                ? overTime(title)
                                : "the value " + Wording.quote(text) + " of " + title + " is not "
                                        + type.description()));
    }

    /** The refusal of what has this name. */
    static String overTime(String name) {
        return name + " has values over time, which cannot be loaded\nExport the graph of one moment.";
    }
}
