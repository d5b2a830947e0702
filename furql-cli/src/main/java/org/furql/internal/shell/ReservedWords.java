package org.furql.internal.shell;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keywords of both languages, in upper case. */
final class ReservedWords {
    static final Set<String> DEFINING = Stream.of("", "QRELATIVE", "QABSOLUTE", "RELATIVE", "ABSOLUTE")
            .flatMap(kind -> Stream.of("", "ASC", "DESC").map(shape -> "DEFINE" + kind + shape))
            .collect(Collectors.toUnmodifiableSet());

    static final Set<String> OPENING_A_QUERY = of("SELECT ASK CONSTRUCT DESCRIBE MATCH OPTIONAL UNWIND WITH RETURN");

    static final Set<String> FUZZY = of(String.join(" ", DEFINING) + " " + """
 ARE CUT DECOMPOSITION DEGREE DISTANCE GOEDEL HOPS IS LENGTH LOGIC LUKASIEWICZ MEAN OF OWA PATH PRODUCT SOMEWHAT ST
 STRENGTH USING VERY WMAX WMEAN WMIN ZADEH CHEAPEST EARLY LATE OVER MAXHOPS LESS MORE THAN QTAWARE
            GRADE TOP NOISY_OR""");

    static final Set<String> CRISP = of(String.join(" ", OPENING_A_QUERY) + " " + """
 ALL AND AS ASC AVG BASE BIND BOUND BY CASE COALESCE COLLECT CONTAINS COUNT DESC DISTINCT ELSE END ENDS EXISTS FILTER
 FROM GRAPH GROUP HAVING IF IN LIMIT MAX MIN MINUS NAMED NOT NULL OFFSET OR ORDER PREFIX REDUCED REGEX SAMPLE SERVICE
 SKIP STARTS SUM THEN UNDEF UNION VALUES WHEN WHERE XOR LATERAL MEDIAN
            PERCENTILE""");

    private ReservedWords() {}

    static Set<String> of(String list) {
        return Set.of(list.split("\\s+"));
    }
}
