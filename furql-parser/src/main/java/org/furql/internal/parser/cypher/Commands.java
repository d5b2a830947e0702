package org.furql.internal.parser.cypher;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;

/** The commands of cypher-shell, which start with a colon, and those of the older neo4j-shell, which do not. */
final class Commands {
    private static final Set<String> BARE = Set.of("begin", "commit", "rollback", "schema", "use");

    private Commands() {}

    /** What follows a command's name. */
    enum Kind {
        PLAIN,
        WITH_NAME,
        PARAMETER
    }

    static boolean isBare(Token token) {
        return token.kind == GrammarConstants.WORD && BARE.contains(token.image.toLowerCase(Locale.ROOT));
    }

    static Kind of(Name command) {
        return switch (command.text().toLowerCase(Locale.ROOT)) {
            case "begin", "commit", "auto", "clear" -> Kind.PLAIN;
            case "use", "schema" -> Kind.WITH_NAME;
            case "param", "params" -> Kind.PARAMETER;
            case "rollback" ->
                throw new CypherError(
                        command.span(), "a script cannot roll back", "Delete the statements that it would undo.");
            case "source" ->
                throw new CypherError(
                        command.span(), "a script cannot read another file", "Name both files in one load.");
            default ->
                throw new CypherError(
                        command.span(),
                        "unknown command " + Wording.quote(":" + command.text()),
                        Spelling.didYouMean(command.text(), List.of("begin", "commit", "param"))
                                + "A script may use :begin, :commit, :param, :use and :auto.");
        };
    }
}
