package org.furql.internal.table;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furql.internal.input.Advice;
import org.furql.internal.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * What {@code --table} says that a table's rows are.
 *
 * @param source the nodes that the rows list, or the start of their edges
 * @param edge its column holds the labels, and its label is that of the edges that have none there
 * @param target empty for a table of nodes
 */
public record TablePattern(Part source, Part edge, Part target, boolean undirected) implements Serializable {
    private static final String NAME = "(?:`(?:[^`]|``)++`|[^`:()\\[\\]]++)";
    private static final String PART = "\\s*+(" + NAME + ")?\\s*+(?::\\s*+(" + NAME + "))?\\s*+";
    private static final Pattern FORM = Pattern.compile("\\s*+\\(" + PART + "\\)(?:\\s*+(<)?\\s*+-\\s*+(?:\\[" + PART
            + "])?\\s*+-\\s*+(>)?\\s*+\\(" + PART + "\\))?\\s*+");

    /** What stands in one pair of brackets. Either may be empty. */
    public record Part(String column, String label) implements Serializable {
        static final Part EMPTY = new Part("", "");

        @Override
        public String toString() {
            return spelled(column) + (label.isEmpty() ? "" : ":" + spelled(label));
        }

        private static String spelled(String name) {
            return name.matches("[\\p{L}\\d_]*") ? name : "`" + name.replace("`", "``") + "`";
        }
    }

    static TablePattern ofNodes(Part node) {
        return new TablePattern(node, Part.EMPTY, Part.EMPTY, false);
    }

    /** Whether the text has the form of one. */
    public static boolean isOne(String text) {
        return FORM.matcher(text).matches();
    }

    /**
     * Reads one, which is written as in Cypher.
     *
     * @throws IllegalArgumentException if the text is none
     */
    public static TablePattern parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches() || (form.group(3) != null && form.group(6) != null)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is no pattern, such as (userId:User)-[:rated]->(movieId:Movie)"
                            + " or (movieId:Movie); odd names go in backticks");
        }
        Part first = part(form, 1);
        Part second = part(form, 7);
        boolean edges = text.substring(Math.max(text.indexOf('('), Math.max(form.end(1), form.end(2))))
                        .indexOf('-')
                >= 0;
        if (first.column.isEmpty() || (edges && second.column.isEmpty())) {
            throw new IllegalArgumentException("in '" + text + "', each node needs the column that holds its id");
        } else if (first.column.equals(second.column)) {
            throw new IllegalArgumentException("in '" + text + "', both ends have the same column");
        }
        return form.group(3) != null
                ? new TablePattern(second, part(form, 4), first, false)
                : new TablePattern(first, part(form, 4), second, edges && form.group(6) == null);
    }

    private static Part part(Matcher form, int group) {
        return new Part(name(form.group(group)), name(form.group(group + 1)));
    }

    private static String name(@Nullable String written) {
        if (written == null) {
            return "";
        }
        return written.startsWith("`")
                ? written.substring(1, written.length() - 1).replace("``", "`")
                : written.strip();
    }

    boolean listsEdges() {
        return !target.column.isEmpty();
    }

    /** Those that it names. */
    List<String> columns() {
        return Stream.of(source, edge, target)
                .map(Part::column)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** The option that gives it for one file. */
    String advice(Input file) {
        return Advice.option("--table", file.shortName() + "=" + this);
    }

    @Override
    public String toString() {
        String link = (edge.equals(Part.EMPTY) ? "--" : "-[" + edge + "]-") + (undirected ? "" : ">");
        return "(" + source + ")" + (listsEdges() ? link + "(" + target + ")" : "");
    }
}
