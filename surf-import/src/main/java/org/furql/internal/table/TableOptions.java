package org.furql.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.furql.internal.input.Input;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.propertygraph.EdgeDegrees;

/**
 * What the user says of tables. Columns and patterns are by the file that they are for, or under {@link #ALL}.
 *
 * @param columnTypes by the columns' names
 * @param degreeProperties those that any option names
 * @param prefixes for the compact IRIs of SSSOM and KGX
 */
public record TableOptions(
        Map<String, List<String>> columns,
        Map<String, List<TablePattern>> patterns,
        Map<String, String> columnTypes,
        Optional<DecimalMark> decimalMark,
        Optional<DateOrder> dateOrder,
        char arrayDelimiter,
        Optional<String> quantityProperty,
        List<String> degreeProperties,
        Map<String, String> prefixes,
        Set<LegacyRule> legacy) {
    public static final String ALL = "";

    /** Whether {@code --column-type} can give a column this type. */
    public static boolean isColumnType(String type) {
        return Field.isType(type);
    }

    /** The names for this file's columns, or none. */
    List<String> columnsFor(Input file) {
        return own(columns, file).orElse(columns.getOrDefault(ALL, List.of()));
    }

    boolean hasOwnColumns(Input file) {
        return own(columns, file).isPresent();
    }

    List<TablePattern> ownPatterns(Input file) {
        return own(patterns, file).orElse(List.of());
    }

    List<TablePattern> patternsForAll() {
        return patterns.getOrDefault(ALL, List.of());
    }

    /** Whether an option names this file as a table. */
    public boolean names(Input file) {
        return hasOwnColumns(file) || !ownPatterns(file).isEmpty();
    }

    /** Whether an option says how to read a table that has no known header. */
    public boolean describeAll() {
        return columns.containsKey(ALL) || patterns.containsKey(ALL);
    }

    /** The longest name wins, so that a sheet's goes before its workbook's. */
    private static <T> Optional<T> own(Map<String, T> byFile, Input file) {
        return byFile.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(ALL) && file.isCalled(entry.getKey()))
                .max(Comparator.comparingInt(entry -> entry.getKey().length()))
                .map(Map.Entry::getValue);
    }

    /** Whether the column of this key holds the quantities. */
    boolean namesQuantity(String key) {
        return quantityProperty.filter(name -> spells(name, key)).isPresent();
    }

    /** Whether it may hold degrees. */
    boolean namesDegree(String key) {
        return EdgeDegrees.isDefaultKey(key) || degreeProperties.stream().anyMatch(name -> spells(name, key));
    }

    /** An option may give a key's whole IRI. */
    private static boolean spells(String name, String key) {
        return name.matches("(?is)(.*[:/#])?" + Pattern.quote(key.strip()));
    }
}
