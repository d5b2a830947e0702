package org.furql.internal.parser.syntax;

/** SPARQL's operators and built-in functions, other than the connectives, EXISTS and the aggregates. */
public enum BuiltIn {
    EQUAL("=", 2, 2),
    NOT_EQUAL("!=", 2, 2),
    LESS("<", 2, 2),
    LESS_OR_EQUAL("<=", 2, 2),
    GREATER(">", 2, 2),
    GREATER_OR_EQUAL(">=", 2, 2),
    ADD("+", 2, 2),
    SUBTRACT("-", 2, 2),
    MULTIPLY("*", 2, 2),
    DIVIDE("/", 2, 2),
    UNARY_PLUS("+", 1, 1),
    UNARY_MINUS("-", 1, 1),
    /** The first argument is the value, and the others are the list. */
    IN("IN", 1, Integer.MAX_VALUE),
    NOT_IN("NOT IN", 1, Integer.MAX_VALUE),

    ABS(1),
    BNODE(0, 1),
    /** Its argument is a variable. */
    BOUND(1),
    CEIL(1),
    COALESCE(0, Integer.MAX_VALUE),
    CONCAT(0, Integer.MAX_VALUE),
    CONTAINS(2),
    DATATYPE(1),
    DAY(1),
    ENCODE_FOR_URI(1),
    FLOOR(1),
    HOURS(1),
    IF(3),
    IRI(1),
    ISBLANK(1),
    ISIRI(1),
    ISLITERAL(1),
    ISNUMERIC(1),
    ISURI(1),
    LANG(1),
    LANGMATCHES(2),
    LCASE(1),
    MD5(1),
    MINUTES(1),
    MONTH(1),
    NOW(0),
    RAND(0),
    REGEX(2, 3),
    REPLACE(3, 4),
    ROUND(1),
    SAMETERM(2),
    SECONDS(1),
    SHA1(1),
    SHA256(1),
    SHA384(1),
    SHA512(1),
    STR(1),
    STRAFTER(2),
    STRBEFORE(2),
    STRDT(2),
    STRENDS(2),
    STRLANG(2),
    STRLEN(1),
    STRSTARTS(2),
    STRUUID(0),
    SUBSTR(2, 3),
    TIMEZONE(1),
    TZ(1),
    UCASE(1),
    URI(1),
    UUID(0),
    YEAR(1),

    /** From here on they are SPARQL 1.2's. */
    HASLANG(1),
    HASLANGDIR(1),
    ISTRIPLE(1),
    LANGDIR(1),
    OBJECT(1),
    PREDICATE(1),
    STRLANGDIR(3),
    SUBJECT(1),
    TRIPLE(3);

    private final String operator;
    private final int fewestArguments;
    private final int mostArguments;

    BuiltIn(int arguments) {
        this("", arguments, arguments);
    }

    BuiltIn(int fewestArguments, int mostArguments) {
        this("", fewestArguments, mostArguments);
    }

    BuiltIn(String operator, int fewestArguments, int mostArguments) {
        this.operator = operator;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
    }

    /** Whether it is written as its name and a list of arguments, and not as an operator. */
    public boolean isFunction() {
        return operator.isEmpty();
    }

    public int fewestArguments() {
        return fewestArguments;
    }

    public int mostArguments() {
        return mostArguments;
    }

    public boolean isOfSparql12() {
        return compareTo(HASLANG) >= 0;
    }
}
