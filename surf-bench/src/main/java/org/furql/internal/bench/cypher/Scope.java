package org.furql.internal.bench.cypher;

import java.util.List;
import java.util.stream.Stream;

/** The variables that are visible at one place in a query. */
record Scope(List<Variable> variables) {
    static final Scope EMPTY = new Scope(List.of());

    Scope with(String name, Kind kind) {
        return new Scope(Stream.concat(
                        variables.stream().filter(other -> !other.name().equals(name)),
                        Stream.of(new Variable(name, kind)))
                .toList());
    }

    Scope without(Kind kind) {
        return new Scope(variables.stream().filter(each -> each.kind() != kind).toList());
    }

    List<String> names() {
        return variables.stream().map(Variable::name).toList();
    }

    List<String> names(Kind kind) {
        return variables.stream()
                .filter(each -> each.kind() == kind)
                .map(Variable::name)
                .toList();
    }

    boolean has(Kind kind) {
        return !names(kind).isEmpty();
    }
}
