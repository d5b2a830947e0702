package org.furql.internal.compiler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Cheapest;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.DefinedRelation;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.PathTest;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;

/** Turns a path expression into the form that the search runs. */
public final class TranslatePaths {
    /** The most hops and conditions that a path may have once its counted repetitions are written out. */
    private static final int MAX_SIZE = 4_000;

    private final Translation translation;

    public TranslatePaths(Translation translation) {
        this.translation = translation;
    }

    /** A search, which binds the name, if there is one, to a best path. */
    public Plan search(Node subject, PathExpression path, Node object, Optional<Var> name, PathRules rules, Span span) {
        return completed(new Plan.Path(subject, form(path), object, name, rules, span), Optional.empty());
    }

    /** The search with its pricing and its defined relations. */
    Plan completed(Plan.Path path, Optional<Cheapest> cheapest) {
        PathForm form = path.form();
        form.hops()
                .flatMap(hop -> hop.wish().stream())
                .filter(any -> cheapest.isEmpty())
                .findFirst()
                .ifPresent(wish -> {
                    throw translation.error(
                            wish.span(), "~ belongs in a cheapest path", "Write: CHEAPEST PATH ?p OVER (0, 100) { … }");
                });
        Map<Node, DefinedRelation> defined = new LinkedHashMap<>();
        form.hops()
                .flatMap(hop -> hop.predicate().stream())
                .distinct()
                .forEach(predicate ->
                        translation.definition(predicate).ifPresent(relation -> defined.put(predicate, relation)));
        PathRules rules =
                path.rules().with(cheapest.map(options -> TranslateCheapest.of(options, form, translation)), defined);
        if (rules.pricing()
                .filter(pricing -> form.hops()
                        .anyMatch(hop ->
                                pricing.counts(hop) && rules.definitionOf(hop).isPresent()))
                .isPresent()) {
            throw translation.error(
                    path.span(),
                    "a defined relation has no quantity, so a cheapest path cannot price it",
                    "Follow the stored predicate that has the quantities.");
        }
        return checked(new Plan.Path(path.subject(), form, path.object(), path.name(), rules, path.span()));
    }

    /** Cypher's own repetition is counted, and not written out. */
    private Plan checked(Plan.Path path) {
        boolean counted = path.rules().trails() && path.rules().choice().kind() == PathChoice.Kind.BEST;
        if (!counted && size(path.form()) > MAX_SIZE) {
            throw translation.error(
                    path.span(),
                    "written out, the path has more than " + MAX_SIZE + " steps",
                    "Count its edges with a condition: (:p+ | HOPS <= 5000)");
        }
        return path;
    }

    private static double size(PathForm form) {
        if (form instanceof PathForm.Sequence sequence) {
            return sequence.steps().stream().mapToDouble(TranslatePaths::size).sum();
        } else if (form instanceof PathForm.Alternative alternative) {
            return alternative.choices().stream()
                    .mapToDouble(TranslatePaths::size)
                    .sum();
        } else if (form instanceof PathForm.Repeat repeat) {
            int copies = repeat.max() == PathExpression.Repeat.UNBOUNDED ? repeat.min() : repeat.max();
            return Math.max(1, copies) * size(repeat.body());
        }
        return form instanceof PathForm.Conditioned conditioned ? 1 + size(conditioned.body()) : 1;
    }

