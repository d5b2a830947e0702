package org.furql.internal.export;

import java.util.Comparator;
import java.util.List;
import org.furql.internal.propertygraph.Value;

/** A key with one type. A key whose values differ in type has a column for each. */
record Column(String key, CellType type, boolean list) {
    static final Comparator<Column> ORDER =
            Comparator.comparing(Column::key).thenComparing(Column::type).thenComparing(Column::list);

    static Column of(String key, Value value) {
        if (value instanceof Value.Single single) {
            return new Column(
                    key,
                    Cells.isPlain(single.literal().getLiteralLexicalForm())
                            ? CellType.of(single.literal())
                            : CellType.JSON,
                    false);
        }
        List<CellType> types =
                value.literals().stream().map(CellType::of).distinct().toList();
        return types.size() == 1 ? new Column(key, types.get(0), true) : new Column(key, CellType.JSON, false);
    }
}
