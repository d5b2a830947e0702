package org.furql.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.furql.Reason;
import org.furql.internal.results.ShortNames;

/** An answer's reasons as indented lines, each with its degree. */
final class ReasonLines {
    private final StringBuilder text = new StringBuilder();

    private ReasonLines() {}

    static String of(Reason answer) {
        ReasonLines lines = new ReasonLines();
        answer.parts().forEach(part -> lines.add(part, 1));
        return lines.text.toString();
    }

    private void add(Reason reason, int depth) {
        text.append("    ".repeat(depth));
        if (reason.kind() == Reason.Kind.MEMBER) {
            List<Reason> sides = reason.parts();
            text.append(ShortNames.printable(reason.text()))
                    .append("  μB ")
                    .append(number(sides.get(0)))
                    .append("  μA ")
                    .append(number(sides.get(1)))
                    .append('\n');
            sides.forEach(side -> side.parts().forEach(part -> {
                text.append("    ".repeat(depth + 1)).append(side.text()).append(' ');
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
                .append(reason.isWeakest() ? "  ← weakest\n" : "\n");
        reason.parts().forEach(part -> add(part, depth + 1));
    }

    private static BigDecimal number(Reason reason) {
        return BigDecimal.valueOf(reason.degree()).setScale(3, RoundingMode.HALF_UP);
    }
}
