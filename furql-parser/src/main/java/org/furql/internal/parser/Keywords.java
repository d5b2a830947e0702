package org.furql.internal.parser;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furql.internal.parser.syntax.Blending;
import org.furql.internal.parser.syntax.BuiltIn;
import org.furql.internal.parser.syntax.Expression;

/** The words that FURQL knows, in upper case. */
final class Keywords {
    static final String DEGREE = "DEGREE";

    /** All that is called by name: built-in functions, aggregates and DEGREE. */
    static final Set<String> FUNCTIONS = Stream.of(
                    Arrays.stream(BuiltIn.values()).filter(BuiltIn::isFunction).map(BuiltIn::name),
                    Arrays.stream(Expression.Aggregate.Kind.values()).map(Expression.Aggregate.Kind::name),
                    Arrays.stream(Blending.values()).map(Blending::name),
                    Stream.of(DEGREE))
            .flatMap(names -> names)
            .collect(Collectors.toUnmodifiableSet());

    static final List<String> DECLARATIONS = Stream.of("DEFINE", "DEFINEQRELATIVE", "DEFINEQABSOLUTE")
            .flatMap(stem -> Stream.of(stem, stem + "ASC", stem + "DESC"))
            .toList();

    private Keywords() {}

    static String normal(Token word) {
        return word.image.toUpperCase(Locale.ROOT);
    }

    /** Whether SPARQL 1.1 has it. The names of all later functions stay free as bare predicates. */
    static boolean isSparqlFunction(Token word) {
        String name = normal(word);
        return aggregate(name).filter(Expression.Aggregate.Kind::isSparqls).isPresent()
                || Arrays.stream(BuiltIn.values())
                        .anyMatch(function ->
                                function.isFunction() && function.name().equals(name) && !function.isOfSparql12());
    }

    /** Whether it is one of SPARQL's keywords that have a token of their own, and so can name nothing. */
    static boolean isReserved(Token token) {
        return token.kind >= GrammarConstants.BASE && token.kind <= GrammarConstants.BOOLEAN;
    }

    static Optional<Expression.Aggregate.Kind> aggregate(String name) {
        return Arrays.stream(Expression.Aggregate.Kind.values())
                .filter(kind -> kind.name().equals(name))
                .findFirst();
    }
}
