package org.furql.internal.parser.syntax;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.Span;

/** A value or a condition. Brackets leave no trace in it. */
public sealed interface Expression {
    Span span();

    /** {@code ?name}. */
    record Variable(Var variable, Span span) implements Expression {}

    /** An IRI or a literal. */
    record Constant(Node node, Span span) implements Expression {}

    /** {@code a && b && …}, with two operands or more. */
    record And(List<Expression> operands, Span span) implements Expression {}

    /** {@code a || b || …}, with two operands or more. */
    record Or(List<Expression> operands, Span span) implements Expression {}

    /** {@code !a}, and also the NOT of {@code NOT EXISTS} and of {@code IS NOT}. */
    record Not(Expression operand, Span span) implements Expression {}

    /** One of SPARQL's other operators or built-in functions, with as many arguments as it takes. */
    record Call(BuiltIn function, List<Expression> arguments, Span span) implements Expression {}

    /** A function named by an IRI. */
    record FunctionCall(String iri, List<Expression> arguments, Span span) implements Expression {}

    /** {@code EXISTS { … }}. */
    record Exists(Pattern.Group pattern, Span span) implements Expression {}

    /**
     * An aggregate. Only {@code COUNT(*)} has no argument, only GROUP_CONCAT may have a separator, and only PERCENTILE
     * has a share.
     */
    record Aggregate(
            Kind kind,
            boolean distinct,
            Optional<Expression> argument,
            Optional<String> separator,
            Optional<Expression> share,
            Span span)
            implements Expression {
        /** SPARQL's set functions, and then FURQL's. */
        public enum Kind {
            COUNT,
            SUM,
            MIN,
            MAX,
            AVG,
            SAMPLE,
            GROUP_CONCAT,
            NOISY_OR,
            MEDIAN,
            PERCENTILE;

            public boolean isSparqls() {
                return compareTo(NOISY_OR) < 0;
            }
        }
    }

    /** {@code DEGREE()}. */
    record RowDegree(Span span) implements Expression {}

    /** {@code value IS [VERY | SOMEWHAT]… term}. */
    record Is(Expression value, List<Hedge> hedges, Name term, Span span) implements Expression {
        /** A word that sharpens or softens a term. */
        public enum Hedge {
            VERY,
            SOMEWHAT
        }
    }

    /** MEAN, WMEAN, WMIN or WMAX, with its arguments as written. */
    record Blend(Blending kind, List<Expression> arguments, Span span) implements Expression {}

    /** {@code quantifier OF (conditions) [USING interpretation]}. */
    record Among(Name quantifier, List<Expression> conditions, Optional<Name> using, Span span) implements Expression {}

    /** {@code quantifier(?x …) ARE ( pattern ) [USING interpretation]}. */
    record Statement(Name quantifier, List<Variable> over, Pattern.Group pattern, Optional<Name> using, Span span)
            implements Expression {}
}
