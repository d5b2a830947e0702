package org.furql.internal.shell;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Offers commands at an entry's start, and elsewhere keywords, the entry's variables and the given names. */
record Completion(Supplier<Collection<String>> names) implements Completer {
    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        offers(line).distinct().forEach(word -> candidates.add(new Candidate(word)));
    }

    private Stream<String> offers(ParsedLine line) {
        if (line.line().strip().equals(line.word()) && line.word().startsWith(":")) {
            return Stream.of(Directive.values()).map(Directive::toString);
        }
        Stream<String> variables = Token.allOf(line.line()).stream()
                .filter(token -> token.kind() == Token.Kind.VARIABLE && token.end() != line.cursor())
                .map(Token::text);
        return Stream.concat(
                variables,
                Stream.of(ReservedWords.FUZZY, ReservedWords.CRISP, names.get()).flatMap(Collection::stream));
    }
}
