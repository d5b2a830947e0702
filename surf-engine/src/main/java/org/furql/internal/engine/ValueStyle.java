package org.furql.internal.engine;

/** How FUDGE gives nodes, relationships, paths, lists and maps. */
public enum ValueStyle {
    /** An IRI for a node or a relationship, an {@code fz:path} for a path, and JSON for a list or a map. */
    TERMS,
    /** Text for people. */
    TEXT,
    /** JSON, with labels and properties. */
    JSON
}
