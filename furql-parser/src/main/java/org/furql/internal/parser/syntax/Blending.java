package org.furql.internal.parser.syntax;

import java.util.Optional;
import java.util.stream.Stream;

/** The compensating connectives that are written as calls. All but MEAN take a weight before each condition. */
public enum Blending {
    MEAN,
    WMEAN,
    WMIN,
    WMAX;

    /** By its name in any letter case. */
    public static Optional<Blending> named(String word) {
        return Stream.of(values())
                .filter(kind -> kind.name().equalsIgnoreCase(word))
                .findFirst();
    }
}
