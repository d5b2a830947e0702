package org.furql.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.Input;
import org.furql.internal.store.DataError;

/** Settles how a table spells numbers and dates, for the columns whose own cells leave it open. */
record Spellings(Input input, char delimiter, TableOptions options, Consumer<String> warnings) {
    /** @throws DataError where neither an option nor another column tells */
    void settle(List<Property> properties) {
        List<Column> columns = properties.stream().map(Property::column).toList();
        Optional<DecimalMark> mark = options.decimalMark().or(() -> agreed(columns, Column::provenMark));
        Optional<DateOrder> order = options.dateOrder().or(() -> agreed(columns, Column::provenOrder));
        for (Column column : columns) {
            if (mark.isEmpty()) {
                // Semicolons are the sign of a language in which a point may group thousands.
                column.ambiguousNumber(',')
                        .or(() -> column.ambiguousNumber('.').filter(cell -> delimiter == ';'))
                        .ifPresent(this::refuseNumber);
            }
            order.ifPresentOrElse(column::settle, () -> column.ambiguousDate().ifPresent(this::refuseDate));
            column.settle(mark.orElse(DecimalMark.POINT));
        }
        columns.forEach(column -> column.cornersOrNumber().ifPresent(this::warnOfCorners));
        warnOfStrayWords(properties.stream()
                .filter(property -> property.column().strayWord().isPresent())
                .toList());
    }

    private void warnOfCorners(Column.Cell cell) {
        warnings.accept(input.name() + ":" + cell.line() + ": '" + cell.text()
                + "' is read as the corners of a vague quantity; write one number without spaces");
    }

    private void warnOfStrayWords(List<Property> spoilt) {
        if (spoilt.isEmpty()) {
            return;
        }
        Column.Cell cell = spoilt.get(0).column().strayWord().orElseThrow();
        String others = spoilt.stream().skip(1).map(Property::key).collect(Collectors.joining(", "));
        warnings.accept(input.name() + ":" + cell.line() + ": '" + StringUtils.abbreviate(cell.text(), 60)
                + "' is no number, so the column " + spoilt.get(0).key() + " is kept as text"
                + (others.isEmpty() ? "" : " (likewise " + others + ")")
                + "; leave a cell empty where it has no value");
    }

    private static <T> Optional<T> agreed(List<Column> columns, Function<Column, Optional<T>> proof) {
        List<T> proven = columns.stream()
                .flatMap(column -> proof.apply(column).stream())
                .distinct()
                .toList();
        return proven.size() == 1 ? Optional.of(proven.get(0)) : Optional.empty();
    }

    private void refuseNumber(Column.Cell cell) {
        throw input.error(
                cell.line(),
                cell.text(),
                "the " + (cell.text().contains(",") ? "comma" : "point") + " in " + cell.text()
                        + " may mark a fraction or thousands\n"
                        + "Say which mark starts a fraction: --decimal-mark comma, or --decimal-mark point");
    }

    private void refuseDate(Column.Cell cell) {
        throw input.error(
                cell.line(),
                cell.text(),
                cell.text() + " may have its day or its month first, and no other date in the file tells\n"
                        + "Say which comes first: --date-order dmy, or --date-order mdy");
    }
}