    public PathForm form(PathExpression path) {
        if (path instanceof PathExpression.Link link) {
            return new PathForm.Hop(Optional.of(link.predicate()), List.of(), false);
        } else if (path instanceof PathExpression.Compared compared) {
            return compared(compared);
        } else if (path instanceof PathExpression.Inverse inverse) {
            return form(inverse.path()).reversed();
        } else if (path instanceof PathExpression.Sequence sequence) {
            return new PathForm.Sequence(
                    sequence.steps().stream().map(this::form).toList());
        } else if (path instanceof PathExpression.Alternative alternative) {
            return new PathForm.Alternative(
                    alternative.choices().stream().map(this::form).toList());
        } else if (path instanceof PathExpression.Repeat repeat) {
            return new PathForm.Repeat(form(repeat.path()), repeat.min(), repeat.max());
        } else if (path instanceof PathExpression.Conditioned conditioned) {
            return new PathForm.Conditioned(
                    form(conditioned.path()), test(conditioned.condition()), conditioned.span());
        }
        PathExpression.NegatedSet set = (PathExpression.NegatedSet) path;
        PathForm forward = new PathForm.Hop(Optional.empty(), set.forward(), false);
        PathForm backward = new PathForm.Hop(Optional.empty(), set.backward(), true);
        if (set.backward().isEmpty()) {
            return forward;
        }
        return set.forward().isEmpty() ? backward : new PathForm.Alternative(List.of(forward, backward));
    }

    private PathForm compared(PathExpression.Compared compared) {
        Trapezoid term =
                translation.vocabulary().term(compared.term(), List.of()).shape();
        if ((compared.side() == PathExpression.Side.LESS && !term.falls())
                || (compared.side() == PathExpression.Side.MORE && !term.rises())) {
            throw translation.error(compared.span(), "'" + compared.term().text() + "' has no end on that side", "");
        }
        Trapezoid shape = switch (compared.side()) {
            case BOTH -> term;
            case LESS -> Trapezoid.falling(term.c(), term.d());
            case MORE -> Trapezoid.rising(term.a(), term.b());
        };
        return wishing(form(compared.step()), new PathForm.Wish(shape, compared.span()));
    }

    private PathForm wishing(PathForm step, PathForm.Wish wish) {
        if (step instanceof PathForm.Alternative alternative) {
            return new PathForm.Alternative(alternative.choices().stream()
                    .map(choice -> wishing(choice, wish))
                    .toList());
        } else if (step instanceof PathForm.Hop hop && hop.wish().isEmpty()) {
            return new PathForm.Hop(hop.predicate(), hop.excluded(), hop.backward(), Optional.of(wish));
        }
        throw translation.error(
                wish.span(), "~ compares one edge with one term", "Write it on each step: (:road~short)+");
    }

    private PathTest test(PathCondition condition) {
        if (condition instanceof PathCondition.And and) {
            return new PathTest.And(and.operands().stream().map(this::test).toList());
        } else if (condition instanceof PathCondition.Or or) {
            return new PathTest.Or(or.operands().stream().map(this::test).toList());
        } else if (condition instanceof PathCondition.Not not) {
            return new PathTest.Not(test(not.operand()));
        } else if (condition instanceof PathCondition.Is is) {
            return tolerant(is.measure(), translation.vocabulary().term(is.term(), is.hedges()));
        }
        PathCondition.Comparison comparison = (PathCondition.Comparison) condition;
        double number = comparison.number();
        Function<Trapezoid, PathTest> within = shape -> tolerant(comparison.measure(), Term.of(shape));
        return switch (comparison.operator()) {
            case LESS_OR_EQUAL -> within.apply(Trapezoid.falling(number, number));
            case GREATER -> new PathTest.Not(within.apply(Trapezoid.falling(number, number)));
            case GREATER_OR_EQUAL -> within.apply(Trapezoid.rising(number, number));
            case LESS -> new PathTest.Not(within.apply(Trapezoid.rising(number, number)));
            case EQUAL -> within.apply(new Trapezoid(number, number, number, number));
            default -> new PathTest.Not(within.apply(new Trapezoid(number, number, number, number)));
        };
    }

    /** A length is an inexact sum, which must reach a step from whichever end it is added up. */
    private static PathTest tolerant(PathCondition.Measure measure, Term term) {
        Trapezoid shape = term.shape();
        double early = shape.a() == shape.b() ? Degrees.TOLERANCE : 0;
        double late = shape.c() == shape.d() ? Degrees.TOLERANCE : 0;
        Trapezoid wider = new Trapezoid(shape.a() - early, shape.b() - early, shape.c() + late, shape.d() + late);
        return new PathTest.Is(measure, new Term(wider, term.power()));
    }
}
