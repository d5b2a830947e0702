package org.furql.internal.value;

import java.util.List;
import java.util.Map;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.source.Span;

/** The values that a function is called with, each checked as it is taken. */
record Arguments(Expression.Call call, List<Object> values) {
    int count() {
        return values.size();
    }

    Object get(int index) {
        return values.get(index);
    }

    <T> T get(int index, Class<T> type, String expected) {
        return Values.as(type, get(index), expected, span(index));
    }

    String text(int index) {
        return get(index, String.class, "a string");
    }

    long whole(int index) {
        return get(index, Long.class, "an integer");
    }

    double real(int index) {
        return get(index, Number.class, "a number").doubleValue();
    }

    List<?> list(int index) {
        return get(index, List.class, "a list");
    }

    Map<String, Object> entries(int index) {
        return Values.entries(get(index), span(index));
    }

    Span span(int index) {
        return call.arguments().get(index).span();
    }
}
