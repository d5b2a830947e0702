package org.furql.internal.value;

import java.util.List;

/** A node as a value. */
public interface GraphNode extends GraphElement {
    List<String> labels();
}
