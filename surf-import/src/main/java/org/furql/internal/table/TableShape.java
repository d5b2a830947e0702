package org.furql.internal.table;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.furql.internal.input.Input;
import org.furql.internal.input.Stepper;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.jspecify.annotations.Nullable;

/** A table's layout in a form that can go to another machine, with which any run of the table's lines can be read. */
public final class TableShape implements Serializable {
    private static final long serialVersionUID = 1L;

    private final char delimiter;
    private final List<String> names;
    private final @Nullable Row headerRow;
    private final long firstLine;
    private final @Nullable TablePattern pattern;

    TableShape(Layout layout) {
        delimiter = layout.delimiter();
        names = List.copyOf(layout.header().names());
        headerRow = layout.headerRow().orElse(null);
        firstLine = layout.firstLine();
        pattern = layout.header().pattern().orElse(null);
    }

    /** Checks the rows of a part, and sees what their columns hold. */
    public RowSurvey survey(Input part, TableOptions options) throws IOException {
        return reader(part, options).survey();
    }

    /** Reads a part, with the columns typed by a survey of the whole that {@link Tables#review} has passed. */
    public Stepper rows(Input part, TableOptions options, RowSurvey whole, PropertyGraphSink sink) throws IOException {
        TableReader reader = reader(part, options).settled(whole, told -> {});
        return reader.rows(new RowElements(reader, new CompositeIds(), sink));
    }

    TableReader reader(Input part, TableOptions options) {
        Header header = (pattern == null ? Header.of(names) : Header.of(names, pattern)).typed(options.columnTypes());
        return new TableReader(
                part, new Layout(delimiter, header, Optional.ofNullable(headerRow), firstLine), options, false);
    }
}
