package org.furql.internal.bench.cypher;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The grammar of generated expressions, which {@code forms.txt} holds and explains. */
final class Forms {
    private static final Map<String, List<String>> BY_HEADING = read();

    private Forms() {}

    static List<String> under(String heading) {
        return BY_HEADING.getOrDefault(heading, List.of());
    }

    static List<String> all() {
        return BY_HEADING.values().stream().flatMap(List::stream).toList();
    }

    private static Map<String, List<String>> read() {
        Map<String, List<String>> sections = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Forms.class.getResourceAsStream("forms.txt"))) {
            List<String> section = new ArrayList<>();
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R", -1)) {
                if (line.startsWith("== ")) {
                    section = sections.computeIfAbsent(line.substring(3), heading -> new ArrayList<>());
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    section.add(line);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sections;
    }
}
