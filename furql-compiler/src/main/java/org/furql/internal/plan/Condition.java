package org.furql.internal.plan;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.score.Blend;
import org.furql.internal.score.Term;

/** Gives a row a degree. An error stands for anything from 0 to 1. */
public sealed interface Condition {
    /** Does something for each kind of condition. A new kind does not compile until each visitor has it. */
    interface Visitor<R> {
        R visit(Crisp crisp);

        R visit(Is is);

        R visit(Belongs belongs);

        R visit(Blended blended);

        R visit(Chosen chosen);

        R visit(And and);

        R visit(Or or);

        R visit(Not not);

        R visit(Exists exists);

        R visit(IsNode test);

        R visit(Truth truth);

        R visit(Waived waived);
    }

    <R> R accept(Visitor<R> visitor);

    /** The conditions that a connective joins. */
    default List<Condition> operands() {
        return List.of();
    }

    /** The value that it tests, if it tests one. */
    default List<Value> values() {
        return List.of();
    }

    /** The operands of a conjunction, at any depth, or else the condition itself. */
    default Stream<Condition> conjuncts() {
        return this instanceof And ? operands().stream().flatMap(Condition::conjuncts) : Stream.of(this);
    }

    /** Whether it is a crisp test that the query does not spell out. */
    default boolean isAddedByCompiler() {
        return this instanceof IsNode
                || (this instanceof Crisp crisp && crisp.value().text().isEmpty())
                || (this instanceof Or && operands().stream().allMatch(Condition::isAddedByCompiler));
    }

    /** 1 or 0, by the value's effective boolean value. */
    record Crisp(Value value) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Value> values() {
            return List.of(value);
        }
    }

    /** {@code value IS term}. The name includes the hedges. */
    record Is(Value value, Term term, String name) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Value> values() {
            return List.of(value);
        }

        /** The degree of a number, or NaN for NaN, which stands for a value of the wrong type. */
        public double degree(double measure) {
            return Double.isNaN(measure) ? measure : term.degree(measure);
        }
    }

    /** {@code value IS term}, for a listed term or one over dates. The hedges have made the power. */
    record Belongs(Value value, Membership membership, double power, String name) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Value> values() {
            return List.of(value);
        }

        /** NaN for a value of the wrong type. */
        public double degree(NodeValue computed) {
            return Math.pow(membership.degree(computed), power);
        }
    }

    /** A compensating connective, with the words before its bracket. */
    record Blended(Blend blend, String name, List<Condition> operands) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** An IF or a COALESCE that chooses among degrees. */
    record Chosen(Value degree) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Value> values() {
            return List.of(degree);
        }
    }

    /** {@code &&}. */
    record And(List<Condition> operands) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code ||}. */
    record Or(List<Condition> operands) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** {@code !}. */
    record Not(Condition operand) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Condition> operands() {
            return List.of(operand);
        }
    }

    /** The degree of the pattern's best match, with the row's variables in place. */
    record Exists(Plan pattern) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** Whether the term is a node to Cypher: no literal, no reifier and no label. */
    record IsNode(Var variable) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /** The truth of one of the grouping's statements, by its position. */
    record Truth(int statement) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }
    }

    /**
     * It has degree 1 whatever its operand has, and shows in reasons as that. It serves to tell why an answer is
     * missing.
     */
    record Waived(Condition operand) implements Condition {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Condition> operands() {
            return List.of(operand);
        }
    }
}
