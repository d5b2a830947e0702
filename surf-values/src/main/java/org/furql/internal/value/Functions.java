package org.furql.internal.value;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;

/** The scalar functions, by name in any letter case. All but {@code coalesce} and {@code nullIf} give null for null. */
public final class Functions {
    private static final Table TABLE = new Table();

    private record Definition(int least, int most, Function<Arguments, Object> body) {}

    /** Takes definitions. */
    static final class Table {
        private final Map<String, Definition> definitions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

        void define(String name, Function<Arguments, Object> body) {
            define(name, 1, 1, body);
        }

        void define(String name, int least, int most, Function<Arguments, Object> body) {
            definitions.put(name, new Definition(least, most, body));
        }
    }

    static {
        Conversions.addTo(TABLE);
        TextFunctions.addTo(TABLE);
        NumberFunctions.addTo(TABLE);
        ListFunctions.addTo(TABLE);
        GraphFunctions.addTo(TABLE);
        Similarity.addTo(TABLE);
        TemporalOperators.addTo(TABLE);
        TABLE.define(
                "coalesce",
                1,
                Integer.MAX_VALUE,
                in -> in.values().stream()
                        .filter(value -> !Values.isNull(value))
                        .findFirst()
                        .orElse(Values.NULL));
        TABLE.define("nullIf", 2, 2, in -> Values.equal(in.get(0), in.get(1)).equals(true) ? Values.NULL : in.get(0));
        TABLE.define("timestamp", 0, 0, in -> System.currentTimeMillis());
        TABLE.define("randomUUID", 0, 0, in -> java.util.UUID.randomUUID().toString());
        for (Temporal kind : Temporal.values()) {
            TABLE.define(
                    kind.name().toLowerCase(Locale.ROOT),
                    0,
                    1,
                    in -> in.count() == 0 ? kind.at(Instant.now(), in.call().span()) : kind.of(in));
        }
    }

    private Functions() {}

    /** Whether the call may give another value each time. */
    public static boolean isChanging(Expression.Call call) {
        return call.arguments().isEmpty()
                && !call.name().is("pi", "e")
                && TABLE.definitions.containsKey(call.name().text());
    }

    /** The value at an instant, if the call reads the clock. */
    public static Optional<Object> at(Instant instant, Expression.Call call) {
        if (!call.arguments().isEmpty()) {
            return Optional.empty();
        }
        return call.name().is("timestamp")
                ? Optional.of(instant.toEpochMilli())
                : Stream.of(Temporal.values())
                        .filter(kind -> call.name().is(kind.name()))
                        .findFirst()
                        .map(kind -> kind.at(instant, call.span()));
    }

    /** Refuses a call of an unknown function, or one with the wrong number of arguments. */
    public static void check(Expression.Call call) {
        definitionFor(call);
    }

    static Object apply(Arguments arguments) {
        Definition definition = definitionFor(arguments.call());
        boolean givesNull = arguments.values().contains(Values.NULL)
                && !arguments.call().name().is("coalesce", "nullIf");
        return givesNull ? Values.NULL : definition.body().apply(arguments);
    }

    private static Definition definitionFor(Expression.Call call) {
        Name name = call.name();
        Definition definition = TABLE.definitions.get(name.text());
        if (definition == null) {
            List<String> known = Stream.concat(TABLE.definitions.keySet().stream(), Aggregate.NAMES.stream())
                    .toList();
            throw new CypherError(
                    name.span(),
                    "the function " + name.text() + " is not supported",
                    name.is("id")
                            ? "n.id is the id that a node was imported under, and elementId(n) its IRI."
                            : Spelling.didYouMean(name.text(), known).strip());
        }
        int count = call.arguments().size();
        if (count < definition.least() || count > definition.most()) {
            String range = definition.least() < definition.most() ? definition.least() + " or " : "";
            String wanted = definition.most() == Integer.MAX_VALUE
                    ? "at least " + Wording.count(definition.least(), "argument")
                    : range + Wording.count(definition.most(), "argument");
            throw new CypherError(call.span(), name.text() + " takes " + wanted, "");
        }
        if (call.distinct()) {
            throw new CypherError(
                    call.span(), "DISTINCT belongs in an aggregate, which " + name.text() + " is not", "");
        }
        return definition;
    }
}
