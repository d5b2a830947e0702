package org.furql.internal.spark.expression;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.furql.internal.formula.Formula;
import org.furql.internal.formula.StoredNode;
import org.furql.internal.formula.StoredRelationship;
import org.furql.internal.formula.TermValues;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.value.GraphPath;
import org.furql.internal.walk.WalkLiterals;
import org.jspecify.annotations.Nullable;

/** The nodes, reifiers and triples that some formulas may ask the graph about, for one row. */
public final class RequiredLookups {
    private final Set<String> terms = new LinkedHashSet<>();

    private RequiredLookups() {}

    /** A formula reaches nothing but its operands and what those hold. The variables are the operands. */
    public static Set<String> of(RowEvaluator row, List<Var> variables, List<Expr> expressions) {
        RequiredLookups lookups = new RequiredLookups();
        variables.forEach(
                variable -> lookups.add(TermValues.value(row.term(variable), row::graph), row.term(variable)));
        for (Expr expr : expressions) {
            if (expr instanceof Formula formula && formula.has(Formula.Trait.RELATIONSHIP)) {
                lookups.add(formula.compute(row.view(List.of()).apply(1), row.functions()));
            } else if (expr.isConstant() && !expr.getConstant().isLiteral()) {
                lookups.terms.add(TermText.of(expr.getConstant().asNode()));
            }
        }
        return lookups.terms;
    }

    private void add(Object value, @Nullable Node term) {
        add(value);
        Optional.ofNullable(term)
                .flatMap(WalkLiterals::read)
                .ifPresent(walk -> walk.triples().forEach(this::addTriple));
    }

    private void add(Object value) {
        if (value instanceof StoredNode node) {
            terms.add(TermText.of(node.term()));
        } else if (value instanceof StoredRelationship relationship) {
            addTriple(relationship.triple());
        } else if (value instanceof GraphPath path) {
            add(path.nodes());
            add(path.relationships());
        } else if (value instanceof List<?> list) {
            list.forEach(this::add);
        } else if (value instanceof Map<?, ?> map) {
            map.values().forEach(this::add);
        }
    }

    /** Its reifiers come with it. */
    private void addTriple(Triple triple) {
        Collections.addAll(
                terms, TermText.of(triple), TermText.of(triple.getSubject()), TermText.of(triple.getObject()));
    }
}
