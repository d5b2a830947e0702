package org.furql.internal.fudge;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furql.internal.parser.cypher.syntax.Expression;

/**
 * The variables in scope, in the order in which they came, and the expressions that stand for a projection's columns.
 */
final class Symbols {
    private final Map<String, Symbol> variables = new LinkedHashMap<>();
    private final Map<List<Object>, Symbol> columns = new HashMap<>();

    Symbols copy() {
        Symbols copy = new Symbols();
        copy.variables.putAll(variables);
        copy.columns.putAll(columns);
        return copy;
    }

    /** The live table. */
    Map<String, Symbol> variables() {
        return variables;
    }

    Optional<Symbol> named(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    /** From now on, an expression that is written like this one has the symbol's value. */
    void project(Expression expression, Symbol symbol) {
        columns.put(Signature.of(expression), symbol);
    }

    /** The variable or the column that the expression is, if it is one. A variable comes first. */
    Optional<Symbol> standingFor(Expression expression) {
        Optional<Symbol> variable = expression instanceof Expression.Variable name
                ? named(name.name().text())
                : Optional.empty();
        return variable.isPresent() || columns.isEmpty()
                ? variable
                : Optional.ofNullable(columns.get(Signature.of(expression)));
    }
}
