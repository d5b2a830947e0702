package org.furql.internal.outline;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.explain.ExpressionText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathCondition.Measure;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.PathTest;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;

/**
 * Probes for a term on a path's measure. A strength is always some edge's degree, so those are its values. Any other
 * measure gives its least value between each pair of nodes that the conditioned part links.
 */
final class PathProbes {
    private static final Role OWN_DEGREE = new Role.Relationship(
            Var.alloc(".probeTwin"),
            false,
            Optional.of(new PathForm.Conditioned(
                    new PathForm.Hop(Optional.empty(), List.of(), false),
                    new PathTest.Is(Measure.STRENGTH, Term.of(Trapezoid.rising(0, 1))),
                    new Span(0, 0))));

    private final Prologue prologue;
    private final List<TermShape> shapes;
    private final ExpressionText words;
    private final BiConsumer<String, Probe> found;

    /** Each probe is handed over with its term's name. */
    PathProbes(CompiledQuery query, BiConsumer<String, Probe> found) {
        this.prologue = query.prologue();
        this.shapes = TermShape.of(query);
        this.words = new ExpressionText(prologue);
        this.found = found;
    }

    /** FUDGE's condition on one relationship, which judges each of parallel ones by its own degree. */
    void addRelationship(Edge edge, Place place) {
        if (edge.role() instanceof Role.Relationship role && role.test().isPresent()) {
            PathForm.Conditioned part = role.test().get();
            Optional<Node> type = Optional.of(edge.triple().getPredicate()).filter(Node::isURI);
            forEachTerm(part, (term, measure) -> {
                if (measure != Measure.HOPS) {
                    found.accept(term, edges(type, OWN_DEGREE, measure, place));
                }
            });
        }
    }

    void addPath(Plan.Path path, Place place) {
        path.form()
                .conditioned()
                .forEach(part -> forEachTerm(part, (term, measure) -> {
                    if (measure == Measure.STRENGTH) {
                        part.hops()
                                .forEach(
                                        hop -> found.accept(term, edges(hop.predicate(), Role.GRADED, measure, place)));
                    } else if (part.body().conditioned().findAny().isEmpty()) {
                        found.accept(term, least(path, part, measure, place));
                    }
                }));
    }

    private Probe edges(Optional<Node> predicate, Role role, Measure measure, Place place) {
        Edge edge = Edge.of(Probe.SUBJECT, predicate.orElse(Probe.PREDICATE), Probe.VALUE);
        boolean strength = measure == Measure.STRENGTH;
        return new Probe(
                (strength ? "degrees of " : "lengths of ")
                        + predicate.map(words::node).orElse("all edges"),
                place.alone().rowsOf(new Plan.Match(List.of(edge.as(role)), List.of())),
                strength ? Probe.Reading.DEGREE : Probe.Reading.INVERSE_DEGREE);
    }

    /** A search that ignores strengths, under a term that falls slowly and evenly, finds each least measure. */
    private Probe least(Plan.Path path, PathForm.Conditioned part, Measure measure, Place place) {
        Measure counted = measure == Measure.DISTANCE ? Measure.LENGTH : measure;
        PathTest ruler = new PathTest.Is(counted, Term.of(Trapezoid.falling(0, Probe.HORIZON)));
        boolean whole = part.equals(path.form());
        Plan.Path search = new Plan.Path(
                whole && path.subject().isConcrete() ? path.subject() : Probe.SUBJECT,
                new PathForm.Conditioned(part.body(), ruler, part.span()),
                whole && path.object().isConcrete() ? path.object() : Probe.VALUE,
                Optional.empty(),
                new PathRules(
                        false,
                        path.rules().trails(),
                        path.rules().screened(),
                        Optional.empty(),
                        PathChoice.BEST,
                        path.rules().defined()),
                path.span());
        String source = "least " + counted.name().toLowerCase(Locale.ROOT);
        return new Probe(source, place.alone().rowsOf(search), Probe.Reading.LEAST_MEASURE);
    }

    /** A plan keeps no name for a path's term, so it is told by its shape among the words of the condition. */
    private void forEachTerm(PathForm.Conditioned part, BiConsumer<String, Measure> action) {
        String written = prologue.source().at(part.span());
        shapes.stream()
                .filter(shape -> shape.isNamedIn(written))
                .forEach(shape -> part.test()
                        .leaves()
                        .filter(is -> shape.hasShape(is.term().shape()))
                        .forEach(is -> action.accept(shape.name(), is.measure())));
    }
}
