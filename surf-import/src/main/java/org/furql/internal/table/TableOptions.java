package org.furql.internal.table;

import java.util.List;
import java.util.Optional;

/**
 * What the user says of tables.
 *
 * @param columns the names of the columns, or none
 */
public record TableOptions(
        List<String> columns, Optional<DecimalMark> decimalMark, Optional<DateOrder> dateOrder, char arrayDelimiter) {}
