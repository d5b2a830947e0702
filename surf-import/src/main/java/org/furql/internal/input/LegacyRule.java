package org.furql.internal.input;

import java.util.Locale;
import java.util.stream.Stream;
import org.furql.internal.parser.source.Wording;

/** A way in which the release d559d18 misread files, and which {@code --legacy} brings back. */
public enum LegacyRule {
    /** A header such as {@code from,to} is data under {@code --columns}, unless it stands above numbers. */
    HEADER_PAIRS,
    /** A row that says that its statement does not hold is an edge all the same. */
    NEGATED_ROWS,
    /** In the tables of neo4j-admin and Neptune, an apostrophe before a formula is taken off. */
    FORMULA_GUARDS,
    /** Composite ids that are the same when joined name one node. */
    JOINED_IDS,
    /** The graphs of one GraphML file share their ids. */
    SHARED_IDS,
    /** The keys {@code x} and {@code r} make a GraphML file Gephi's. */
    GEPHI_KEYS,
    /** Only reifiers stand for statements. */
    PLAIN_RDF;

    /**
     * The rule that {@code --legacy} names.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static LegacyRule named(String name) {
        return Stream.of(values())
                .filter(rule -> rule.word().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not "
                        + Wording.anyOf(
                                Stream.of(values()).map(LegacyRule::word).toList())));
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The end of a warning about the corrected reading. */
    public String advice() {
        return "; for the reading of earlier releases, add --legacy " + word();
    }
}
