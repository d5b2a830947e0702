package org.furql.internal.load;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.statement.StatementForm;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.Progress;
import org.furql.internal.table.TableOptions;

/**
 * The import options.
 *
 * @param degrees with the range 0,1 in the place of each of the open ones
 * @param openRanges those that have an end which the data decides, by label
 */
public record LoadSettings(
        DegreeOptions degrees,
        Map<String, RangeEnds> openRanges,
        List<StatementForm> statementForms,
        Optional<String> quantityProperty,
        TableOptions tables,
        RdfMapping.EdgeDefaults edges,
        Optional<String> base,
        Optional<Format> format,
        Optional<Charset> encoding,
        Node graph,
        Mode mode,
        Progress progress) {
    /** What a load does with what the store holds. */
    public enum Mode {
        ADD,
        REPLACE,
        DELETE
    }

    public Set<LegacyRule> legacy() {
        return tables.legacy();
    }
}
