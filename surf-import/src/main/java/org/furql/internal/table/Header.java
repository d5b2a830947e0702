package org.furql.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.furql.internal.table.Field.Role;

/** The columns of a table, as their headings name them. */
public record Header(Dialect dialect, List<String> names, List<Field> fields) {
    /** The ways in which headings tell ids and labels from properties. */
    enum Dialect {
        /** {@code source}, {@code target} and {@code id}, as in Gephi's tables. */
        PLAIN,
        /** neo4j-admin's {@code :ID} and {@code :START_ID}. */
        NEO4J,
        /** Neptune's {@code ~id} and {@code ~from}. */
        GREMLIN,
        /** {@code _id} and {@code _start}, with nodes and edges in one table. */
        APOC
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
                : marked.has(Role.ID) && !plain.listsGraph();
        return marked.listsEdges() || listsNodes ? marked : plain;
    }

    private static Header plain(List<String> names) {
        Predicate<String> has = name -> names.stream().anyMatch(name::equalsIgnoreCase);
        Map<String, Role> roles = has.test("source") || has.test("target")
                ? Map.of("source", Role.SOURCE, "target", Role.TARGET)
                : Map.of("id", Role.ID);
        return in(Dialect.PLAIN, names, name -> {
            Role role = roles.get(name.toLowerCase(Locale.ROOT));
            return role == null ? Field.plain(name) : Field.of(role, "");
        });
    }

    private static Header in(Dialect dialect, List<String> names, Function<String, Field> reading) {
        return new Header(dialect, names, names.stream().map(reading).toList());
    }

    /** Whether it heads a list of edges or of nodes. */
    public boolean listsGraph() {
        return listsEdges() || has(Role.ID) || has(Role.LABEL);
    }

    boolean listsEdges() {
        return has(Role.SOURCE) && has(Role.TARGET);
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
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
