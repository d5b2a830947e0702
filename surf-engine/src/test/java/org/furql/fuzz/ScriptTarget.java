package org.furql.fuzz;

import java.util.List;
import org.jspecify.annotations.NullMarked;

/** Loads a Cypher script. */
@NullMarked
public final class ScriptTarget {
    private ScriptTarget() {}

    /** Jazzer's entry. */
    public static void fuzzerTestOneInput(byte[] input) {
        FileTarget.load(List.of("cypher"), input);
    }
}
