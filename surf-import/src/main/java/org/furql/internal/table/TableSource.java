package org.furql.internal.table;

import java.io.IOException;
import java.util.Optional;
import org.furql.internal.input.Input;
import org.furql.internal.store.column.Room;

/** A table before it is known what its columns are for. */
interface TableSource {
    Input input();

    FirstRows sample() throws IOException;

    /** Its rows of data, checked. It may give up, and leave the text to {@link Rows}. */
    Optional<Cells> cells(Layout layout, TableReader reader, Room room) throws IOException;

    boolean storesTypes();

    StoredTable.EdgeForm edgeForm();

    /** CSV or one of its kin. */
    record Text(Input input) implements TableSource {
        @Override
        public FirstRows sample() throws IOException {
            return FirstRows.of(input);
        }

        @Override
        public Optional<Cells> cells(Layout layout, TableReader reader, Room room) throws IOException {
            return ReadCells.of(input, layout, reader, room);
        }

        @Override
        public boolean storesTypes() {
            return false;
        }

        @Override
        public StoredTable.EdgeForm edgeForm() {
            return StoredTable.EdgeForm.USUAL;
        }
    }
}
