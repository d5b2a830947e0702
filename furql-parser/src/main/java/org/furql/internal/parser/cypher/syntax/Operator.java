package org.furql.internal.parser.cypher.syntax;

/** What stands between two operands. */
public enum Operator {
    OR,
    XOR,
    AND,
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    STARTS_WITH,
    ENDS_WITH,
    CONTAINS,
    IN,
    MATCHES,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO,
    POWER
}
