package org.furql.internal.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.furql.internal.parser.cypher.CypherError;

/** The functions on lists, some of which also take a string. */
final class ListFunctions {
    private static final int LONGEST_RANGE = 10_000_000;

    private ListFunctions() {}

    static void addTo(Functions.Table table) {
        table.define("size", ListFunctions::size);
        table.define("isEmpty", in -> in.get(0) instanceof Map<?, ?> map ? map.isEmpty() : size(in) == 0);
        table.define(
                "head", in -> in.list(0).isEmpty() ? Values.NULL : in.list(0).get(0));
        table.define(
                "last",
                in -> in.list(0).isEmpty()
                        ? Values.NULL
                        : in.list(0).get(in.list(0).size() - 1));
        table.define("tail", in -> Values.elements(in.get(0)).stream().skip(1).toList());
        table.define("reverse", ListFunctions::reverse);
        table.define("range", 2, 3, ListFunctions::range);
    }

    private static long size(Arguments in) {
        return in.get(0) instanceof String text
                ? text.codePoints().count()
                : in.list(0).size();
    }

    private static Object reverse(Arguments in) {
        if (in.get(0) instanceof String text) {
            return new StringBuilder(text).reverse().toString();
        }
        List<Object> reversed = new ArrayList<>(in.list(0));
        Collections.reverse(reversed);
        return reversed;
    }

    /** Its elements are made as they are asked for. */
    private static List<Long> range(Arguments in) {
        long first = in.whole(0);
        long step = in.count() > 2 ? in.whole(2) : 1;
        BigDecimal reach = BigDecimal.valueOf(in.whole(1)).subtract(BigDecimal.valueOf(first));
        double steps = step == 0
                ? LONGEST_RANGE
                : reach.divide(BigDecimal.valueOf(step), RoundingMode.FLOOR).doubleValue();
        if (steps >= LONGEST_RANGE) {
            throw new CypherError(in.call().span(), "a range has at most " + LONGEST_RANGE + " elements", "");
        }
        int size = (int) Math.max(0, steps + 1);
        return new AbstractList<>() {
            @Override
            public Long get(int index) {
                return first + Objects.checkIndex(index, size) * step;
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
