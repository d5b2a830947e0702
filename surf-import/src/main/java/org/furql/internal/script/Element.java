package org.furql.internal.script;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.furql.internal.value.GraphElement;
import org.furql.internal.value.Values;

/** A node or a relationship. Only its {@link ScriptGraph} changes it, and keeps the indexes true. */
abstract sealed class Element implements GraphElement permits ScriptNode, ScriptEdge {
    private static final Object[] NONE = {};

    private final Script origin;

    /** Keys and values in turn: a hash table for each would take most of the graph's memory. */
    private Object[] slots = NONE;

    private boolean deleted;

    Element(Script origin) {
        this.origin = origin;
    }

    /** The script that created it. */
    final Script origin() {
        return origin;
    }

    final boolean isDeleted() {
        return deleted;
    }

    final void markDeleted() {
        deleted = true;
    }

    @Override
    public final Object get(String key) {
        int slot = slot(key);
        return slot < slots.length ? slots[slot + 1] : Values.NULL;
    }

    /** Null removes the property. */
    final void put(String key, Object value) {
        int slot = slot(key);
        if (!Values.isNull(value)) {
            slots = slot < slots.length ? slots : Arrays.copyOf(slots, slot + 2);
            slots[slot] = key;
            slots[slot + 1] = value;
        } else if (slot < slots.length) {
            System.arraycopy(slots, slot + 2, slots, slot, slots.length - slot - 2);
            slots = Arrays.copyOf(slots, slots.length - 2);
        }
    }

    @Override
    public final Map<String, Object> properties() {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (int slot = 0; slot < slots.length; slot += 2) {
            properties.put((String) slots[slot], slots[slot + 1]);
        }
        return properties;
    }

    private int slot(String key) {
        int slot = 0;
        while (slot < slots.length && !key.equals(slots[slot])) {
            slot += 2;
        }
        return slot;
    }
}
