package org.furql.internal.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.furql.internal.input.Advice;
import org.furql.internal.input.Input;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.table.Column.Oddity;

/**
 * Tells of the cells that are read otherwise than one might think, and keeps as text the columns that a type would
 * harm.
 */
record OddCells(Input input, TableOptions options, Consumer<String> warnings) {
    /** Objects are told of only where earlier releases loaded them, as text alone. */
    void review(List<Property> properties, boolean tellOfObjects) {
        for (Property property : properties) {
            Column column = property.column();
            String key = property.key();
            column.first(Oddity.OBJECT)
                    .filter(cell -> tellOfObjects)
                    .ifPresent(cell -> warn(
                            cell,
                            "the keys of the objects in the column " + key
                                    + " are properties too; to keep only their text, add " + typing(key, "string")));
            column.first(Oddity.BROKEN_OBJECT)
                    .ifPresent(cell -> warn(
                            cell,
                            "this cell of the column " + key
                                    + " is neither JSON nor a dict, so it stays text and its keys are no properties"));
            column.first(Oddity.OVER_TIME)
                    .ifPresent(cell -> warn(
                            cell,
                            "the column " + key
                                    + " has values over time, which stay text; to use them, export one"
                                    + " moment from Gephi"));
            column.first(Oddity.GUARD)
                    .ifPresent(cell -> warn(
                            cell,
                            "the apostrophe of " + Wording.quote(cell.text()) + " is part of its text"
                                    + LegacyRule.FORMULA_GUARDS.advice()));
            column.typeName().ifPresent(type -> keepAsText(property, type));
        }
    }

    private void keepAsText(Property property, String type) {
        Column column = property.column();
        Stream.of(Oddity.PERCENTAGE, Oddity.LOCAL_DATE, Oddity.RESPELLED)
                .filter(kind -> column.first(kind).isPresent())
                .findFirst()
                .ifPresent(kind -> {
                    boolean needsOrder = column.ambiguousDate().isPresent()
                            && options.dateOrder().isEmpty();
                    String reason = switch (kind) {
                        case PERCENTAGE -> "it holds percentages";
                        case LOCAL_DATE -> "its dates are not ISO's";
                        default -> "two different cells would become one value";
                    };
                    // Two cells that would be one may lie in different parts of the file, which keep no lines for them.
                    String line = kind == Oddity.RESPELLED
                            ? ""
                            : ":" + column.first(kind).orElseThrow().line();
                    warnings.accept(
                            input.name() + line + ": the column " + property.key() + " stays text, since " + reason
                                    + "; to give it a type, add " + typing(property.key(), type)
                                    + (needsOrder ? " and the order of day and month" : ""));
                    column.keepAsText();
                });
    }

    private static String typing(String key, String type) {
        return Advice.option("--column-type", key + "=" + type);
    }

    private void warn(Column.Cell cell, String text) {
        warnings.accept(input.name() + ":" + cell.line() + ": " + text);
    }
}
