package org.furql.internal.compiler;

import java.net.URI;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_BNode;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_DateTimeDay;
import org.apache.jena.sparql.expr.E_DateTimeHours;
import org.apache.jena.sparql.expr.E_DateTimeMinutes;
import org.apache.jena.sparql.expr.E_DateTimeMonth;
import org.apache.jena.sparql.expr.E_DateTimeSeconds;
import org.apache.jena.sparql.expr.E_DateTimeTZ;
import org.apache.jena.sparql.expr.E_DateTimeTimezone;
import org.apache.jena.sparql.expr.E_DateTimeYear;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_HasLang;
import org.apache.jena.sparql.expr.E_HasLangDir;
import org.apache.jena.sparql.expr.E_IRI;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_IsBlank;
import org.apache.jena.sparql.expr.E_IsIRI;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_IsNumeric;
import org.apache.jena.sparql.expr.E_IsTriple;
import org.apache.jena.sparql.expr.E_Lang;
import org.apache.jena.sparql.expr.E_LangDir;
import org.apache.jena.sparql.expr.E_LangMatches;
import org.apache.jena.sparql.expr.E_MD5;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_Now;
import org.apache.jena.sparql.expr.E_NumAbs;
import org.apache.jena.sparql.expr.E_NumCeiling;
import org.apache.jena.sparql.expr.E_NumFloor;
import org.apache.jena.sparql.expr.E_NumRound;
import org.apache.jena.sparql.expr.E_Random;
import org.apache.jena.sparql.expr.E_SHA1;
import org.apache.jena.sparql.expr.E_SHA256;
import org.apache.jena.sparql.expr.E_SHA384;
import org.apache.jena.sparql.expr.E_SHA512;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrAfter;
import org.apache.jena.sparql.expr.E_StrBefore;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrContains;
import org.apache.jena.sparql.expr.E_StrDatatype;
import org.apache.jena.sparql.expr.E_StrEncodeForURI;
import org.apache.jena.sparql.expr.E_StrEndsWith;
import org.apache.jena.sparql.expr.E_StrLang;
import org.apache.jena.sparql.expr.E_StrLangDir;
import org.apache.jena.sparql.expr.E_StrLength;
import org.apache.jena.sparql.expr.E_StrLowerCase;
import org.apache.jena.sparql.expr.E_StrStartsWith;
import org.apache.jena.sparql.expr.E_StrSubstring;
import org.apache.jena.sparql.expr.E_StrUUID;
import org.apache.jena.sparql.expr.E_StrUpperCase;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.E_TripleObject;
import org.apache.jena.sparql.expr.E_TriplePredicate;
import org.apache.jena.sparql.expr.E_TripleSubject;
import org.apache.jena.sparql.expr.E_UUID;
import org.apache.jena.sparql.expr.E_UnaryMinus;
import org.apache.jena.sparql.expr.E_UnaryPlus;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.function.TripleFunction;
import org.furql.internal.parser.syntax.BuiltIn;
import org.furql.internal.regex.CancellableRegex;
import org.furql.internal.regex.CancellableReplace;

/** ARQ's expression for each of SPARQL's operators and functions. */
final class Functions {
    private Functions() {}

    /** Joins the operands pairwise, so that a long chain makes a shallow tree. */
    static Expr balanced(List<Expr> operands, BinaryOperator<Expr> operator) {
        int half = operands.size() / 2;
        return half == 0
                ? operands.get(0)
                : operator.apply(
                        balanced(operands.subList(0, half), operator),
                        balanced(operands.subList(half, operands.size()), operator));
    }

    static Expr call(BuiltIn function, List<Expr> arguments, String base) {
        int count = arguments.size();
        return switch (function) {
            case IN -> new Comparisons.In(new ExprList(arguments));
            case NOT_IN -> new Comparisons.NotIn(new ExprList(arguments));
            case COALESCE -> new E_Coalesce(new ExprList(arguments));
            case CONCAT -> new E_StrConcat(new ExprList(arguments));
            case IF -> new E_If(arguments.get(0), arguments.get(1), arguments.get(2));
            case REGEX -> new CancellableRegex(arguments);
            case SUBSTR -> new E_StrSubstring(arguments.get(0), arguments.get(1), count > 2 ? arguments.get(2) : null);
            case REPLACE -> new CancellableReplace(arguments);
            case BNODE -> count == 0 ? E_BNode.create() : E_BNode.create(arguments.get(0));
            case IRI, URI -> new E_IRI(base, arguments.get(0));
            case TRIPLE -> new TripleFunction(arguments.get(0), arguments.get(1), arguments.get(2));
            case STRLANGDIR -> new E_StrLangDir(arguments.get(0), arguments.get(1), arguments.get(2));
            case NOW -> new E_Now();
            case RAND -> new E_Random();
            case UUID -> new E_UUID();
            case STRUUID -> new E_StrUUID();
            default -> count == 1 ? unary(function, arguments.get(0)) : binary(function, arguments);
        };
    }

