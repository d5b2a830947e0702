package org.furql.reference;

import java.util.function.Predicate;

/** Generated text in which the parts that can be left out are marked, so that a failing example can shrink. */
record Draft(String marked) {
    private static final char OPEN = '«';
    private static final char CLOSE = '»';

    static String optional(String part) {
        return OPEN + part + CLOSE;
    }

    String text() {
        return marked.replace(String.valueOf(OPEN), "").replace(String.valueOf(CLOSE), "");
    }

    /** Leaves out parts, the outer ones first, for as long as what remains still has the property. */
    Draft shrink(Predicate<String> property) {
        Draft smallest = this;
        int at = marked.indexOf(OPEN);
        while (at >= 0) {
            Draft smaller = smallest.without(at);
            if (property.test(smaller.text())) {
                smallest = smaller;
            } else {
                at++;
            }
            at = smallest.marked.indexOf(OPEN, at);
        }
        return smallest.equals(this) ? this : smallest.shrink(property);
    }

    private Draft without(int start) {
        int end = start;
        int depth = 0;
        do {
            char next = marked.charAt(end++);
            depth += next == OPEN ? 1 : next == CLOSE ? -1 : 0;
        } while (depth > 0);
        return new Draft(marked.substring(0, start) + marked.substring(end));
    }
}
