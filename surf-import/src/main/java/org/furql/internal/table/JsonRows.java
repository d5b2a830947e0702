package org.furql.internal.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.furql.internal.input.Input;
import org.furql.internal.json.Json;
import org.furql.internal.json.JsonFile;
import org.furql.internal.store.column.Room;
import org.furql.internal.value.ValueType;

/** Reads JSON Lines, or an array of objects, as a table. Each key is a column, in the order of their coming. */
public final class JsonRows {
    private static final int MOST_KEYS = 2000;

    private final JsonFile file;
    private final JsonParser parser;
    private final StoredTable table;
    private final Map<String, Integer> columns = new HashMap<>();

    private JsonRows(JsonFile file, StoredTable table) {
        this.file = file;
        this.parser = file.parser();
        this.table = table;
    }

    public static StoredTable read(Input input, Room room) throws IOException {
        StoredTable table = new StoredTable(input, StoredTable.Headings.STORED, room);
        JsonFile.read(input, file -> new JsonRows(file, table).readAll());
        return table;
    }

    private void readAll() throws IOException {
        while (parser.nextToken() != null) {
            if (parser.currentToken() != JsonToken.START_ARRAY) {
                readRow();
                continue;
            }
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                readRow();
            }
        }
    }

    private void readRow() throws IOException {
        file.expect(JsonToken.START_OBJECT, "an object for each row");
        int line = file.line();
        for (JsonToken token = parser.nextValue(); token != JsonToken.END_OBJECT; token = parser.nextValue()) {
            int column = columns.computeIfAbsent(parser.currentName(), this::newColumn);
            if (token.isStructStart()) {
                table.set(column, table.column(column).ofJson(Json.text(parser), ValueType.JSON));
            } else if (token != JsonToken.VALUE_NULL) {
                table.set(column, table.column(column).of(Json.typeOf(token), parser.getText()));
            }
        }
        table.endRow(line);
    }

    private int newColumn(String key) {
        if (table.width() == MOST_KEYS) {
            throw file.error("the rows have more than " + MOST_KEYS + " different keys");
        }
        return table.addColumn(key);
    }
}
