package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Pattern;

/** Collects a VALUES table, cell by cell. */
final class ValuesBuilder {
    private final SourceText source;
    private final Map<Var, Expression.Variable> variables = new LinkedHashMap<>();
    private final List<Map<Var, Node>> rows = new ArrayList<>();
    private final List<Optional<Node>> cells = new ArrayList<>();

    ValuesBuilder(SourceText source) {
        this.source = source;
    }

    void variable(Expression.Variable variable) {
        if (variables.put(variable.variable(), variable) != null) {
            throw source.error(variable.span(), "VALUES lists " + variable.variable() + " twice", "List it once.");
        }
    }

    void cell(Optional<Node> value) {
        cells.add(value);
    }

    void endRow(Span span) {
        if (cells.size() != variables.size()) {
            throw source.error(
                    span,
                    "this row has " + Wording.count(cells.size(), "value") + " for "
                            + Wording.count(variables.size(), "variable"),
                    "Give each variable one value, or UNDEF for none.");
        }
        Map<Var, Node> row = new HashMap<>();
        Iterator<Optional<Node>> values = cells.iterator();
        for (Var variable : variables.keySet()) {
            values.next().ifPresent(value -> row.put(variable, value));
        }
        rows.add(Map.copyOf(row));
        cells.clear();
    }

    Pattern.Values build() {
        return new Pattern.Values(List.copyOf(variables.values()), List.copyOf(rows));
    }
}
