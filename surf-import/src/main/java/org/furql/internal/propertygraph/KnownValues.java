package org.furql.internal.propertygraph;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.furql.internal.value.ValueType;

/** Reads values of a type from their text. One that comes again, as weights do, is not checked again. */
public final class KnownValues {
    private static final int MOST_REMEMBERED = 1 << 14;
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d++");

    private final Map<ValueType, Map<String, Optional<Value>>> known = new EnumMap<>(ValueType.class);

    /** The value, if the text spells one of the type. */
    public Optional<Value> read(ValueType type, String text) {
        if (type == ValueType.STRING) {
            return Optional.of(Value.ofText(text));
        }
        Map<String, Optional<Value>> ofType = known.computeIfAbsent(type, absent -> new HashMap<>());
        if (ofType.size() == MOST_REMEMBERED) {
            ofType.clear();
        }
        return ofType.computeIfAbsent(
                text, absent -> type.read(text).map(literal -> new Value.Single(text, literal, literal)));
    }

    /** An integer or else a double, if the text spells one. */
    public Optional<Value> number(String text) {
        return read(WHOLE.matcher(text).matches() ? ValueType.INTEGER : ValueType.DOUBLE, text);
    }
}
