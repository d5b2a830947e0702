package org.furql.internal.parser.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furql.internal.parser.source.SourceText;

/**
 * What comes before a query's body, in either language.
 *
 * @param prefixes every prefix in force: the built-in ones, the dataset's and the query's own
 * @param base the IRI that relative IRIs were resolved against
 * @param declarations the quantifiers, and the terms over numbers
 * @param inherited a user's declarations, for the names that this one leaves free
 */
public record Prologue(
        SourceText source,
        Map<String, String> prefixes,
        String base,
        List<Declaration> declarations,
        List<ValueTerm> valueTerms,
        List<Definition> definitions,
        Optional<Name> logic,
        Optional<QualityClause> quality,
        Optional<Prologue> inherited) {
    public Prologue inheriting(Optional<Prologue> terms) {
        return new Prologue(source, prefixes, base, declarations, valueTerms, definitions, logic, quality, terms);
    }
}
