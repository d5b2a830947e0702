package org.furql.internal.walk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.atlas.json.JsonArray;
import org.apache.jena.atlas.json.JsonException;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.sse.SSE;
import org.furql.internal.score.Trapezoid;

/**
 * Literals of the type {@code fz:path}. Their text is a JSON array: the first node, and then for each edge its
 * predicate, its degree and the next node. Terms are written as in N-Triples, and {@code ^} marks an edge that is
 * walked backwards. A cheapest path ends with the four corners of its cost, in one string.
 *
 * <pre>["&lt;urn:ann&gt;", "&lt;urn:trusts&gt;", 0.9, "&lt;urn:bob&gt;"]</pre>
 */
public final class WalkLiterals {
    private static final String TYPE = "urn:furql:ns:path";

    /** It keeps the walk as the literal's value, and is registered nowhere. */
    private static final RDFDatatype DATATYPE = new BaseDatatype(TYPE) {
        @Override
        public String unparse(Object value) {
            return text((Walk) value);
        }
    };

    private WalkLiterals() {}

    public static Node of(Walk walk) {
        return NodeFactory.createLiteralByValue(walk, DATATYPE);
    }

    /** The walk, if the term is a well-formed path. */
    public static Optional<Walk> read(Node term) {
        if (!term.isLiteral() || !TYPE.equals(term.getLiteralDatatypeURI())) {
            return Optional.empty();
        }
        if (term.getLiteral().isWellFormed() && term.getLiteralValue() instanceof Walk walk) {
            return Optional.of(walk);
        }
        try {
            return parse(JSON.parseAny(term.getLiteralLexicalForm()).getAsArray());
        } catch (JsonException | JenaException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }

    private static String text(Walk walk) {
        StringJoiner items = new StringJoiner(", ", "[", "]");
        items.add(quoted("", walk.start()));
        for (Walk.Leg leg : walk.legs()) {
            // Only a walk inside a FUDGE query has twins, and it must not equal the one over a parallel relationship.
            items.add(quoted(leg.backward() ? "^" : "", leg.predicate())
                    + leg.twin().map(twin -> quoted("~", twin)).orElse(""));
            items.add(Double.toString(leg.degree()));
            items.add(quoted("", leg.end()));
        }
        walk.cost().ifPresent(cost -> items.add(quoted(corners(cost))));
        return items.toString();
    }

    /** As a quantity is written. */
    static String corners(Trapezoid cost) {
        return DoubleStream.of(cost.a(), cost.b(), cost.c(), cost.d())
                .mapToObj(corner ->
                        BigDecimal.valueOf(corner).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" "));
    }

    private static Trapezoid cost(String corners) {
        double[] at = Stream.of(corners.split(" "))
                .mapToDouble(corner -> new BigDecimal(corner).doubleValue())
                .toArray();
        if (at.length != 4 || !DoubleStream.of(at).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(corners);
        }
        return new Trapezoid(at[0], at[1], at[2], at[3]);
    }

    private static String quoted(String mark, Node term) {
        // Jena's formatter takes longer than the search, and most IRIs need no escape in either syntax.
        boolean plain = term.isURI() && needsNoEscape(term.getURI());
        return plain ? "\"" + mark + "<" + term.getURI() + ">\"" : quoted(mark + NodeFmtLib.strNT(term));
    }

    private static boolean needsNoEscape(String iri) {
        for (int i = 0; i < iri.length(); i++) {
            char c = iri.charAt(i);
            if (!((c >= 'a' && c <= 'z') || (c >= '#' && c <= 'Z' && c != '<' && c != '>') || c == '_')) {
                return false;
            }
        }
        return true;
    }

    /** As both JSON and Cypher write a string. */
    public static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if ("\n\r\t".indexOf(c) >= 0) {
                json.append('\\').append("nrt".charAt("\n\r\t".indexOf(c)));
            } else if (c < ' ') {
                json.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return json.append('"').toString();
    }

    private static Optional<Walk> parse(JsonArray items) {
        if (items.size() % 3 == 0) {
            return Optional.empty();
        }
        List<Walk.Leg> legs = new ArrayList<>();
        for (int i = 1; i + 2 < items.size(); i += 3) {
            String predicate = items.get(i).getAsString().value();
            boolean backward = predicate.startsWith("^");
            double degree = items.get(i + 1).getAsNumber().value().doubleValue();
            if (!(degree > 0 && degree <= 1)) {
                return Optional.empty();
            }
            Node end = term(items.get(i + 2).getAsString().value());
            legs.add(new Walk.Leg(term(predicate.substring(backward ? 1 : 0)), backward, degree, end));
        }
        Optional<Trapezoid> cost = items.size() % 3 == 1
                ? Optional.empty()
                : Optional.of(cost(items.get(items.size() - 1).getAsString().value()));
        return Optional.of(new Walk(term(items.get(0).getAsString().value()), legs, cost));
    }

    private static Node term(String text) {
        return text.startsWith("_:B")
                ? NodeFactory.createBlankNode(NodeFmtLib.decodeBNodeLabel(text.substring(2)))
                : SSE.parseNode(text);
    }
}
