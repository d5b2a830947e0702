package org.furql.internal.propertygraph;

import java.io.IOException;
import org.furql.internal.input.Input;

/** One file of a property graph. It is read more than once, and gives the same each time. */
public interface PropertyGraphReader {
    Input input();

    void read(PropertyGraphSink sink) throws IOException;
}
