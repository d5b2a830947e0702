package org.furql.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.input.Input;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** What SSSOM/TSV has beyond a table: the types of its columns, and the YAML in the remarks above its header. */
final class Sssom {
    static final String CONFIDENCE = "confidence";

    static final Map<String, String> BUILT_IN_PREFIXES = Collections.unmodifiableMap(new TreeMap<>(Map.of(
            "owl",
            OWL.NS,
            "rdf",
            RDF.uri,
            "rdfs",
            RDFS.uri,
            "xsd",
            XSD.NS,
            "skos",
            "http://www.w3.org/2004/02/skos/core#",
            "semapv",
            "https://w3id.org/semapv/vocab/",
            "sssom",
            "https://w3id.org/sssom/",
            "linkml",
            "https://w3id.org/linkml/")));

    private static final Pattern LISTS =
            Pattern.compile("(author|reviewer|creator)_(id|label)|(subject|object)_(match_field"
                    + "|preprocessing)|match_string|curation_rule(_text)?|see_also");
    private static final Pattern TEXTS = Pattern.compile(".*_(label|version)|comment|other");

    /** A spreadsheet puts quotes around a line that has some. */
    private static final Pattern METADATA = Pattern.compile("(?:(?:\"?#|```).*+\\R|[\\t,; ]*+\\R)*+");

    private static final Pattern HEADER = Pattern.compile("(?i)(?=.*\\bsubject_id\\b)(?=.*\\bobject_id\\b)");

    private Sssom() {}

    /** Bars separate the elements of a list. */
    static Field field(String heading) {
        String name = heading.toLowerCase(Locale.ROOT);
        if (LISTS.matcher(name).matches()) {
            return Field.plain(heading).as("string[]");
        }
        return TEXTS.matcher(name).matches() ? Field.plain(heading).as("string") : Field.plain(heading);
    }

    private static int endOfMetadata(String head) {
        Matcher metadata = METADATA.matcher(head);
        return metadata.lookingAt() ? metadata.end() : 0;
    }

    /** Whether the start of a file is all remarks, but for a line that is cut short. */
    static boolean isAllMetadata(String head) {
        return head.startsWith("#") && head.indexOf('\n', endOfMetadata(head)) < 0;
    }

    /** The start of a file, in which the lines above a header of SSSOM's are empty. */
    static String withoutMetadata(String head) {
        int end = endOfMetadata(head);
        return end > 0 && HEADER.matcher(head).region(end, head.length()).lookingAt()
                ? "\n".repeat((int) head.substring(0, end).lines().count()) + head.substring(end)
                : head;
    }

    /** The YAML above the header, with each of its lines in its place. */
    static String embeddedMetadata(Input input) throws IOException {
        String head = input.head(FirstRows.LONGEST);
        return head.substring(0, endOfMetadata(head))
                .lines()
                .map(line -> StringUtils.stripEnd(line, "\t,; "))
                .map(line -> line.matches("\"#.*\"")
                        ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
                        : line)
                .map(line -> line.startsWith("#") ? line.substring(1) : "")
                .collect(Collectors.joining("\n"));
    }

    /**
     * The {@code curie_map} of the metadata. Only that key's lines are parsed, since the rest is often no valid YAML.
     *
     * @throws DataError if those are at fault
     */
    static Map<String, String> curieMap(Input input, String metadata) {
        List<String> lines = metadata.lines().toList();
        int start = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).strip().matches("[\"']?curie_map[\"']?\\s*:.*"))
                .findFirst()
                .orElse(-1);
        if (start < 0) {
            return Map.of();
        }
        String yaml = "\n".repeat(start) + lines.get(start) + "\n"
                + lines.stream()
                        .skip(start + 1L)
                        .takeWhile(line -> line.isBlank()
                                || indent(line) > indent(lines.get(start))
                                || line.strip().matches("[#}].*"))
                        .collect(Collectors.joining("\n"));
        try {
            return entries(input, yaml);
        } catch (YamlEngineException fault) {
            int line = fault instanceof MarkedYamlEngineException marked
                    ? marked.getProblemMark().map(Mark::getLine).orElse(start)
                    : start;
            throw input.error(
                    line + 1L,
                    1,
                    "the curie_map is not valid YAML\nGive each prefix a line, as in HP:"
                            + " http://purl.obolibrary.org/obo/HP_");
        }
    }

    /** It is read as events, so that no nesting and no alias can make much of little. */
    private static Map<String, String> entries(Input input, String yaml) {
        Map<String, String> prefixes = new LinkedHashMap<>();
        List<String> scalars = new ArrayList<>();
        int maps = 0;
        for (Event event : new Parse(LoadSettings.builder().build()).parseString(yaml)) {
            maps += event instanceof MappingStartEvent ? 1 : 0;
            if (maps > 2 || event instanceof SequenceStartEvent || event instanceof AliasEvent) {
                throw input.error(
                        event.getStartMark().map(Mark::getLine).orElse(-1) + 1L,
                        1,
                        "the curie_map may hold only prefixes, each with one IRI");
            } else if (maps == 2 && event instanceof ScalarEvent scalar) {
                scalars.add(scalar.getValue());
            }
        }
        for (int i = 0; i + 1 < scalars.size(); i += 2) {
            prefixes.put(scalars.get(i), scalars.get(i + 1));
        }
        return prefixes;
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