    private static Expr unary(BuiltIn function, Expr argument) {
        return switch (function) {
            case UNARY_PLUS -> new E_UnaryPlus(argument);
            case UNARY_MINUS -> new E_UnaryMinus(argument);
            case BOUND -> bound(argument);
            case ABS -> new E_NumAbs(argument);
            case CEIL -> new E_NumCeiling(argument);
            case FLOOR -> new E_NumFloor(argument);
            case ROUND -> new E_NumRound(argument);
            case DATATYPE -> new E_Datatype(argument);
            case LANG -> new E_Lang(argument);
            case STR -> new E_Str(argument);
            case STRLEN -> new E_StrLength(argument);
            case LCASE -> new E_StrLowerCase(argument);
            case UCASE -> new E_StrUpperCase(argument);
            case ENCODE_FOR_URI -> new E_StrEncodeForURI(argument);
            case ISBLANK -> new E_IsBlank(argument);
            case ISIRI, ISURI -> new E_IsIRI(argument);
            case ISLITERAL -> new E_IsLiteral(argument);
            case ISNUMERIC -> new E_IsNumeric(argument);
            case YEAR -> new E_DateTimeYear(argument);
            case MONTH -> new E_DateTimeMonth(argument);
            case DAY -> new E_DateTimeDay(argument);
            case HOURS -> new E_DateTimeHours(argument);
            case MINUTES -> new E_DateTimeMinutes(argument);
            case SECONDS -> new E_DateTimeSeconds(argument);
            case TIMEZONE -> new E_DateTimeTimezone(argument);
            case TZ -> new E_DateTimeTZ(argument);
            case HASLANG -> new E_HasLang(argument);
            case HASLANGDIR -> new E_HasLangDir(argument);
            case LANGDIR -> new E_LangDir(argument);
            case ISTRIPLE -> new E_IsTriple(argument);
            case SUBJECT -> new E_TripleSubject(argument);
            case PREDICATE -> new E_TriplePredicate(argument);
            case OBJECT -> new E_TripleObject(argument);
            case MD5 -> new E_MD5(argument);
            case SHA1 -> new E_SHA1(argument);
            case SHA256 -> new E_SHA256(argument);
            case SHA384 -> new E_SHA384(argument);
            case SHA512 -> new E_SHA512(argument);
            default -> throw new IllegalArgumentException(function + " does not take one argument");
        };
    }

    /** A parameter's value, or the expression that SELECT names, may have taken the variable's place. */
    private static Expr bound(Expr argument) {
        if (argument.isVariable()) {
            return new E_Bound(argument);
        }
        Expr isTerm = new E_If(new E_IsLiteral(argument), NodeValue.TRUE, NodeValue.TRUE);
        return argument.isConstant() ? NodeValue.TRUE : new E_Coalesce(new ExprList(List.of(isTerm, NodeValue.FALSE)));
    }

    private static Expr binary(BuiltIn function, List<Expr> arguments) {
        Expr left = arguments.get(0);
        Expr right = arguments.get(1);
        return switch (function) {
            case EQUAL -> new Comparisons.Equal(left, right);
            case NOT_EQUAL -> new Comparisons.NotEqual(left, right);
            case LESS -> new Comparisons.Less(left, right);
            case LESS_OR_EQUAL -> new Comparisons.AtMost(left, right);
            case GREATER -> new Comparisons.Greater(left, right);
            case GREATER_OR_EQUAL -> new Comparisons.AtLeast(left, right);
            case ADD -> new E_Add(left, right);
            case SUBTRACT -> new E_Subtract(left, right);
            case MULTIPLY -> new E_Multiply(left, right);
            case DIVIDE -> new E_Divide(left, right);
            case SAMETERM -> new E_SameTerm(left, right);
            case LANGMATCHES -> new E_LangMatches(left, right);
            case CONTAINS -> new E_StrContains(left, right);
            case STRSTARTS -> new E_StrStartsWith(left, right);
            case STRENDS -> new E_StrEndsWith(left, right);
            case STRBEFORE -> new E_StrBefore(left, right);
            case STRAFTER -> new E_StrAfter(left, right);
            case STRDT -> new E_StrDatatype(left, right);
            case STRLANG -> new E_StrLang(left, right);
            default -> throw new IllegalArgumentException(function + " does not take two arguments");
        };
    }
}
