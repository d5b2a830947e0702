package org.furql.internal.parser.syntax;

import java.util.List;
import java.util.Map;
import org.furql.internal.parser.source.SourceText;

/**
 * What comes before a query's body, in either language.
 *
 * @param prefixes every prefix in force: the built-in ones, the dataset's and the query's own
 * @param base the IRI that relative IRIs were resolved against
 */
public record Prologue(SourceText source, Map<String, String> prefixes, String base, List<Declaration> declarations) {}
