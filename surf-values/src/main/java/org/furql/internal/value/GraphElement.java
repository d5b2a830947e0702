package org.furql.internal.value;

import java.util.Map;

/** A node or a relationship. Two are equal where they are the same one. */
public interface GraphElement {
    /** What {@code elementId} gives, and what elements are ordered by. */
    String identity();

    /** A property's value, or {@link Values#NULL}. */
    Object get(String key);

    /** A new map. */
    Map<String, Object> properties();
}
