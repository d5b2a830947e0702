package org.furql.internal.matrix;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.internal.input.Input;
import org.furql.internal.input.WordLines;
import org.furql.internal.store.column.Room;
import org.furql.internal.table.StoredTable;

/** Reads a network of the KONECT collection. Its first line says whether it is symmetric, asymmetric or bipartite. */
public final class KonectReader {
    private static final Pattern FIRST_LINE = Pattern.compile("(?i)%\\s*(sym|asym|bip)\\b\\s*(\\w*)");

    private KonectReader() {}

    public static StoredTable read(Input input, Room room) throws IOException {
        try (WordLines lines = new WordLines(input)) {
            Matcher first = FIRST_LINE.matcher(lines.next() ? lines.line() : "");
            if (!first.lookingAt()) {
                throw lines.error(lines.line(), "expected a first line such as % sym unweighted");
            } else if (first.group(2).equalsIgnoreCase("dynamic")) {
                throw lines.error(
                        first.group(2),
                        "in a dynamic network, lines add and remove edges over time, which cannot be"
                                + " loaded\nList the edges of one moment.");
            }
            MatrixEntries entries = new MatrixEntries(input, lines, room);
            while (entries.nextLine()) {
                List<String> words = lines.words();
                if (words.size() < 2) {
                    throw lines.error(lines.line(), "expected the two ends of an edge");
                }
                entries.add(
                        lines.count(words.get(0), "a node's number"),
                        lines.count(words.get(1), "a node's number"),
                        words.subList(2, words.size()));
            }
            entries.table().setEdgeForm(form(input, first.group(1).toLowerCase(Locale.ROOT)));
            return entries.table();
        }
    }

    private static StoredTable.EdgeForm form(Input input, String kind) {
        return switch (kind) {
            case "sym" ->
                new StoredTable.EdgeForm(
                        true, List.of(), MatrixEntries.correction(input, "read as undirected, as its first line says"));
            case "bip" ->
                new StoredTable.EdgeForm(
                        false,
                        List.of("Left", "Right"),
                        MatrixEntries.correction(input, "read as bipartite, as its first line says"));
            default -> new StoredTable.EdgeForm(false, List.of(), Optional.empty());
        };
    }
}
