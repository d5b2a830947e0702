package org.furql.internal.update;

import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.QueryException;
import org.apache.jena.query.QueryParseException;
import org.apache.jena.update.UpdateFactory;
import org.apache.jena.update.UpdateRequest;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;

/** Parses SPARQL Update under the prefixes that a query would have. */
final class UpdateParser {
    private static final Pattern UNEXPECTED = Pattern.compile("(?s)Encountered \" \\S+ \"(.*?) \"\" at line.*");
    private static final Pattern POSITION = Pattern.compile("[Ll]ine (\\d+), column (\\d+)");

    private static final Pattern FUZZY_WORD = Pattern.compile("\\s(IS|CUT|PATH|GRADE)\\s");

    private UpdateParser() {}

    /**
     * The request.
     *
     * @throws QueryError if the text is none, or is past a limit
     */
    static UpdateRequest parse(SourceText source, String base, Map<String, String> datasetPrefixes) {

        UpdateRequest request = new UpdateRequest();
        FurqlParser.BUILT_IN_PREFIXES.forEach(request::setPrefix);
        datasetPrefixes.forEach(request::setPrefix);
        try {
            UpdateFactory.parse(request, source.text(), base);
            if (request.getOperations().stream().anyMatch(SparqlSize::exceeds)) {
                throw source.error(new Span(0, 0), SparqlSize.PROBLEM, SparqlSize.MEND);
            }
            return request;
        } catch (QueryException e) {
            String message = Objects.toString(e.getMessage(), "the brackets are nested too deeply");
            Matcher unexpected = UNEXPECTED.matcher(message);
            int start = offset(source.text(), e, message);
            if (FUZZY_WORD
                    .matcher(source.text()
                            .substring(
                                    Math.max(0, start - 8),
                                    Math.min(source.text().length(), start + 8)))
                    .find()) {
                throw source.error(
                        new Span(start, start),
                        "the WHERE of a plain update is SPARQL, and has nothing fuzzy",
                        "With INSERT GRADED { … } WHERE { … }, the WHERE is FURQL.");
            } else if (unexpected.matches()) {
                String token = unexpected.group(1);
                throw source.error(
                        new Span(start, start + token.length()),
                        "unexpected '" + token + "'",
                        "An update is SPARQL Update, as in: INSERT DATA { :ann :trusts :bob {| fz:degree 0.8 |} }");
            }
            throw source.error(new Span(start, start), problem(message), "");
        }
    }

    private static String problem(String message) {
        if (message.startsWith("Encountered \"<EOF>\"")) {
            return "the update ends too early";
        }
        return message.startsWith("Lexical error")
                ? "cannot read the word or string that ends here"
                : message.lines().findFirst().orElse("").replaceFirst("^Line -?\\d+, column -?\\d+: ", "");
    }

    /** The message has the place of the token at fault, and the exception only that of the one before. */
    private static int offset(String text, QueryException failure, String message) {
        Matcher stated = POSITION.matcher(message);
        int line = 1;
        int column = 1;
        if (stated.find()) {
            line = Integer.parseInt(stated.group(1));
            column = Integer.parseInt(stated.group(2));
        } else if (failure instanceof QueryParseException at) {
            line = at.getLine();
            column = at.getColumn();
        }
        int lineStart = Pattern.compile("\r\n?|\n")
                .matcher(text)
                .results()
                .limit(Math.max(0, line - 1))
                .mapToInt(MatchResult::end)
                .max()
                .orElse(0);
        return Math.min(text.length(), lineStart + Math.max(0, column - 1));
    }
}
