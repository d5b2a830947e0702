package org.furql.internal.parser;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.Cheapest;

/** Gathers the options of a cheapest path, in any order. */
final class CheapestBuilder {
    private static final String OPTIONS =
            "The options are TOP k, EARLY or LATE, MEAN or SUM, OVER (low, high) and MAXHOPS n.";

    private final SourceText source;
    private final Set<Cheapest.Word> words = EnumSet.noneOf(Cheapest.Word.class);
    private final Set<String> settled = new HashSet<>();
    private Optional<Cheapest.Universe> universe = Optional.empty();
    private OptionalInt maxHops = OptionalInt.empty();

    CheapestBuilder(SourceText source) {
        this.source = source;
    }

    void word(Token word) {
        settle(word, "EARLY LATE", "MEAN SUM");
        words.add(Cheapest.Word.valueOf(Keywords.normal(word)));
    }

    void universe(Token word, Token low, Token high) {
        settle(word, "OVER");
        Cheapest.Universe ends = new Cheapest.Universe(Double.parseDouble(low.image), Double.parseDouble(high.image));
        if (ends.low() >= ends.high() || !Double.isFinite(ends.high() - ends.low())) {
            throw source.error(low.span().to(high.span()), "OVER takes a lower and a higher number", "");
        }
        universe = Optional.of(ends);
    }

    void maxHops(Token word, Token count) {
        settle(word, "MAXHOPS");
        if (Double.parseDouble(count.image) > Cheapest.MOST_HOPS) {
            throw source.error(count.span(), "MAXHOPS counts to " + Cheapest.MOST_HOPS + " at most", "");
        }
        maxHops = OptionalInt.of(Integer.parseInt(count.image));
    }

    Cheapest build(Span span) {
        return new Cheapest(Set.copyOf(words), universe, maxHops, span);
    }

    /** The word must be in one of the groups, and the first of its group. */
    private void settle(Token word, String... groups) {
        String group = Stream.of(groups)
                .filter(each -> List.of(each.split(" ")).contains(Keywords.normal(word)))
                .findFirst()
                .orElseThrow(() ->
                        source.error(word.span(), Wording.quote(word.image) + " is no option in this form", OPTIONS));
        if (!settled.add(group)) {
            throw source.error(word.span(), "this option is already settled", OPTIONS);
        }
    }
}
