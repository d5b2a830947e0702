package org.furql.internal.bench.cypher;

import java.util.List;

/** What a generated expression gives, where it does not give null. */
enum Kind {
    INT,
    FLOAT,
    STRING,
    BOOL,
    DATE,
    INTS,
    STRINGS,
    MAP,
    /** Values of several kinds. No float among them equals an integer, since DISTINCT may keep either of those. */
    MIXED,
    NODE,
    REL,
    PATH,
    /** A list in no stated order, such as {@code labels(n)}. It is never sorted by, grouped by or indexed. */
    BAG;

    /** The kinds that both systems must sort alike. */
    static final List<Kind> SORTABLE = List.of(INT, FLOAT, STRING, BOOL, DATE, INTS, STRINGS, MAP, MIXED);
}
