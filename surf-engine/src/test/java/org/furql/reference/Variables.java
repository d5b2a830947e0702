package org.furql.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The variables that a random query has used so far in one place, by what they hold. */
record Variables(List<String> nodes, List<String> values) {
    Variables() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    Variables copy() {
        return new Variables(new ArrayList<>(nodes), new ArrayList<>(values));
    }

    void addAll(Variables others) {
        nodes.addAll(others.nodes);
        values.addAll(others.values);
    }

    List<String> all() {
        return Stream.concat(nodes.stream(), values.stream()).distinct().toList();
    }
}
