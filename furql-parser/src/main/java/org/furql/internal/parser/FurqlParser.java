package org.furql.internal.parser;

import java.util.Map;
import java.util.function.BiFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.sys.JenaSystem;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.TextLimits;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QueryTree;

/**
 * Parses FURQL. A query keeps within the {@link TextLimits}, and its brackets, like its operators, nest at most
 * {@value #MAX_DEPTH} deep, so that code may recurse over the tree.
 */
public final class FurqlParser {
    /** The prefixes that need no declaration. */
    public static final Map<String, String> BUILT_IN_PREFIXES = Map.of(
            "rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
            "rdfs", "http://www.w3.org/2000/01/rdf-schema#",
            "xsd", "http://www.w3.org/2001/XMLSchema#",
            "owl", "http://www.w3.org/2002/07/owl#",
            "fz", "urn:furql:ns:");

    static final int MAX_DEPTH = 200;

    static {
        JenaSystem.init();
    }

    private FurqlParser() {}

    /**
     * Parses a query.
     *
     * @param prefixes these override the built-in ones, and the query's own override these
     * @param base what relative IRIs are resolved against, until the query declares a BASE
     * @throws QueryError at the first fault
     */
    public static QueryTree parse(SourceText source, Map<String, String> prefixes, String base) {
        return read(source, new QueryBuilder(source, prefixes, base), Grammar::QueryUnit, SyntaxErrors::inQuery);
    }

    /**
     * Parses one IRI, prefixed name or literal, written as in a query.
     *
     * @throws QueryError if the text is anything else
     */
    public static Node term(SourceText source, Map<String, String> prefixes, String base) {
        return read(source, new QueryBuilder(source, prefixes, base), Grammar::TermUnit, SyntaxErrors::inTerm);
    }

    /**
     * Parses a file of declarations, with any prefixes that they need.
     *
     * @throws QueryError if it holds anything else
     */
    public static Prologue terms(SourceText source, Map<String, String> prefixes, String base) {
        Lexer lexer = Lexer.of(source).skippingCypherComments().namingItsSource();
        try {
            return new Grammar(lexer, new QueryBuilder(source, prefixes, base)).TermsUnit();
        } catch (ParseException failure) {
            throw SyntaxErrors.inQuery(source, ParseFailure.of(failure, lexer));
        }
    }

    private interface Production<T> {
        T read(Grammar grammar) throws ParseException;
    }

    private static <T> T read(
            SourceText source,
            QueryBuilder builder,
            Production<T> production,
            BiFunction<SourceText, ParseFailure, QueryError> explanation) {
        Lexer lexer = Lexer.of(source);
        try {
            return production.read(new Grammar(lexer, builder));
        } catch (ParseException failure) {
            throw explanation.apply(source, ParseFailure.of(failure, lexer));
        }
    }
}
