package org.furql.internal.spark.term;

import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sys.JenaSystem;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.formula.StoredRelationship;
import org.furql.internal.formula.TermValues;
import org.furql.internal.value.GraphPath;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * A term as text. Two terms are the same exactly where their texts are, so Spark can join and group by them, and no
 * text has a control character. An RDF term is spelled as in N-Triples. Cypher's other values are spelled like this:
 *
 * <pre>[ 1 null ]    { "key" 1 }    ( subject predicate object reifier )    path [ nodes ] [ relationships ]</pre>
 */
public final class TermText {
    static {
        JenaSystem.init();
    }

    private TermText() {}

    public static String of(Node term) {
        StringBuilder text = new StringBuilder(64);
        append(term, text);
        return text.toString();
    }

    public static String of(Triple triple) {
        return of(NodeFactory.createTripleTerm(triple));
    }

    /** Null stands for no term. */
    public static @Nullable String orNull(@Nullable Node term) {
        return term == null ? null : of(term);
    }

    /** Reads an RDF term. */
    public static Node read(String text) {
        return read(text, () -> {
            throw new IllegalArgumentException("no RDF term: " + text);
        });
    }

    /** Reads any term. The graph is that of the nodes and relationships inside a value. */
    public static Node read(String text, Supplier<PropertyGraph> graph) {
        return new TermParser(text, graph).term();
    }

    public static Column constant(Node term) {
        return lit(of(term));
    }

    public static Column ofCount(Column count) {
        return concat(
                lit("\""), count.cast(DataTypes.StringType), lit("\"^^<" + XSDDatatype.XSDinteger.getURI() + ">"));
    }

    public static Column ofTriple(Column subject, Column predicate, Column object) {
        return concat(lit("<<( "), subject, lit(" "), predicate, lit(" "), object, lit(" )>>"));
    }

    public static Column isLiteral(Column term) {
        return term.startsWith("\"");
    }

    /** Whether it is an IRI or a blank node. */
    public static Column isResource(Column term) {
        return term.startsWith("_:").or(term.startsWith("<").and(not(term.startsWith("<<"))));
    }

    private static void append(Node term, StringBuilder text) {
        if (term.isURI()) {
            appendName(term.getURI(), text.append('<')).append('>');
        } else if (term.isBlank()) {
            appendName(term.getBlankNodeLabel(), text.append("_:"));
        } else if (term.isTripleTerm()) {
            Triple triple = term.getTriple();
            appendAll("<<(", List.of(triple.getSubject(), triple.getPredicate(), triple.getObject()), ")>>", text);
        } else if (TermValues.isBoxed(term)) {
            appendValue(TermValues.ofLiteral(term), text);
        } else {
            appendLiteral(term, text);
        }
    }

    private static void appendLiteral(Node literal, StringBuilder text) {
        appendEscaped(literal.getLiteralLexicalForm(), false, text.append('"')).append('"');
        if (!literal.getLiteralLanguage().isEmpty()) {
            appendName(literal.getLiteralLanguage(), text.append('@'));
            if (literal.getLiteralBaseDirection() != null) {
                text.append("--").append(literal.getLiteralBaseDirection().direction());
            }
        } else if (!XSDDatatype.XSDstring.getURI().equals(literal.getLiteralDatatypeURI())) {
            appendName(literal.getLiteralDatatypeURI(), text.append("^^<")).append('>');
        }
    }

    private static void appendValue(Object value, StringBuilder text) {
        if (Values.isNull(value)) {
            text.append("null");
        } else if (value instanceof List<?> list) {
            appendAll("[", list, "]", text);
        } else if (value instanceof Map<?, ?> map) {
            List<Object> entries = new ArrayList<>();
            new TreeMap<Object, Object>(map).forEach((key, entry) -> Collections.addAll(entries, key, entry));
            appendAll("{", entries, "}", text);
        } else if (value instanceof StoredRelationship relationship) {
            Triple triple = relationship.triple();
            appendAll(
                    "(",
                    List.of(triple.getSubject(), triple.getPredicate(), triple.getObject(), relationship.reifier()),
                    ")",
                    text);
        } else if (value instanceof GraphPath path) {
            appendValue(path.nodes(), text.append("path "));
            appendValue(path.relationships(), text.append(' '));
        } else {
            append(TermValues.term(value), text);
        }
    }

    private static void appendAll(String open, List<?> values, String close, StringBuilder text) {
        text.append(open);
        values.forEach(value -> appendValue(value, text.append(' ')));
        text.append(' ').append(close);
    }

    private static StringBuilder appendName(String name, StringBuilder text) {
        return appendEscaped(name, true, text);
    }

    /** Half of a surrogate pair is escaped too, since Spark keeps UTF-8. */
    private static StringBuilder appendEscaped(String raw, boolean name, StringBuilder text) {
        int plainFrom = 0;
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (Character.isHighSurrogate(c) && i + 1 < raw.length() && Character.isLowSurrogate(raw.charAt(i + 1))) {
                i++;
            } else if (c < ' '
                    || c == '"'
                    || c == '\\'
                    || Character.isSurrogate(c)
                    || (name && (c == ' ' || c == '<' || c == '>'))) {
                int known = name ? -1 : TermParser.ESCAPED.indexOf(c);
                text.append(raw, plainFrom, i).append('\\');
                text.append(
                        known >= 0
                                ? TermParser.ESCAPES.charAt(known)
                                : "u" + HexFormat.of().toHexDigits(c));
                plainFrom = i + 1;
            }
        }
        return plainFrom == 0 ? text.append(raw) : text.append(raw, plainFrom, raw.length());
    }
}
