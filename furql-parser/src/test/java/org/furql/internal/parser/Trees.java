package org.furql.internal.parser;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.QueryTree;

/** Parses queries for the tests, and prints trees compactly: records by name, without spans and empty parts. */
final class Trees {
    static final String BASE = "http://example.org/";
    static final Map<String, String> PREFIXES = Map.of("", BASE);

    private Trees() {}

    static QueryTree parse(String text) {
        return FurqlParser.parse(new SourceText("q", text), PREFIXES, BASE);
    }

    static Expression expression(String text) {
        return parse("ASK { } HAVING (" + text + ")").selection().having().get(0);
    }

    static String pattern(String text) {
        return show(parse("ASK { " + text + " }").selection().where().elements());
    }

    static String show(Object tree) {
        if (tree instanceof Expression.Variable variable) {
            return show(variable.variable());
        } else if (tree instanceof Expression.Constant constant) {
            return show(constant.node());
        } else if (tree instanceof Expression.Call call) {
            return call.function() + "(" + show(call.arguments()) + ")";
        } else if (tree instanceof Pattern.TriplePattern pattern) {
            return show(pattern.triple()) + (pattern.reifiers().isEmpty() ? "" : " ~ " + show(pattern.reifiers()));
        } else if (tree instanceof PathExpression.Link link) {
            return show(link.predicate());
        } else if (tree instanceof Name name) {
            return name.text();
        } else if (tree instanceof Record record) {
            return record instanceof Span ? "" : record.getClass().getSimpleName() + "(" + show(parts(record)) + ")";
        }
        return showValue(tree);
    }

    private static String showValue(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(Trees::show)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
        } else if (value instanceof Optional<?> optional) {
            return optional.map(Trees::show).orElse("");
        } else if (value instanceof Triple triple) {
            return show(triple.getSubject()) + " " + show(triple.getPredicate()) + " " + show(triple.getObject());
        } else if (value instanceof Node node) {
            return showNode(node);
        }
        return value.toString();
    }

    private static String showNode(Node node) {
        if (node.isTripleTerm()) {
            return "<<" + show(node.getTriple()) + ">>";
        } else if (node.isBlank()) {
            return "_:" + node.getBlankNodeLabel();
        } else if (node.isURI()) {
            return node.getURI().replace(BASE, ":").replace(RDF.uri, "rdf:");
        }
        return node.isVariable() ? node.toString() : node.getLiteralLexicalForm();
    }

    private static List<Object> parts(Record record) {
        List<Object> parts = new ArrayList<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                parts.add(component.getAccessor().invoke(record));
            } catch (ReflectiveOperationException failure) {
                throw new AssertionError(failure);
            }
        }
        return parts;
    }
}
