package org.furql.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.furql.Reason;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.results.ShortNames;

/** An answer's reasons as indented lines, each with its degree. */
public final class ReasonLines {
    /** A statement lists so many of its members, and counts the rest. */
    private static final int MOST_MEMBERS = 10;

    private static final String INDENT = "    ";

    private final StringBuilder text = new StringBuilder();

    /** Whether the answer is missing, so that the parts at 0 are marked in place of the weakest. */
    private final boolean failing;

    private ReasonLines(boolean failing) {
        this.failing = failing;
    }

    static String of(Reason answer) {
        ReasonLines lines = new ReasonLines(false);
        answer.parts().forEach(part -> lines.add(part, 1));
        return lines.text.toString();
    }

    /** The verdict on a missing answer, and then its reasons. */
    public static String ofMissing(Reason verdict) {
        ReasonLines lines = new ReasonLines(verdict.degree() == 0);
        verdict.parts().forEach(part -> lines.add(part, 1));
        String sentence = ShortNames.printable(verdict.text());
        return Character.toUpperCase(sentence.charAt(0))
                + sentence.substring(1)
                + (sentence.endsWith("?") ? "\n" : ".\n")
                + lines.text;
    }

    private void add(Reason reason, int depth) {
        text.append(INDENT.repeat(depth));
        if (reason.kind() == Reason.Kind.MEMBER) {
            List<Reason> sides = reason.parts();
            text.append(ShortNames.printable(reason.text()))
                    .append("  μB ")
                    .append(number(sides.get(0)))
                    .append("  μA ")
                    .append(number(sides.get(1)))
                    .append('\n');
            sides.forEach(side -> side.parts().forEach(part -> {
                text.append(INDENT.repeat(depth + 1)).append(side.text()).append(' ');
                addOwn(part, depth + 1);
            }));
        } else {
            addOwn(reason, depth);
        }
    }

    private void addOwn(Reason reason, int depth) {
        text.append(number(reason))
                .append(' ')
                .append(ShortNames.printable(reason.text()))
                .append(
                        failing && depth == 1
                                ? (reason.degree() == 0 ? "  ← fails\n" : "\n")
                                : reason.isWeakest() ? "  ← weakest\n" : "\n");
        List<Reason> parts = reason.parts();
        List<Reason> shown = reason.kind() == Reason.Kind.STATEMENT ? heaviest(parts) : parts;
        shown.forEach(part -> add(part, depth + 1));
        if (shown.size() < parts.size()) {
            text.append(INDENT.repeat(depth + 1))
                    .append("and ")
                    .append(Wording.count(parts.size() - shown.size(), "more member"))
                    .append('\n');
        }
    }

    /** Those with the greatest μB, in the order given. */
    private static List<Reason> heaviest(List<Reason> members) {
        return IntStream.range(0, members.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        at -> -members.get(at).parts().get(0).degree()))
                .limit(MOST_MEMBERS)
                .sorted()
                .map(members::get)
                .toList();
    }

    private static BigDecimal number(Reason reason) {
        return BigDecimal.valueOf(reason.degree()).setScale(3, RoundingMode.HALF_UP);
    }
}
