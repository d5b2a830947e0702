package org.furql.internal.parser.cypher.syntax;

import org.furql.internal.parser.syntax.Prologue;

/** A whole FUDGE query. */
public record FudgeTree(Prologue prologue, Query body) {}
