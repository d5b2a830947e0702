package org.furql.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.score.Trapezoid;

/** A fuzzy regular expression over edges, with every inverse moved down to its hops. */
public sealed interface PathForm {
    /** The same paths, walked from their other end. */
    PathForm reversed();

    /** Every hop in it. */
    Stream<Hop> hops();

    /** Every part of it that has a condition. */
    default Stream<Conditioned> conditioned() {
        if (this instanceof Sequence sequence) {
            return sequence.steps().stream().flatMap(PathForm::conditioned);
        } else if (this instanceof Alternative alternative) {
            return alternative.choices().stream().flatMap(PathForm::conditioned);
        } else if (this instanceof Conditioned part) {
            return Stream.concat(Stream.of(part), part.body().conditioned());
        }
        return this instanceof Repeat repeat ? repeat.body().conditioned() : Stream.empty();
    }

    /** One edge: of the predicate, or where there is none, of any but the excluded. */
    record Hop(Optional<Node> predicate, List<Node> excluded, boolean backward, Optional<Wish> wish)
            implements PathForm {
        public Hop(Optional<Node> predicate, List<Node> excluded, boolean backward) {
            this(predicate, excluded, backward, Optional.empty());
        }

        @Override
        public PathForm reversed() {
            return new Hop(predicate, excluded, !backward, wish);
        }

        @Override
        public Stream<Hop> hops() {
            return Stream.of(this);
        }
    }

    /** What a cheapest path compares an edge's quantity with, and how that was written. */
    record Wish(Trapezoid shape, Span span) {}

    /** One step after another. */
    record Sequence(List<PathForm> steps) implements PathForm {
        @Override
        public PathForm reversed() {
            List<PathForm> reversed =
                    new ArrayList<>(steps.stream().map(PathForm::reversed).toList());
            Collections.reverse(reversed);
            return new Sequence(List.copyOf(reversed));
        }

        @Override
        public Stream<Hop> hops() {
            return steps.stream().flatMap(PathForm::hops);
        }
    }

    /** Any one of the choices. */
    record Alternative(List<PathForm> choices) implements PathForm {
        @Override
        public PathForm reversed() {
            return new Alternative(choices.stream().map(PathForm::reversed).toList());
        }

        @Override
        public Stream<Hop> hops() {
            return choices.stream().flatMap(PathForm::hops);
        }
    }

    /** From {@code min} to {@code max} times; {@code max} may be {@link PathExpression.Repeat#UNBOUNDED}. */
    record Repeat(PathForm body, int min, int max) implements PathForm {
        @Override
        public PathForm reversed() {
            return new Repeat(body.reversed(), min, max);
        }

        @Override
        public Stream<Hop> hops() {
            return body.hops();
        }
    }

    /** The body's paths, each lowered to the degree of the test. The span is the condition's. */
    record Conditioned(PathForm body, PathTest test, Span span) implements PathForm {
        @Override
        public PathForm reversed() {
            return new Conditioned(body.reversed(), test, span);
        }

        @Override
        public Stream<Hop> hops() {
            return body.hops();
        }
    }
}
