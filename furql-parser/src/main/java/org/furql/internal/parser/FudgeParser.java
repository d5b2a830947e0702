package org.furql.internal.parser;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.furql.internal.parser.cypher.CypherParser;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.parser.cypher.syntax.FudgeTree;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.syntax.Prologue;

/** Tells FUDGE from FURQL, and parses it. Its prologue is FURQL's, and its body Cypher's. */
public final class FudgeParser {
    private static final List<String> OPENINGS = List.of("MATCH", "OPTIONAL", "UNWIND", "RETURN");

    /** Cypher that is no FUDGE, and that FUDGE's errors explain best. */
    private static final Set<String> REFUSED =
            Set.of("MERGE", "CALL", "FOREACH", "EXPLAIN", "PROFILE", "SHOW", "USE", "START");

    private FudgeParser() {}

    /**
     * Parses a query, unless its body is not FUDGE's. The arguments are those of {@link FurqlParser#parse}.
     *
     * @throws QueryError at the first fault
     */
    public static Optional<FudgeTree> parse(SourceText source, Map<String, String> prefixes, String base) {
        QueryBuilder builder = new QueryBuilder(source, prefixes, base);
        Lexer lexer = Lexer.of(source).skippingCypherComments();
        Token first;
        try {
            first = new Grammar(lexer, builder).PrologueUnit();
        } catch (ParseException failure) {
            if (lexer.sawCypherComment()) {
                throw SyntaxErrors.inQuery(source, ParseFailure.of(failure, lexer));
            }
            return Optional.empty();
        }
        if (!opensFudge(Keywords.normal(first), lexer.after(first))) {
            return Optional.empty();
        }
        Prologue prologue = builder.prologue();
        return Optional.of(new FudgeTree(
                prologue, CypherParser.query(source, first.span().start(), new Names(prologue.prefixes()))));
    }

    /** WITH, CREATE and LOAD also open SPARQL updates. */
    private static boolean opensFudge(String word, Token next) {
        return switch (word) {
            case "WITH" -> !Set.of("<IRIREF>", "<PNAME_LN>").contains(ParseFailure.name(next.kind));
            case "CREATE" -> !Set.of("GRAPH", "SILENT").contains(Keywords.normal(next));
            case "LOAD" -> Keywords.normal(next).equals("CSV");
            default ->
                REFUSED.contains(word) || Spelling.nearest(word, OPENINGS).isPresent();
        };
    }
}
