package org.furql.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.path.Finder;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.Role;
import org.furql.internal.walk.Walk;
import org.furql.internal.why.Captions;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/** The reasons that edges and paths give, whether they are stored or defined. */
public record EdgeReasons(QueryContext query) {
    /**
     * Those of one edge that has its own degree.
     *
     * @param body for a pair of a defined relation, the evidence of its best row
     */
    public List<Part> ofRole(Triple triple, double own, Role role, Optional<Evidence> body) {
        Optional<PathForm.Conditioned> test =
                role instanceof Role.Relationship relationship ? relationship.test() : Optional.empty();
        return Stream.concat(
                        Stream.of(edge(triple, own, role.equals(Role.GRADED), body)),
                        test.stream()
                                .map(part -> Part.condition(
                                        captions().written(part.span()),
                                        EdgeTests.of(role, query.logic()).applyAsDouble(own))))
                .toList();
    }

    /** The function gives the evidence of the triples that are pairs of defined relations. */
    public Part ofPath(
            Walk walk, List<Finder.Verdict> verdicts, PathRules rules, Function<Triple, Optional<Evidence>> bodies) {
        List<Part> parts = new ArrayList<>();
        List<Triple> triples = walk.triples();
        for (int i = 0; i < triples.size(); i++) {
            parts.add(edge(
                    triples.get(i),
                    walk.legs().get(i).degree(),
                    rules.graded() && rules.pricing().isEmpty(),
                    bodies.apply(triples.get(i))));
        }
        verdicts.forEach(verdict -> parts.add(Part.condition(captions().written(verdict.span()), verdict.degree())));
        String price = rules.choice().kind() == PathChoice.Kind.TOP ? ", which costs %.3f" : ", the cheapest at %.3f";
        return Part.of(
                Part.Kind.PATH,
                captions().path(walk)
                        + walk.cost()
                                .map(cost -> String.format(Locale.ROOT, price, cost.index()))
                                .orElse(""),
                parts.stream().mapToDouble(Part::degree).reduce(1, query.logic()::and),
                parts);
    }

    private Part edge(Triple triple, double own, boolean graded, Optional<Evidence> body) {
        String text = captions().triple(triple)
                + (body.isPresent() ? ", as defined" : "")
                + (graded || own == 1 ? "" : ", of degree " + Captions.number(own));
        return new Part(
                body.isPresent() ? Part.Kind.DEFINED : Part.Kind.TRIPLE,
                text,
                graded ? own : 1,
                body.map(Evidence::parts).orElse(List.of()),
                Optional.of(triple),
                own);
    }

    private Captions captions() {
        return query.captions().orElseThrow();
    }
}
