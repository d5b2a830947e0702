package org.furql.internal.load;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.table.DecimalMark;

/** The import options. */
public record LoadSettings(
        DegreeOptions degrees,
        List<String> columns,
        RdfMapping.EdgeDefaults edges,
        Optional<String> base,
        Optional<Format> format,
        Optional<Charset> encoding,
        Optional<DecimalMark> decimalMark,
        Node graph) {}
