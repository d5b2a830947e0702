package org.furql.internal.parser;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.Blending;
import org.furql.internal.parser.syntax.BuiltIn;
import org.furql.internal.parser.syntax.Expression;
import org.jspecify.annotations.Nullable;

/** Collects what stands in a call's brackets, and checks it against the function. */
final class CallBuilder {
    private final SourceText source;
    private List<Expression> arguments = List.of();
    private Optional<String> separator = Optional.empty();
    private @Nullable Token distinct;
    private @Nullable Token star;
    private @Nullable Token separatorToken;

    CallBuilder(SourceText source) {
        this.source = source;
    }

    void distinct(Token keyword) {
        distinct = keyword;
    }

    void star(Token token) {
        star = token;
    }

    void arguments(List<Expression> values) {
        arguments = List.copyOf(values);
    }

    void separator(String text, Token token) {
        separator = Optional.of(text);
        separatorToken = token;
    }

    Expression named(String name, Span span) {
        Optional<Expression.Aggregate.Kind> aggregate = Keywords.aggregate(name);
        if (aggregate.isPresent()) {
            return aggregate(aggregate.get(), span);
        }
        refuseAggregateSyntax();
        Optional<Blending> blending = Blending.named(name);
        if (blending.isPresent()) {
            return new Expression.Blend(blending.get(), arguments, span);
        }
        if (name.equals(Keywords.DEGREE)) {
            checkCount(name, 0, 0, span);
            return new Expression.RowDegree(span);
        }
        BuiltIn function = BuiltIn.valueOf(name);
        checkCount(name, function.fewestArguments(), function.mostArguments(), span);
        if (function == BuiltIn.BOUND && !(arguments.get(0) instanceof Expression.Variable)) {
            throw source.error(arguments.get(0).span(), "BOUND takes a variable", "Write it like this: BOUND(?x)");
        }
        return new Expression.Call(function, arguments, span);
    }

    Expression extension(Node iri, Span span) {
        refuseAggregateSyntax();
        return new Expression.FunctionCall(iri.getURI(), arguments, span);
    }

    private Expression aggregate(Expression.Aggregate.Kind kind, Span span) {
        if (kind != Expression.Aggregate.Kind.COUNT) {
            refuseStar();
        }
        if (kind != Expression.Aggregate.Kind.GROUP_CONCAT) {
            refuseSeparator();
        }
        if (star == null) {
            int wanted = kind == Expression.Aggregate.Kind.PERCENTILE ? 2 : 1;
            checkCount(kind.name(), wanted, wanted, span);
        }
        return new Expression.Aggregate(
                kind,
                distinct != null,
                arguments.stream().findFirst(),
                separator,
                arguments.stream().skip(1).findFirst(),
                span);
    }

    private void refuseAggregateSyntax() {
        refuse(distinct, "only SPARQL's own aggregates take DISTINCT");
        refuseStar();
        refuseSeparator();
    }

    private void refuseStar() {
        refuse(star, "only COUNT takes '*'");
    }

    private void refuseSeparator() {
        refuse(separatorToken, "only GROUP_CONCAT takes a separator");
    }

    private void refuse(@Nullable Token written, String problem) {
        if (written != null) {
            throw source.error(written.span(), problem, "");
        }
    }

    private void checkCount(String name, int fewest, int most, Span span) {
        if (arguments.size() < fewest || arguments.size() > most) {
            String wanted = (fewest == most ? "" : fewest + " or ") + Wording.count(most, "argument");
            throw source.error(
                    span,
                    name + " takes " + wanted + ", not " + arguments.size(),
                    name.equals("PERCENTILE") ? "Write it like this: PERCENTILE(?x, 0.9)" : "");
        }
    }
}
