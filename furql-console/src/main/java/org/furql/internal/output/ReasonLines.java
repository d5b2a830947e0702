package org.furql.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.results.ShortNames;
import org.furql.internal.why.Part;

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

    static String of(Part answer) {
        ReasonLines lines = new ReasonLines(false);
        lines.addParts(answer, 1);
        return lines.text.toString();
    }

    /** The verdict on a missing answer, and then its reasons. */
    public static String ofMissing(Part verdict) {
        ReasonLines lines = new ReasonLines(verdict.degree() == 0);
        lines.addParts(verdict, 1);
        String sentence = ShortNames.printable(verdict.text());
        return Character.toUpperCase(sentence.charAt(0))
                + sentence.substring(1)
                + (sentence.endsWith("?") ? "\n" : ".\n")
                + lines.text;
    }

    private void addParts(Part whole, int depth) {
        List<Part> shown = whole.partsOrHeaviest(MOST_MEMBERS);
        Predicate<Part> isWeakest = whole.weakest();
        for (Part part : shown) {
            text.append(INDENT.repeat(depth));
            if (part.kind() == Part.Kind.MEMBER) {
                addMember(part, depth);
            } else {
                add(part, isWeakest.test(part), depth);
            }
        }
        if (shown.size() < whole.parts().size()) {
            text.append(INDENT.repeat(depth))
                    .append("and ")
                    .append(Wording.count(whole.parts().size() - shown.size(), "more member"))
                    .append('\n');
        }
    }

    private void addMember(Part member, int depth) {
        List<Part> sides = member.parts();
        text.append(ShortNames.printable(member.text()))
                .append("  μB ")
                .append(number(sides.get(0)))
                .append("  μA ")
                .append(number(sides.get(1)))
                .append('\n');
        for (Part side : sides) {
            Predicate<Part> isWeakest = side.weakest();
            for (Part part : side.parts()) {
                text.append(INDENT.repeat(depth + 1)).append(side.text()).append(' ');
                add(part, isWeakest.test(part), depth + 1);
            }
        }
    }

    private void add(Part reason, boolean weakest, int depth) {
        String mark = failing && depth == 1 ? (reason.degree() == 0 ? "  ← fails" : "") : weakest ? "  ← weakest" : "";
        text.append(number(reason))
                .append(' ')
                .append(ShortNames.printable(reason.text()))
                .append(mark)
                .append('\n');
        addParts(reason, depth + 1);
    }

    private static BigDecimal number(Part reason) {
        return BigDecimal.valueOf(reason.degree()).setScale(3, RoundingMode.HALF_UP);
    }
}
