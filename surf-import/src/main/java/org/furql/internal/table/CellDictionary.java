package org.furql.internal.table;

import org.furql.internal.propertygraph.Value;
import org.jspecify.annotations.Nullable;

/** The distinct cells of a column, or of a part of it. Each has a code. */
interface CellDictionary {
    /** The code of a cell that holds nothing. */
    int NONE = 0;

    int size();

    boolean isEmpty(int code);

    /** The number of its bytes in UTF-8, with any quotes. */
    int length(int code);

    /** Copies those bytes. The target must have room for three more. */
    void copy(int code, byte[] target, int at);

    /** As {@link Row#cell}. */
    String cell(int code);

    /** As {@link Row#verbatim}. */
    @Nullable
    String written(int code);

    /** As {@link Row#stored}. */
    @Nullable
    Value stored(int code);
}
