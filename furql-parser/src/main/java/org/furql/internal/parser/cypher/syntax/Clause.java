package org.furql.internal.parser.cypher.syntax;

import java.util.List;
import java.util.Optional;
import org.furql.internal.parser.source.Span;

/** A clause that reads or writes. */
public sealed interface Clause extends Step {
    Span span();

    /** MATCH or OPTIONAL MATCH, with its WHERE. */
    record Match(boolean optional, List<Pattern> paths, Optional<Expression> where, Span span) implements Clause {}

    /** {@code UNWIND list AS variable}. */
    record Unwind(Expression list, Name variable, Span span) implements Clause {}

    /** WITH, and the WHERE that filters its result. */
    record With(Projection projection, Optional<Expression> where, Span span) implements Clause {}

    /** RETURN. */
    record Return(Projection projection, Span span) implements Clause {}

    /** CALL of a procedure. Without YIELD, and with {@code YIELD *}, it lists no items. */
    record Procedure(
            Name name, List<Expression> arguments, List<Projection.Item> yields, Optional<Expression> where, Span span)
            implements Clause {}

    /** CALL of a query in braces. */
    record Subquery(Query query, Span span) implements Clause {}

    /** CREATE. */
    record Create(List<Pattern> paths, Span span) implements Clause {}

    /** MERGE, with the items of all its ON CREATE and ON MATCH parts. */
    record Merge(Pattern path, List<Change> onCreate, List<Change> onMatch, Span span) implements Clause {}

    /** SET or REMOVE. */
    record Update(List<Change> changes, Span span) implements Clause {}

    /** DELETE or DETACH DELETE. */
    record Delete(boolean detach, List<Expression> targets, Span span) implements Clause {}

    /** {@code FOREACH (variable IN list | body)}. */
    record Foreach(Name variable, Expression list, List<Clause> body, Span span) implements Clause {}
}
