package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.BuiltIn;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Selection;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * The names from SELECT that HAVING and GRADE BY may use. They run before SELECT, so each name stands for its
 * expression there.
 *
 * <pre>SELECT (COUNT(?b) AS ?n) … HAVING (?n > 1)  →  HAVING (COUNT(?b) > 1)</pre>
 *
 * That is unsafe where the expression would have another value in HAVING than in the answer, and is then refused.
 */
final class SelectNames {
    private static final Set<BuiltIn> CHANGING = EnumSet.of(BuiltIn.RAND, BuiltIn.UUID, BuiltIn.STRUUID, BuiltIn.BNODE);

    /** The most operators and operands that the names may bring into one HAVING. Each name can double them. */
    private static final int MOST_EXPANDED = 500;

    private final Translation translation;
    private final Map<Var, Definition> definitions = new HashMap<>();
    private final Set<Var> joinedLater = new HashSet<>();
    private final Set<Var> rowVariables;
    private final boolean havingGrades;
    private final boolean graded;
    private int expanded;

    /** A column's expression, which may use the names of the columns before its position. */
    record Definition(Expression expression, int position) {}

    /**
     * @param rowVariables those that WHERE binds
     * @param bound those that HAVING has anyway, and that keep their meaning
     */
    SelectNames(Translation translation, Selection selection, Set<Var> rowVariables, Set<Var> bound) {
        this.translation = translation;
        this.rowVariables = rowVariables;
        this.graded = selection.grade().isPresent();
        for (int i = 0; i < selection.columns().size(); i++) {
            Selection.Column column = selection.columns().get(i);
            if (column.expression().isPresent() && !bound.contains(column.name().variable())) {
                definitions.putIfAbsent(
                        column.name().variable(),
                        new Definition(column.expression().get(), i));
            }
        }
        selection.values().ifPresent(values -> joinedLater.addAll(InScope.of(values)));
        joinedLater.removeAll(bound);
        havingGrades = selection.grade().isPresent()
                || selection.having().stream()
                        .flatMap(SelectNames::throughout)
                        .anyMatch(part -> part instanceof Expression.Exists || TranslateExpressions.isFuzzy(part));
    }

    Set<Var> names() {
        return definitions.keySet();
    }

    /** What the name stands for, if a column before this position has it. */
    Optional<Definition> resolve(Expression.Variable name, int before) {
        Optional<Definition> definition =
                Optional.ofNullable(definitions.get(name.variable())).filter(each -> each.position() < before);
        definition.stream().flatMap(each -> throughout(each.expression())).forEach(part -> check(name, part));
        return definition;
    }

    /** Warns of the names that a pattern reads and does not bind. A statement's pattern also sees WHERE's variables. */
    void warnOfUnseen(Plan pattern, Span span, boolean seesRows) {
        Set<Var> possible = pattern.outputs();
        Variables.mentioned(pattern).stream()
                .filter(name -> definitions.containsKey(name) && !possible.contains(name))
                .filter(name -> !seesRows || !rowVariables.contains(name))
                .forEach(name -> translation.warn(
                        span, "this pattern does not see the " + name + " of SELECT", viaSubquery(name)));
    }

    private void check(Expression.Variable name, Expression part) {
        if (++expanded > MOST_EXPANDED) {
            throw refusal(name, "the names in HAVING stand for over " + MOST_EXPANDED + " operators and operands");
        } else if (part instanceof Expression.Call call && CHANGING.contains(call.function())) {
            throw refusal(name, call.function() + " gives another value each time");
        } else if (part instanceof Expression.RowDegree && havingGrades) {
            throw refusal(name, "it reads the degree, which " + (graded ? "GRADE BY" : "this HAVING") + " changes");
        } else if (part instanceof Expression.Variable read && joinedLater.contains(read.variable())) {
            throw refusal(name, "VALUES binds " + read.variable() + " after HAVING");
        }
    }

    private QueryError refusal(Expression.Variable name, String reason) {
        return translation.error(
                name.span(),
                (graded ? "HAVING and GRADE BY" : "HAVING") + " cannot use " + name.variable() + ": " + reason,
                viaSubquery(name.variable()));
    }

    private static String viaSubquery(Var name) {
        return "Compute " + name + " in a subquery, and test it with a FILTER outside.";
    }

    /** The expression and all its parts outside aggregates and patterns. */
    private static Stream<Expression> throughout(Expression expression) {
        List<Expression> parts = new ArrayList<>(List.of(expression));
        for (int i = 0; i < parts.size(); i++) {
            parts.addAll(TranslateExpressions.operandsOf(parts.get(i)));
        }
        return parts.stream();
    }
}
