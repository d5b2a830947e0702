package org.furql.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.furql.internal.json.Json;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Change;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.value.Values;

/** Makes the changes that CREATE, MERGE, SET, REMOVE and DELETE ask for. */
record GraphEditor(Script script, ScriptGraph graph, Expressions expressions) {
    private static final int DEEPEST = 100;

    /** Creates the path, and puts its new variables into the row. */
    void create(Pattern path, Row row, boolean merging) {
        PatternMatcher.requireFixedLength(path);
        HeapAllowance.checkElements(graph.created(), path.span());
        boolean alone = path.relationships().isEmpty();
        ScriptNode left = node(path.nodes().get(0), row, alone, merging);
        for (int i = 0; i < path.relationships().size(); i++) {
            Pattern.Relationship pattern = path.relationships().get(i);
            ScriptNode right = node(path.nodes().get(i + 1), row, false, merging);
            if (pattern.types().size() != 1) {
                throw new CypherError(
                        pattern.span(), "a new relationship needs exactly one type", "Write it as -[:TYPE]->.");
            }
            if (pattern.direction() == Pattern.Direction.EITHER && !merging) {
                throw new CypherError(
                        pattern.span(),
                        "a new relationship needs one direction",
                        "Write it as -[:TYPE]->. --undirected stores each edge in both directions.");
            }
            boolean backwards = pattern.direction() == Pattern.Direction.LEFT;
            ScriptEdge edge = graph.createEdge(
                    script,
                    backwards ? right : left,
                    pattern.types().get(0).text(),
                    backwards ? left : right,
                    pattern.span().start());
            fill(edge, pattern.properties(), row, merging);
            pattern.variable().ifPresent(variable -> declare(variable, edge, row));
            left = right;
        }
    }

    private ScriptNode node(Pattern.Node pattern, Row row, boolean alone, boolean merging) {
        boolean bare = pattern.labels().isEmpty() && pattern.properties().isEmpty();
        Object bound = pattern.variable().isPresent()
                ? row.get(pattern.variable().get().text())
                : null;
        if (bound != null && bare && !alone) {
            return live(Values.as(ScriptNode.class, bound, "a node", pattern.span()), pattern.span());
        }
        if (bare && !alone && pattern.variable().isPresent()) {
            script.remark(Script.Remark.EMPTY_NODE, pattern.span());
        }
        ScriptNode node = graph.createNode(script);
        pattern.labels().forEach(label -> graph.setLabel(node, label.text(), true));
        fill(node, pattern.properties(), row, merging);
        pattern.variable().ifPresent(variable -> declare(variable, node, row));
        return node;
    }

    private static void declare(Name variable, Element element, Row row) {
        if (row.get(variable.text()) != null) {
            throw new CypherError(
                    variable.span(),
                    Wording.quote(variable.text()) + " is already defined in this statement",
                    "To refer to it, write only its name. For another, take another name.");
        }
        row.put(variable.text(), element);
    }

    private void fill(Element element, Optional<Expression> properties, Row row, boolean merging) {
        expressions.properties(properties, row).forEach((key, value) -> {
            Span span = properties.orElseThrow().span();
            if (merging && Values.isNull(value)) {
                throw new CypherError(
                        span,
                        "MERGE cannot look for " + Wording.quote(key) + ", which is null here",
                        "Merge on the keys that are always there, and SET the others.");
            }
            set(element, key, value, span);
        });
    }

    void change(List<Change> changes, Row row) {
        for (Change change : changes) {
            Object target = expressions.value(change.target(), row);
            Span span = change.target().span();
            if (!Values.isNull(target)) {
                change(live(Values.as(Element.class, target, "a node or a relationship", span), span), change, row);
            }
        }
    }

    private void change(Element element, Change change, Row row) {
        if (change instanceof Change.SetProperty one) {
            set(
                    element,
                    one.key().text(),
                    expressions.value(one.value(), row),
                    one.value().span());
        } else if (change instanceof Change.SetProperties all) {
            Map<String, Object> properties = expressions.properties(Optional.of(all.map()), row);
            if (all.replace()) {
                element.properties().keySet().forEach(key -> graph.set(element, key, Values.NULL));
            }
            properties.forEach(
                    (key, value) -> set(element, key, value, all.map().span()));
        } else if (change instanceof Change.SetLabels labels) {
            ScriptNode node = Values.as(
                    ScriptNode.class, element, "a node", change.target().span());
            labels.labels().forEach(label -> graph.setLabel(node, label.text(), labels.present()));
        }
    }

    /** Memgraph's properties may be maps, and lists of anything. Those are kept as JSON. */
    private void set(Element element, String key, Object value, Span span) {
        boolean simple = Values.elements(value).stream().allMatch(Values::isSimple);
        graph.set(element, key, simple ? value : json(key, value, span, 0));
    }

    private static String json(String key, Object value, Span span, int depth) {
        if (value instanceof List<?> list && depth < DEEPEST) {
            return list.stream()
                    .map(part -> json(key, part, span, depth + 1))
                    .collect(Collectors.joining(",", "[", "]"));
        } else if (value instanceof Map<?, ?> map && depth < DEEPEST) {
            return map.entrySet().stream()
                    .map(entry ->
                            Json.quoted(entry.getKey().toString()) + ":" + json(key, entry.getValue(), span, depth + 1))
                    .collect(Collectors.joining(",", "{", "}"));
        } else if (Values.isNull(value)) {
            return "null";
        } else if (!Values.isSimple(value)) {
            throw new CypherError(
                    span,
                    "the property " + Wording.quote(key) + " cannot hold " + Values.describe(value)
                            + (depth < DEEPEST ? "" : " at this depth"),
                    "A property is a number, a string, a truth value, a date or a time, or a list or a map of them.");
        }
        return value instanceof Number || value instanceof Boolean
                ? value.toString()
                : Json.quoted(Values.literal(value).getLiteralLexicalForm());
    }

    /** A script that starts by clearing the database must not erase the other files of its load. */
    void delete(Clause.Delete clause, List<Row> rows) {
        List<ScriptNode> nodes = new ArrayList<>();
        for (Row row : rows) {
            for (Expression target : clause.targets()) {
                for (Object value : Values.elements(expressions.value(target, row))) {
                    Element element = Values.as(Element.class, value, "a node or a relationship", target.span());
                    if (!element.origin().equals(script)) {
                        script.remark(Script.Remark.SPARED, clause.span());
                    } else if (element instanceof ScriptNode node) {
                        nodes.add(node);
                    } else {
                        graph.delete(element);
                    }
                }
            }
        }
        for (ScriptNode node : nodes) {
            if (!clause.detach() && !node.edges().stream().allMatch(Element::isDeleted)) {
                throw new CypherError(
                        clause.span(), "this deletes a node that still has relationships", "Write DETACH DELETE.");
            }
            node.edges().forEach(graph::delete);
            node.edges().clear();
            graph.delete(node);
        }
    }

    private static <T extends Element> T live(T element, Span span) {
        if (element.isDeleted()) {
            throw new CypherError(span, "this has been deleted", "");
        }
        return element;
    }
}
