package org.furql.internal.load;

import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.Progress;
import org.furql.internal.table.TableOptions;

/** The import options. */
public record LoadSettings(
        DegreeOptions degrees,
        Optional<String> quantityProperty,
        TableOptions tables,
        RdfMapping.EdgeDefaults edges,
        Optional<String> base,
        Optional<Format> format,
        Optional<Charset> encoding,
        Node graph,
        Progress progress) {}
