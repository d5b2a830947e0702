package org.furql.internal.compiler;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.internal.parser.syntax.Cheapest;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Dissimilarity;

/** Checks a cheapest path's options against its expression, and fills in their defaults. */
final class TranslateCheapest {
    private TranslateCheapest() {}

    static Pricing of(Cheapest written, PathForm form, Translation translation) {
        boolean compares = form.hops().anyMatch(hop -> hop.wish().isPresent());
        Set<Cheapest.Word> words = written.words();
        boolean mean = words.contains(Cheapest.Word.MEAN) || (compares && !words.contains(Cheapest.Word.SUM));
        boolean fuzzy = words.contains(Cheapest.Word.LATE) || (!compares && !words.contains(Cheapest.Word.EARLY));
        if (compares && written.universe().isEmpty()) {
            throw translation.error(
                    written.span(),
                    "a step with ~ needs OVER",
                    "Give the range that quantities lie in: CHEAPEST PATH ?p OVER (0, 100) { … }");
        }
        List<PathForm> parts = parts(form).toList();
        for (PathForm part : parts) {
            if (part instanceof PathForm.Conditioned conditioned) {
                throw translation.error(
                        conditioned.span(),
                        "a cheapest path takes no condition",
                        "MAXHOPS bounds its edges, and a FILTER can read fz:cost(?p).");
            }
            if (mean
                    && written.maxHops().isEmpty()
                    && part instanceof PathForm.Repeat repeat
                    && repeat.max() == PathExpression.Repeat.UNBOUNDED) {
                throw translation.error(
                        written.span(),
                        "MEAN over an unbounded repetition needs MAXHOPS",
                        "Each round of a cheap cycle lowers a mean. Write MAXHOPS 10, or ask for the SUM.");
            }
        }
        return new Pricing(
                written.universe()
                        .filter(any -> compares)
                        .map(universe -> new Dissimilarity(universe.low(), universe.high())),
                fuzzy,
                mean,
                written.maxHops(),
                translation.vocabulary().terms(),
                translation.quantityProperty());
    }

    private static Stream<PathForm> parts(PathForm form) {
        List<PathForm> inner = List.of();
        if (form instanceof PathForm.Sequence sequence) {
            inner = sequence.steps();
        } else if (form instanceof PathForm.Alternative alternative) {
            inner = alternative.choices();
        } else if (form instanceof PathForm.Repeat repeat) {
            inner = List.of(repeat.body());
        }
        return Stream.concat(Stream.of(form), inner.stream().flatMap(TranslateCheapest::parts));
    }
}
