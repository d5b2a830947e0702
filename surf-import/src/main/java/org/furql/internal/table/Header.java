package org.furql.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.internal.table.Field.Role;

/**
 * The columns of a table, as their headings name them.
 *
 * @param pattern what gave the columns their roles, where the headings did not
 */
public record Header(Dialect dialect, List<String> names, List<Field> fields, Optional<TablePattern> pattern) {
    /** The headings of an edge's ends and of its label, in order of trust. */
    private static final List<TablePattern> USUAL_ENDS = Stream.of(
                    "(source)-->(target)",
                    "(subject_id)-[predicate_id]->(object_id)",
                    "(subject)-[predicate]->(object)",
                    "(from)-->(to)",
                    "(src)-->(dst)",
                    "(node1)-->(node2)",
                    "(protein1)-->(protein2)",
                    "(head)-[relation]->(tail)")
            .map(TablePattern::parse)
            .toList();

    /** The ways in which headings tell ids and labels from properties. */
    enum Dialect {
        /** {@code source}, {@code target} and {@code id} as in Gephi's tables, another usual pair, or a pattern's. */
        PLAIN,
        /** neo4j-admin's {@code :ID} and {@code :START_ID}. */
        NEO4J,
        /** Neptune's {@code ~id} and {@code ~from}. */
        GREMLIN,
        /** {@code _id} and {@code _start}, with nodes and edges in one table. */
        APOC,
        /** {@code subject_id}, {@code predicate_id} and {@code object_id}. */
        SSSOM
    }

    /** The header of these headings, in the dialect that they show. */
    public static Header of(List<String> names) {
        Header apoc = in(Dialect.APOC, names, Field::ofApoc);
        if (apoc.listsEdges() || (apoc.has(Role.ID) && apoc.has(Role.LABEL))) {
            return apoc;
        }
        boolean gremlin = names.stream().anyMatch(name -> name.matches("(?i)~(id|from)\\b.*"));
        Header marked = in(gremlin ? Dialect.GREMLIN : Dialect.NEO4J, names, Field::marked);
        Header plain = plain(names);
        // A plain table may well have a column such as dc:id or rdfs:label.
        boolean beyondDoubt =
                gremlin || names.stream().anyMatch(name -> name.matches("(?i::(id|label)\\b.*)|.*:ID\\b.*"));
        boolean listsNodes = beyondDoubt
                ? marked.listsGraph() || marked.has(Role.LABEL)
                : marked.has(Role.ID) && (!plain.listsGraph() || plain.isPaired());
        return marked.listsEdges() || listsNodes ? marked : plain;
    }

    /** The headings must have the pattern's columns. */
    static Header of(List<String> names, TablePattern pattern) {
        Header header = in(Dialect.PLAIN, names, Field::plain);
        List<Field> fields = new ArrayList<>(header.fields);
        int first = header.find(pattern.source().column());
        if (pattern.listsEdges()) {
            fields.set(
                    first,
                    fields.get(first).as(Role.SOURCE, "", pattern.source().label()));
            int second = header.find(pattern.target().column());
            fields.set(
                    second,
                    fields.get(second).as(Role.TARGET, "", pattern.target().label()));
        } else {
            String key = fields.get(first).key();
            fields.set(
                    first,
                    fields.get(first)
                            .as(
                                    Role.ID,
                                    key.equalsIgnoreCase("id") ? "" : key,
                                    pattern.source().label()));
        }
        int label = header.find(pattern.edge().column());
        if (label >= 0 && fields.get(label).role() == Role.PROPERTY) {
            fields.set(label, Field.of(Role.TYPE, ""));
        }
        return new Header(Dialect.PLAIN, names, fields, Optional.of(pattern));
    }

