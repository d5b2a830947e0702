package org.furql.internal.table;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.furql.internal.input.Input;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.propertygraph.Conventions;
import org.furql.internal.propertygraph.Curies;
import org.furql.internal.propertygraph.EdgeDegrees;

/** The compact IRIs of a load's tables: all names in SSSOM, and in KGX the predicates, the categories and some ids. */
final class Vocabularies {
    private static final String BIOLINK = "biolink";
    private static final String CATEGORY = "category";
    private static final Pattern NAMESPACE = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\s<>\"{}|\\\\^`]*");

    /** What a query can write. */
    private static final Pattern PREFIX = Pattern.compile("\\p{Alpha}(?:[\\w.-]*[\\w-])?");

    private static final Pattern SET_CONFIDENCE = Pattern.compile("(?m)^ *+(?:mapping_set_)?confidence\\s*:");

    private final Map<String, String> given;
    private final Consumer<String> warnings;
    private final BiConsumer<String, String> declarations;

    /** SSSOM's metadata that stands in files of its own. */
    private final Map<Input, String> metadata = new LinkedHashMap<>();

    private boolean kgx;

    /** The given prefixes are the user's, and go before those of a file. */
    Vocabularies(Map<String, String> given, Consumer<String> warnings, BiConsumer<String, String> declarations) {
        this.given = given;
        this.warnings = warnings;
        this.declarations = declarations;
    }

    void addMetadata(Input input) throws IOException {
        if (input.isLongerThan(FirstRows.LONGEST)) {
            throw input.error(
                    String.format(Locale.ROOT, "SSSOM's metadata may have at most %,d bytes", FirstRows.LONGEST));
        }
        metadata.put(input, input.head(FirstRows.LONGEST));
    }

    /** Sees from a table's first rows whether the load is KGX. Its nodes and its edges must agree on their ids. */
    void look(Header header, List<Row> rows) {
        int column = header.column(header.listsEdges() ? "predicate" : CATEGORY);
        kgx |= header.dialect() == Header.Dialect.PLAIN
                && rows.stream().anyMatch(row -> row.cell(column).contains(BIOLINK + ":"));
    }

    /** Whether a table with this header may have compact IRIs. */
    boolean concern(Header header) {
        return header.dialect() == Header.Dialect.SSSOM
                || (header.dialect() == Header.Dialect.PLAIN && (kgx || header.column("predicate") >= 0));
    }

    /** In KGX, a node's categories are its labels too. */
    Header withCategories(Header header) {
        return kgx && concern(header) && !header.listsEdges()
                ? header.with(
                        header.column(CATEGORY),
                        field -> field.role() == Field.Role.PROPERTY
                                ? field.as(Field.Role.LABEL, field.key(), "")
                                : field)
                : header;
    }

    Conventions of(TableSource source, Header header) throws IOException {
        if (header.dialect() == Header.Dialect.SSSOM) {
            Curies curies = new Curies(ofMappings(source), true);
            return new Conventions(curies, curies, Sssom.CONFIDENCE);
        } else if (!concern(header)) {
            return Conventions.USUAL;
        }
        Map<String, String> own = kgx ? checked(source.input(), given) : Map.of();
        Map<String, String> ofLabels = new LinkedHashMap<>(own);
        ofLabels.putIfAbsent(BIOLINK, "https://w3id.org/biolink/vocab/");
        if (kgx) {
            declare(ofLabels);
        }
        return new Conventions(new Curies(own, false), new Curies(ofLabels, false), EdgeDegrees.DEFAULT_KEY);
    }

    private Map<String, String> ofMappings(TableSource source) throws IOException {
        Input input = source.input();
        Map<Input, String> texts = new LinkedHashMap<>();
        if (!source.storesTypes()) {
            texts.put(input, Sssom.embeddedMetadata(input));
        }
        metadata.forEach((file, text) -> {
            if (metadata.size() == 1 || file.stem().equals(input.stem())) {
                texts.put(file, text);
            }
        });
        Map<String, String> prefixes = new LinkedHashMap<>(given);
        texts.forEach((file, text) -> {
            Sssom.curieMap(file, text).forEach(prefixes::putIfAbsent);
            if (SET_CONFIDENCE.matcher(text).find()) {
                warnings.accept(
                        file.name() + ": the confidence in the whole set of mappings is not part of their degrees");
            }
        });
        Sssom.BUILT_IN_PREFIXES.forEach(prefixes::putIfAbsent);
        declare(checked(input, prefixes));
        return prefixes;
    }

    private static Map<String, String> checked(Input input, Map<String, String> prefixes) {
        prefixes.forEach((name, iri) -> {
            if (!NAMESPACE.matcher(iri).matches()) {
                throw input.error(
                        "the prefix " + name + " stands for " + Wording.quote(iri) + ", which is no absolute IRI");
            }
        });
        return prefixes;
    }

    private void declare(Map<String, String> prefixes) {
        prefixes.forEach((name, iri) -> {
            if (PREFIX.matcher(name).matches()) {
                declarations.accept(name, iri);
            }
        });
    }
}
