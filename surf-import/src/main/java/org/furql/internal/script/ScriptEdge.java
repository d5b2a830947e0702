package org.furql.internal.script;

import org.furql.internal.value.GraphRelationship;

/** A relationship that a script created. */
final class ScriptEdge extends Element implements GraphRelationship {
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

    @Override
    public ScriptNode start() {
        return start;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public ScriptNode end() {
        return end;
    }

    /** Where its pattern stands in its script. */
    int offset() {
        return offset;
    }

    @Override
    public String identity() {
        return start.identity() + type + end.identity();
    }
}
