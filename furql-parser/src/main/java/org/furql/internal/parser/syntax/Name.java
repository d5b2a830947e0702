package org.furql.internal.parser.syntax;

import org.furql.internal.parser.source.Span;

/** A word that a declaration gives a meaning, where it stands in the text. */
public record Name(String text, Span span) {}
