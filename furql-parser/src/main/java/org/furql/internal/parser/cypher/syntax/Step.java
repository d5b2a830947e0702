package org.furql.internal.parser.cypher.syntax;

/** A piece of a script, in the order of its text. */
public sealed interface Step permits Clause, Step.Parameter, Step.End {
    /** A shell's {@code :param}. */
    record Parameter(Name name, Expression value) implements Step {}

    /** The end of a statement, or of one side of its UNION. No variable outlives it. */
    record End() implements Step {}
}
