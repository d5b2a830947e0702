package org.furql.internal.script;

/** A relationship that a script created. */
final class ScriptEdge extends Element {
    private final ScriptNode start;
    private final String type;
    private final ScriptNode end;
    private final int offset;

    ScriptEdge(Script origin, ScriptNode start, String type, ScriptNode end, int offset) {
        super(origin);
        this.start = start;
        this.type = type;
        this.end = end;
        this.offset = offset;
    }

    ScriptNode start() {
        return start;
    }

    String type() {
        return type;
    }

    ScriptNode end() {
        return end;
    }

    /** Where its pattern stands in its script. */
    int offset() {
        return offset;
    }
}
