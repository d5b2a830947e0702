package org.furql.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;

class MemoryGraphTest {
    private static Node node(int number) {
        return number < 0 ? Node.ANY : NodeFactory.createURI("urn:n" + number);
    }

    /** Removals come in waves, so that the graph is also rebuilt. */
    @Test
    void findsWhatASetOfTheSameTriplesHolds() {
        Random random = new Random(1);
        Graph graph = new MemoryGraph();
        Set<Triple> expected = new HashSet<>();
        for (int step = 0; step < 40_000; step++) {
            Triple triple = Triple.create(node(random.nextInt(30)), node(random.nextInt(4)), node(random.nextInt(30)));
            if (random.nextInt(20) < (step / 10_000 % 2 == 0 ? 19 : 1)) {
                graph.add(triple);
                expected.add(triple);
            } else {
                graph.delete(triple);
                expected.remove(triple);
            }
            if (step % 100 == 0) {
                Node[] pattern = Stream.of(31, 5, 31)
                        .map(bound -> node(random.nextBoolean() ? -1 : random.nextInt(bound)))
                        .toArray(Node[]::new);
                Set<Triple> fitting = expected.stream()
                        .filter(each -> Triple.createMatch(pattern[0], pattern[1], pattern[2])
                                .matches(each))
                        .collect(Collectors.toSet());
                List<Triple> found =
                        graph.find(pattern[0], pattern[1], pattern[2]).toList();
                assertThat(found.size() == fitting.size() && fitting.equals(Set.copyOf(found)))
                        .as("step %d", step)
                        .isTrue();
                assertThat(graph.size()).isEqualTo(expected.size());
            }
        }
    }
}
