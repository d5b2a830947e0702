package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.DefinedRelation;
import org.furql.internal.plan.PathChoice;

/**
 * What a search for paths runs besides reading stored edges.
 *
 * @param tests for the patterns of its {@link PathChoice}
 */
public record PathLookups(List<Pairs> relations, List<Subplan> tests) {
    public static final PathLookups NONE = new PathLookups(List.of(), List.of());

    /** The pairs of a defined relation: those of one subject, those of one object, and all. */
    public record Pairs(DefinedRelation relation, Pipeline bySubject, Pipeline byObject, Pipeline all) {}

    Set<Var> reads() {
        return relations.stream()
                .flatMap(pairs ->
                        Stream.of(pairs.relation().subject(), pairs.relation().object()))
                .collect(Collectors.toSet());
    }

    PathLookups map(UnaryOperator<Pipeline> change) {
        return new PathLookups(
                relations.stream()
                        .map(pairs -> new Pairs(
                                pairs.relation(),
                                change.apply(pairs.bySubject()),
                                change.apply(pairs.byObject()),
                                change.apply(pairs.all())))
                        .toList(),
                Subplan.mapAll(tests, change));
    }
}
