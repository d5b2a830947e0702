package org.furql.internal.statement;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ValueExtent;
import org.furql.internal.store.write.ParsedQuad;
import org.jspecify.annotations.Nullable;

/** Notices, among the quads of a load, the numbers on graphs' names that look like confidences. */
final class GraphConfidences {
    /** The subjects of one property that are remembered, in case their graphs come later. */
    private static final int SAMPLE = 1000;

    private final Set<Node> graphs = new HashSet<>();
    private final Map<Node, Optional<Candidate>> byProperty = new LinkedHashMap<>();

    private static final class Candidate {
        private final Set<Node> subjects = new HashSet<>();
        private @Nullable ValueExtent numbers;
        private boolean onGraph;
    }

    void see(ParsedQuad quad) {
        if (!Quad.isDefaultGraph(quad.graph().node())) {
            graphs.add(quad.graph().node());
        }
        if (quad.object().node().isLiteral()) {
            byProperty
                    .computeIfAbsent(quad.predicate().node(), GraphConfidences::candidate)
                    .ifPresent(candidate -> note(candidate, quad));
        }
    }

    private static Optional<Candidate> candidate(Node property) {
        return property.isURI() && !property.equals(Fz.DEGREE) && Confidences.isLikely(property.getURI())
                ? Optional.of(new Candidate())
                : Optional.empty();
    }

    private void note(Candidate candidate, ParsedQuad quad) {
        Node subject = quad.subject().node();
        boolean onGraph = graphs.contains(subject);
        if (onGraph || candidate.subjects.size() < SAMPLE) {
            ValueExtent.of(DegreeRule.number(quad.object().node())).ifPresent(number -> {
                candidate.numbers = candidate.numbers == null ? number : candidate.numbers.plus(number);
                candidate.onGraph |= onGraph;
                if (candidate.subjects.size() < SAMPLE) {
                    candidate.subjects.add(subject);
                }
            });
        }
    }

    /** Gives each such property with the extent of its numbers. */
    void forEach(BiConsumer<Node, ValueExtent> action) {
        byProperty.forEach((property, found) -> found.filter(candidate ->
                        candidate.onGraph || candidate.subjects.stream().anyMatch(graphs::contains))
                .map(candidate -> candidate.numbers)
                .ifPresent(numbers -> action.accept(property, numbers)));
    }
}
