package org.furql.internal.parser.cypher.syntax;

import java.util.List;
import java.util.Optional;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Expression.Is.Hedge;

/** An expression. Round brackets leave no trace in it. */
public sealed interface Expression {
    Span span();

    /** {@code null}. */
    record Null(Span span) implements Expression {}

    /** {@code true} or {@code false}. */
    record Truth(boolean value, Span span) implements Expression {}

    /** An integer, with the minus before it. */
    record Whole(long value, Span span) implements Expression {}

    /** A finite number with a fraction or an exponent. */
    record Real(double value, Span span) implements Expression {}

    /** A string, with its escapes undone. */
    record Text(String value, Span span) implements Expression {}

    /** {@code $name} or {@code $1}. */
    record Parameter(String name, Span span) implements Expression {}

    /** A bare name. */
    record Variable(Name name) implements Expression {
        @Override
        public Span span() {
            return name.span();
        }
    }

    /** {@code [a, b]}. */
    record ListOf(List<Expression> elements, Span span) implements Expression {}

    /** A map, in the order of its text. A key may repeat. */
    record MapOf(List<Entry> entries, Span span) implements Expression {}

    /** {@code n {.name, age: 3, .*}}, with each selector spelled out as an entry. */
    record MapProjection(Name owner, boolean all, List<Entry> entries, Span span) implements Expression {}

    /** {@code owner.key}. */
    record Property(Expression owner, Name key, Span span) implements Expression {}

    /** {@code list[0]} or {@code map[key]}. */
    record Index(Expression owner, Expression index, Span span) implements Expression {}

    /** {@code list[from..to]}. */
    record Slice(Expression list, Optional<Expression> from, Optional<Expression> to, Span span)
            implements Expression {}

    /** {@code node:A:B}. */
    record HasLabels(Expression node, List<Name> labels, Span span) implements Expression {}

    /** An operator with one operand. */
    record Unary(Kind kind, Expression operand, Span span) implements Expression {
        /** What stands before or after one operand. */
        public enum Kind {
            NOT,
            PLUS,
            MINUS,
            IS_NULL,
            IS_NOT_NULL
        }
    }

    /** Any operator but the six that compare. */
    record Binary(Expression left, Operator operator, Expression right, Span span) implements Expression {}

    /** {@code a < b <= c}, which holds where each link does. */
    record Comparison(Expression first, List<Link> links, Span span) implements Expression {}

    /** A function or an aggregate, with its namespace in its name. */
    record Call(Name name, boolean distinct, List<Expression> arguments, Span span) implements Expression {}

    /** {@code count(*)}. */
    record CountAll(Span span) implements Expression {}

    /** CASE. With a subject, each test is a value to compare it with. */
    record Case(Optional<Expression> subject, List<When> branches, Optional<Expression> otherwise, Span span)
            implements Expression {}

    /** {@code [x IN list WHERE condition | value]}. */
    record Comprehension(Filter filter, Optional<Expression> value, Span span) implements Expression {}

    /** {@code all}, {@code any}, {@code none} or {@code single}. */
    record Quantified(Name kind, Filter filter, Span span) implements Expression {}

    /** {@code reduce(total = first, x IN list | step)}. */
    record Reduce(Name total, Expression first, Filter filter, Expression step, Span span) implements Expression {}

    /** A pattern as a condition, or a shortest path as a value. */
    record Matches(Pattern path, Span span) implements Expression {}

    /** {@code [path WHERE condition | value]}. */
    record PatternComprehension(Pattern path, Optional<Expression> where, Expression value, Span span)
            implements Expression {}

    /** EXISTS, COUNT or COLLECT before braces. A bare pattern in them reads as a MATCH. */
    record Subquery(Name kind, Query query, Span span) implements Expression {}

    /** FUDGE's {@code value IS [NOT] [VERY | SOMEWHAT]… term}. */
    record Is(Expression value, boolean negated, List<Hedge> hedges, Name term, Span span) implements Expression {}

    /** FUDGE's {@code quantifier(over) ARE ( paths WHERE condition ) USING interpretation}. */
    record Statement(
            Name quantifier,
            List<Name> over,
            List<Pattern> paths,
            Optional<Expression> where,
            Optional<Name> using,
            Span span)
            implements Expression {}

    /** FUDGE's {@code quantifier OF (conditions) USING interpretation}. */
    record Among(Name quantifier, List<Expression> conditions, Optional<Name> using, Span span) implements Expression {}

    /** A key of a map, and its value. */
    record Entry(Name key, Expression value) {}

    /** Compares the operand before it with its own. */
    record Link(Operator operator, Expression operand) {}

    /** A branch of CASE. */
    record When(Expression test, Expression value) {}

    /** {@code x IN list WHERE condition}. */
    record Filter(Name variable, Expression list, Optional<Expression> where) {}
}
