package org.furql.internal.parser;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Wording;

/** Turns an failure of the grammar into an error in the user's words. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static QueryError inQuery(SourceText source, ParseFailure failure) {
        Token found = failure.found();
        return ForeignSyntax.at(failure)
                .map(refusal -> source.error(found.span(), refusal.problem(), refusal.suggestion()))
                .or(() -> strayCharacter(source, found))
                .or(() -> unclosedBracket(source, failure))
                .or(() -> failure.wordWithoutArguments()
                        .map(word -> source.error(
                                word.span(),
                                "unexpected word " + Wording.quote(word.image),
                                FixSuggestions.bareWord(word))))
                .orElseGet(() -> source.error(
                        found.span(),
                        "expected " + Expectations.describe(failure) + ", but found " + describe(found),
                        FixSuggestions.of(failure)));
    }

    static QueryError inTerm(SourceText source, ParseFailure failure) {
        return strayCharacter(source, failure.found())
                .orElseGet(
                        () -> source.error(failure.found().span(), "expected one IRI or literal", FixSuggestions.TERM));
    }

    private static String describe(Token token) {
        return token.kind == GrammarConstants.EOF ? Expectations.END : Wording.quote(token.image);
    }

    private static Optional<QueryError> unclosedBracket(SourceText source, ParseFailure failure) {
        Map<String, String> closers = Map.of("{", "}", "(", ")", "[", "]", "{|", "|}", "<<", ">>", "<<(", ")>>");
        return failure.openBracket()
                .filter(open -> failure.found().kind == GrammarConstants.EOF
                        && failure.expects(requireNonNull(closers.get(open.image))))
                .map(open -> source.error(
                        open.span(),
                        "this '" + open.image + "' is never closed",
                        "Add the missing '" + closers.get(open.image) + "'."));
    }

    private static Optional<QueryError> strayCharacter(SourceText source, Token token) {
        if (token.kind != GrammarConstants.STRAY) {
            return Optional.empty();
        }
        int character = token.image.codePointAt(0);
        if (character == '"' || character == '\'') {
            return Optional.of(source.error(
                    token.span(),
                    "this string is never closed",
                    "Close it on the same line, or use three quotes at each end."));
        }
        String code = character > ' ' && character <= '~' ? "" : " (U+%04X)".formatted(character);
        String suggestion = switch (Character.getType(character)) {
            case Character.INITIAL_QUOTE_PUNCTUATION, Character.FINAL_QUOTE_PUNCTUATION ->
                "Strings take straight quotes: \"text\"";
            case Character.SPACE_SEPARATOR -> "Replace it with a plain space.";
            default -> character == '&' ? "Write && for AND." : "";
        };
        return Optional.of(source.error(token.span(), "unexpected character " + describe(token) + code, suggestion));
    }
}
