package org.furql.internal.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a statement's variables. Rows that branch off one row share it, however many variables it has. */
final class Row {
    private final @Nullable Row parent;
    private final Map<String, Object> own = new HashMap<>(2);

    Row() {
        this(null);
    }

    private Row(@Nullable Row parent) {
        this.parent = parent;
    }

    @Nullable
    Object get(String variable) {
        for (Row row = this; row != null; row = row.parent) {
            Object value = row.own.get(variable);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    void put(String variable, Object value) {
        own.put(variable, value);
    }

    Row branch() {
        return new Row(this);
    }

    Row with(String variable, Object value) {
        Row branch = branch();
        branch.put(variable, value);
        return branch;
    }

    /** The rows that take this one's place. An only branch is folded into it, so that look-ups stay short. */
    List<Row> replacedBy(List<Row> branches) {
        if (branches.size() != 1) {
            return branches;
        }
        own.putAll(branches.get(0).variablesSince(this));
        return List.of(this);
    }

    Map<String, Object> variables() {
        return variablesSince(null);
    }

    private Map<String, Object> variablesSince(@Nullable Row ancestor) {
        Map<String, Object> variables = new HashMap<>();
        for (Row row = this; row != null && !row.equals(ancestor); row = row.parent) {
            row.own.forEach(variables::putIfAbsent);
        }
        return variables;
    }
}
