package org.furql.internal.context;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathCondition.Measure;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.path.Finder;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.Plan;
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
                                .map(part -> condition(
                                        part.span(),
                                        EdgeTests.of(role, query.logic()).applyAsDouble(own),
                                        Optional.of(triple)
                                                .filter(any -> part.test().readsStrength()))))
                .toList();
    }

    /** The function gives the evidence of the triples that are pairs of defined relations. */
    public Part ofPath(
            Walk walk, List<Finder.Verdict> verdicts, Plan.Path path, Function<Triple, Optional<Evidence>> bodies) {
        PathRules rules = path.rules();
        List<Part> parts = new ArrayList<>();
        List<Triple> triples = walk.triples();
        for (int i = 0; i < triples.size(); i++) {
            parts.add(edge(
                    triples.get(i),
                    walk.legs().get(i).degree(),
                    rules.graded() && rules.pricing().isEmpty(),
                    bodies.apply(triples.get(i))));
        }
        List<Part> edges = List.copyOf(parts);
        verdicts.forEach(verdict ->
                parts.add(condition(verdict.span(), verdict.degree(), weakestEdge(edges, verdict, path.form()))));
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

    private Part condition(Span span, double degree, Optional<Triple> judged) {
        return new Part(Part.Kind.CONDITION, captions().written(span), degree, List.of(), judged, degree);
    }

    /**
     * The edge that decides a condition on strength. A verdict does not tell where its part of the path lies, so unless
     * that is the whole path, it is an edge that alone gets the same verdict.
     */
    private Optional<Triple> weakestEdge(List<Part> edges, Finder.Verdict verdict, PathForm whole) {
        return whole.conditioned()
                .filter(part ->
                        part.span().equals(verdict.span()) && part.test().readsStrength())
                .flatMap(part -> edges.stream().filter(edge -> part.equals(whole) || explains(edge, part, verdict)))
                .min(Comparator.comparingDouble(Part::tripleDegree))
                .flatMap(Part::triple);
    }

    private static boolean explains(Part edge, PathForm.Conditioned part, Finder.Verdict verdict) {
        Node predicate = edge.triple().orElseThrow().getPredicate();
        return part.hops().anyMatch(hop -> hop.predicate().orElse(predicate).equals(predicate))
                && part.test()
                        .leaves()
                        .anyMatch(is -> is.measure() == Measure.STRENGTH
                                && is.term().degree(edge.tripleDegree()) == verdict.degree());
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
