package org.furql.internal.fudge;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprVar;
import org.furql.internal.formula.Formula;
import org.furql.internal.formula.Formulas;
import org.furql.internal.plan.Value;

/**
 * What a variable or an expression stands for.
 *
 * @param exact whether its values are equivalent only where they are the same term, as 1 and 1.0 are not
 * @param arc for a relationship that a pattern has just matched, its parts
 * @param keys for a property, the predicates that the graph may hold it under
 */
record Symbol(Kind kind, Value value, boolean nullable, boolean exact, Optional<Arc> arc, List<Node> keys) {
    /** What is known of its values. */
    enum Kind {
        NODE("a node"),
        RELATIONSHIP("a relationship"),
        PATH("a path"),
        /** The name of a repeated relationship, which cannot be read. */
        REPETITION("a repetition"),
        /** No node, relationship or path. */
        DATA("a plain value"),
        ANY("a value");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        String description() {
            return description;
        }
    }

    /** A matched relationship, in a row's slots. */
    record Arc(Triple triple, Var twin) {
        List<Node> parts() {
            return List.of(triple.getSubject(), triple.getPredicate(), triple.getObject(), twin);
        }

        Formula formula(String text) {
            return Formulas.relationship(
                    text, parts().stream().map(ExprLib::nodeToExpr).toList());
        }
    }

    static Symbol node(Var variable) {
        return new Symbol(Kind.NODE, Value.of(new ExprVar(variable)), false, true, Optional.empty(), List.of());
    }

    static Symbol relationship(String name, Arc arc) {
        return new Symbol(Kind.RELATIONSHIP, Value.of(arc.formula(name)), false, true, Optional.of(arc), List.of());
    }

    static Symbol of(Kind kind, Value value, boolean exact) {
        return new Symbol(kind, value, true, exact, Optional.empty(), List.of());
    }

    /** The same values, held in a variable. */
    Symbol in(Var variable) {
        return new Symbol(kind, Value.of(new ExprVar(variable)), nullable, exact, Optional.empty(), keys);
    }

    Symbol orNull() {
        return new Symbol(kind, value, true, exact, arc, keys);
    }

    Symbol readFrom(List<Node> predicates) {
        return new Symbol(kind, value, nullable, exact, arc, predicates);
    }

    /** The variable whose triples are its properties, if there is one. */
    Optional<Var> holder() {
        return kind == Kind.NODE ? value.asVariable() : arc.map(Arc::twin);
    }

    /** Of a symbol that is held in a variable. */
    Var variable() {
        return value.asVariable().orElseThrow();
    }
}