    private static Header plain(List<String> names) {
        Predicate<String> has = name -> names.stream().anyMatch(name::equalsIgnoreCase);
        Optional<TablePattern> ends = usualEnds(names)
                .filter(found -> !has.test("id")
                        || found.source().column().equals("source")
                        || found.edge().column().equals("predicate"));
        Map<String, Role> roles = new HashMap<>();
        if (ends.isPresent()) {
            roles.put(ends.get().source().column(), Role.SOURCE);
            roles.put(ends.get().target().column(), Role.TARGET);
            ends.map(found -> found.edge().column())
                    .filter(label -> !label.isEmpty())
                    .ifPresent(label -> roles.put(label, Role.TYPE));
        } else {
            roles.putAll(has.test("id") ? Map.of("id", Role.ID) : Map.of("source", Role.SOURCE, "target", Role.TARGET));
        }
        boolean sssom = roles.containsKey("predicate_id");
        return in(sssom ? Dialect.SSSOM : Dialect.PLAIN, names, name -> {
            Role role = roles.get(name.toLowerCase(Locale.ROOT));
            if (role != null) {
                return Field.of(role, "");
            }
            return sssom ? Sssom.field(name) : Field.plain(name);
        });
    }

    /** The first usual pair of ends among the headings, with the column of its labels if that is there too. */
    static Optional<TablePattern> usualEnds(List<String> names) {
        Predicate<TablePattern.Part> has =
                part -> !part.column().isEmpty() && names.stream().anyMatch(part.column()::equalsIgnoreCase);
        return USUAL_ENDS.stream()
                .filter(ends -> has.test(ends.source()) && has.test(ends.target()))
                .filter(ends -> has.test(ends.edge()) || !ends.edge().column().equals("predicate_id"))
                .findFirst()
                .map(ends -> has.test(ends.edge())
                        ? ends
                        : new TablePattern(ends.source(), TablePattern.Part.EMPTY, ends.target(), false));
    }

    private static Header in(Dialect dialect, List<String> names, Function<String, Field> reading) {
        return new Header(dialect, names, names.stream().map(reading).toList(), Optional.empty());
    }

    /** Whether the headings have each of the pattern's columns. */
    static boolean fit(List<String> names, TablePattern pattern) {
        Header header = in(Dialect.PLAIN, names, Field::plain);
        return pattern.columns().stream()
                        .map(header::find)
                        .filter(place -> place >= 0)
                        .distinct()
                        .count()
                == pattern.columns().stream().distinct().count();
    }

    /** With the types that the user gives to columns by their names. */
    Header typed(Map<String, String> types) {
        Header typed = this;
        for (Map.Entry<String, String> type : types.entrySet()) {
            typed = typed.with(find(type.getKey()), field -> field.as(type.getValue()));
        }
        return typed;
    }

    /** With one column changed, unless its place is -1. */
    Header with(int column, UnaryOperator<Field> change) {
        List<Field> changed = new ArrayList<>(fields);
        if (column >= 0) {
            changed.set(column, change.apply(fields.get(column)));
        }
        return new Header(dialect, names, changed, pattern);
    }

    /** Whether it heads a list of edges or of nodes. */
    public boolean listsGraph() {
        return listsEdges() || has(Role.ID) || has(Role.LABEL);
    }

    boolean listsEdges() {
        return has(Role.SOURCE) && has(Role.TARGET);
    }

    /** Whether a usual pair other than {@code source} and {@code target} names its ends. */
    boolean isPaired() {
        return dialect == Dialect.PLAIN
                && pattern.isEmpty()
                && listsEdges()
                && (column("source") < 0 || column("target") < 0);
    }

    /** Whether its columns are a graph database's, where a cell is not there for a spreadsheet to read. */
    boolean isDatabaseImport() {
        return dialect == Dialect.NEO4J || dialect == Dialect.GREMLIN;
    }

    boolean has(Role role) {
        return !columns(role).isEmpty();
    }

    List<Integer> columns(Role role) {
        return IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).role() == role)
                .boxed()
                .toList();
    }

    /** The column of this name, in any letter case, or -1. */
    int column(String name) {
        return first(i -> names.get(i).equalsIgnoreCase(name));
    }

    /** The column that a user means by a name: that of this very heading, or else of this key, or -1. */
    int find(String name) {
        return name.isEmpty()
                ? -1
                : IntStream.of(
                                names.indexOf(name),
                                column(name),
                                first(i -> fields.get(i).key().equalsIgnoreCase(name)))
                        .filter(place -> place >= 0)
                        .findFirst()
                        .orElse(-1);
    }

    private int first(IntPredicate test) {
        return IntStream.range(0, names.size()).filter(test).findFirst().orElse(-1);
    }
}
