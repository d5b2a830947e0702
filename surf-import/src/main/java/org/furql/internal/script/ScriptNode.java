package org.furql.internal.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furql.internal.value.GraphNode;

/** A node that a script created. */
final class ScriptNode extends Element implements GraphNode {
    private final int number;
    private final List<String> labels = new ArrayList<>(1);
    private final List<ScriptEdge> edges = new ArrayList<>(0);

    ScriptNode(Script origin, int number) {
        super(origin);
        this.number = number;
    }

    /** Its place among the nodes of its script, from 1. */
    int number() {
        return number;
    }

    @Override
    public List<String> labels() {
        return labels;
    }

    /** Those that start or end here, each once, the deleted ones included. */
    List<ScriptEdge> edges() {
        return edges;
    }

    @Override
    public String identity() {
        return String.format(Locale.ROOT, "%010d", number);
    }
}
