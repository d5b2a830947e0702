package org.furql.internal.remote;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;

/**
 * What a pattern's solutions hold.
 *
 * @param keys those that tell one match from another
 * @param resources those that no literal can fill
 * @param fleeting those whose blank nodes only tell the rows of one match apart
 */
record SolutionShape(List<Var> all, List<Var> keys, Set<Var> resources, Set<Var> fleeting) {
    static SolutionShape ofResources(String... names) {
        List<Var> all = Stream.of(names).map(Var::alloc).toList();
        return new SolutionShape(all, all, Set.copyOf(all), Set.of());
    }

    /** Those whose blank nodes the query may compare with others. */
    List<Var> lasting() {
        return all.stream().filter(column -> !fleeting.contains(column)).toList();
    }

    SolutionShape without(Binding given) {
        return new SolutionShape(open(all, given), open(keys, given), resources, fleeting);
    }

    private static List<Var> open(List<Var> columns, Binding given) {
        return columns.stream().filter(column -> !given.contains(column)).toList();
    }
}
