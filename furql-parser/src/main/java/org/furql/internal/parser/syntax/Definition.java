package org.furql.internal.parser.syntax;

import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.Span;

/**
 * {@code DEFINE ?subject predicate ?object AS { body }}.
 *
 * @param parameters the variables that are written with a dollar sign. A query's parameters reach no others.
 * @param span that of its head
 */
public record Definition(
        Expression.Variable subject,
        Node predicate,
        Expression.Variable object,
        Pattern.Group body,
        Set<Var> parameters,
        Span span) {}
