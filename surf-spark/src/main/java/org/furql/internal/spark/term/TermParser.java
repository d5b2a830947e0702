package org.furql.internal.spark.term;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.formula.StoredRelationship;
import org.furql.internal.formula.TermValues;
import org.furql.internal.value.GraphNode;
import org.furql.internal.value.GraphPath;
import org.furql.internal.value.GraphRelationship;
import org.furql.internal.value.Values;

/** Reads what {@link TermText} has written. Jena's tokenizer takes many times as long, and refuses odd IRIs. */
final class TermParser {
    static final String ESCAPED = "\"\\\n\r\t";
    static final String ESCAPES = "\"\\nrt";

    private final String text;
    private final Supplier<PropertyGraph> graph;
    private int at;

    TermParser(String text, Supplier<PropertyGraph> graph) {
        this.text = text;
        this.graph = graph;
    }

    Node term() {
        if (skip("<<( ")) {
            Triple triple = triple();
            skip(")>>");
            return NodeFactory.createTripleTerm(triple);
        } else if (skip("<")) {
            return NodeFactory.createURI(through('>'));
        } else if (skip("_:")) {
            return NodeFactory.createBlankNode(until(' '));
        }
        return skip("\"") ? literal(through('"')) : TermValues.term(value());
    }

    private Node literal(String spelling) {
        if (skip("^^<")) {
            return NodeFactory.createLiteralDT(
                    spelling, TypeMapper.getInstance().getSafeTypeByName(through('>')));
        }
        return skip("@")
                ? NodeFactory.createLiteralLang(spelling, until(' '))
                : NodeFactory.createLiteralString(spelling);
    }

    private Object value() {
        if (skip("null")) {
            return Values.NULL;
        } else if (skip("[ ")) {
            return valuesThrough("]");
        } else if (skip("{ ")) {
            Map<Object, Object> map = new LinkedHashMap<>();
            for (Iterator<Object> entries = valuesThrough("}").iterator(); entries.hasNext(); ) {
                map.put(entries.next(), entries.next());
            }
            return map;
        } else if (skip("( ")) {
            StoredRelationship relationship = new StoredRelationship(triple(), spaced(), graph.get());
            skip(")");
            return relationship;
        } else if (skip("path [ ")) {
            List<GraphNode> nodes =
                    valuesThrough("] [ ").stream().map(GraphNode.class::cast).toList();
            List<GraphRelationship> legs = valuesThrough("]").stream()
                    .map(GraphRelationship.class::cast)
                    .toList();
            return new GraphPath(nodes, legs, graph.get().isCrisp(), graph.get().logic());
        } else if ("<_\"".indexOf(text.charAt(at)) < 0) {
            throw new IllegalArgumentException("no term: " + text);
        }
        return TermValues.value(term(), graph);
    }

    private List<Object> valuesThrough(String close) {
        List<Object> values = new ArrayList<>();
        while (!skip(close)) {
            values.add(value());
            skip(" ");
        }
        return values;
    }

    private Triple triple() {
        return Triple.create(spaced(), spaced(), spaced());
    }

    private Node spaced() {
        Node term = term();
        skip(" ");
        return term;
    }

    private boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private String through(char end) {
        String content = until(end);
        at++;
        return content;
    }

    private String until(char end) {
        int from = at;
        StringBuilder unescaped = null;
        while (at < text.length() && text.charAt(at) != end) {
            if (text.charAt(at++) == '\\') {
                unescaped = unescaped == null ? new StringBuilder() : unescaped;
                unescaped.append(text, from, at - 1).append(escaped());
                from = at;
            }
        }
        return unescaped == null
                ? text.substring(from, at)
                : unescaped.append(text, from, at).toString();
    }

    private char escaped() {
        int known = ESCAPES.indexOf(text.charAt(at++));
        if (known >= 0) {
            return ESCAPED.charAt(known);
        }
        at += 4;
        return (char) HexFormat.fromHexDigits(text, at - 4, at);
    }
}
