package org.furql.internal.bench.cypher;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.tdb2.TDB2Factory;
import org.furql.Answer;
import org.furql.BadQueryException;
import org.furql.Route;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.jspecify.annotations.Nullable;
import org.neo4j.values.storable.DurationValue;

/** Asks SURF, and reads its RDF terms as Cypher's values. */
final class SurfSide implements AutoCloseable {
    private static final long MEMORY_FOR_TINY_BATCHES = 1 << 17;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String ZONED = ".*(Z|[+-]\\d\\d:\\d\\d)";

    private final String name;
    private final Surf surf;
    private final Map<String, Spelling.Element> elements = new HashMap<>();

    SurfSide(Path script, boolean tdb2) {
        name = script.getFileName() + (tdb2 ? " in TDB2" : " in memory");
        surf = tdb2 ? Surf.over(TDB2Factory.createDataset()) : Surf.inMemory();
        surf.load(script);
        for (Answer row : surf.select("MATCH (n) RETURN n, properties(n) AS map")) {
            elements.put(String.valueOf(row.get("n")), Spelling.node(plain(row.get("map"))));
        }
        for (Answer row : surf.select("MATCH (a)-[r]->(b) RETURN a, r, b, type(r) AS type, properties(r) AS map")) {
            elements.put(
                    String.valueOf(row.get("r")),
                    Spelling.relationship(
                            plain(row.get("a")), plain(row.get("type")), plain(row.get("map")), plain(row.get("b"))));
        }
    }

    Outcome answer(Question question, Map<String, Object> parameters, Route route) {
        // These graphs are too small to be shared among threads unless the batches are tiny.
        Outcome outcome = answer(question, parameters, route, question.text().hashCode() % 2 == 0);
        // Computed lists do not spill, so many paths rightly outgrow the memory that makes batches tiny.
        boolean cramped = outcome instanceof Outcome.Refusal refusal
                && refusal.message().contains("limit of " + MEMORY_FOR_TINY_BATCHES + " bytes");
        return cramped ? answer(question, parameters, route, false) : outcome;
    }

    private Outcome answer(Question question, Map<String, Object> parameters, Route route, boolean tinyBatches) {
        try {
            SurfQuery query =
                    surf.query(question.text()).route(route).timeout(PATIENCE).onWarning(warning -> {});
            parameters.forEach((parameter, value) -> {
                if (question.text().contains("$" + parameter)) {
                    query.substitution(parameter, term(value));
                }
            });
            if (tinyBatches) {
                query.threads(3).memory(MEMORY_FOR_TINY_BATCHES);
            }
            try (Stream<Answer> answers = query.stream()) {
                return Outcome.Rows.of(answers.map(this::spell).toList(), question);
            }
        } catch (BadQueryException e) {
            return e.line() > 0 ? new Outcome.Refusal(String.valueOf(e.getMessage())) : new Outcome.Crash(e);
        } catch (RuntimeException e) {
            return new Outcome.Crash(e);
        }
    }

    private String spell(Answer row) {
        String cells = Spelling.row(row.variables(), column -> plain(row.get(column)));
        return row.degree() == 1 ? cells : cells + " of degree " + row.degree();
    }

    private static Node term(Object value) {
        XSDDatatype type = Map.of(
                        Long.class, XSDDatatype.XSDinteger,
                        Double.class, XSDDatatype.XSDdouble,
                        Boolean.class, XSDDatatype.XSDboolean,
                        LocalDate.class, XSDDatatype.XSDdate)
                .getOrDefault(value.getClass(), XSDDatatype.XSDstring);
        return NodeFactory.createLiteralDT(value.toString(), type);
    }

    private @Nullable Object plain(@Nullable Node term) {
        if (term == null) {
            return null;
        } else if (!term.isLiteral()) {
            return elements.getOrDefault(term.toString(), new Spelling.Element("the unknown " + term));
        }
        String text = term.getLiteralLexicalForm();
        return switch (term.getLiteralDatatypeURI().replaceFirst(".*#", "")) {
            case "string" -> text;
            case "integer" -> Long.valueOf(text);
            case "double", "decimal" -> NodeValue.makeNode(term).getDouble();
            case "boolean" -> Boolean.valueOf(text);
            case "date" -> LocalDate.parse(text);
            case "dateTime" ->
                text.matches(ZONED) ? OffsetDateTime.parse(text).toZonedDateTime() : LocalDateTime.parse(text);
            case "time" -> text.matches(ZONED) ? OffsetTime.parse(text) : LocalTime.parse(text);
            case "duration" -> DurationValue.parse(text);
            case "JSON" -> fromJson(JsonParser.parseString(text));
            default -> term;
        };
    }

    private @Nullable Object fromJson(JsonElement json) {
        if (json.isJsonNull()) {
            return null;
        } else if (json.isJsonArray()) {
            return json.getAsJsonArray().asList().stream().map(this::fromJson).toList();
        } else if (json.isJsonObject()) {
            Map<String, @Nullable Object> entries = new HashMap<>();
            json.getAsJsonObject().asMap().forEach((key, entry) -> entries.put(key, fromJson(entry)));
            return entries;
        }
        String text = json.getAsString();
        if (json.getAsJsonPrimitive().isString()) {
            return elements.containsKey(text) ? elements.get(text) : text;
        } else if (json.getAsJsonPrimitive().isBoolean()) {
            return json.getAsBoolean();
        }
        return text.matches("-?\\d+") ? (Object) json.getAsLong() : (Object) json.getAsDouble();
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    public void close() {
        surf.close();
    }
}
