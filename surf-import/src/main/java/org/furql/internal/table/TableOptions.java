package org.furql.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What the user says of tables.
 *
 * @param columns the names of the columns, or none
 */
public record TableOptions(
        List<String> columns,
        Optional<DecimalMark> decimalMark,
        Optional<DateOrder> dateOrder,
        char arrayDelimiter,
        Optional<String> quantityProperty) {
    /** Whether the column of this key holds the quantities. The option may give its whole IRI. */
    boolean namesQuantity(String key) {
        return quantityProperty
                .filter(name -> name.matches("(?is)(.*[:/#])?" + Pattern.quote(key.strip())))
                .isPresent();
    }
}
