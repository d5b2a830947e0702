package org.furql.internal.store.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.JenaTransactionException;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.sse.SSE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnDatasetTest {
    private static final Quad FIRST = SSE.parseQuad("(:g :a :p 1)");
    private static final Quad SECOND = SSE.parseQuad("(:g :b :q 'two')");

    private final Random random = new Random(1);
    private ColumnDataset dataset = new ColumnDataset(Room.HEAP);
    private int nodes;
    private int predicates;

    private Node node(int among) {
        return NodeFactory.createURI("urn:x:" + random.nextInt(among));
    }

    private Quad quad() {
        return Quad.create(
                random.nextInt(3) > 0 ? Quad.defaultGraphIRI : node(2), node(nodes), node(predicates), node(nodes));
    }

    /** Removals come in waves, so that changes are merged both ways. */
    @ParameterizedTest
    @CsvSource({"30, 3, false", "12, 80, false", "3000, 2, false", "30, 3, true"})
    void findsWhatASetOfTheSameQuadsHolds(int nodeCount, int predicateCount, boolean spilled, @TempDir Path folder) {
        nodes = nodeCount;
        predicates = predicateCount;
        try (Room room = spilled ? new Room(folder.resolve("spill"), () -> true, 0) : Room.HEAP) {
            dataset = new ColumnDataset(room);
            Set<Quad> expected = new HashSet<>();
            for (int round = 0; round < 120; round++) {
                Set<Quad> after = new HashSet<>(expected);
                dataset.begin(TxnType.WRITE);
                change(after, round / 30 % 2 == 0);
                assertFinds(after);
                if (random.nextInt(5) == 0) {
                    dataset.abort();
                } else {
                    dataset.commit();
                    expected = after;
                }
                assertFinds(expected);
            }
        }
    }

    private void change(Set<Quad> model, boolean growing) {
        if (growing && random.nextInt(4) == 0) {
            QuadBuffer many = new QuadBuffer(dataset.columns());
            Stream.generate(this::quad).limit(random.nextInt(300)).forEach(quad -> {
                many.add(quad);
                model.add(quad);
            });
            dataset.change(before -> many.finish());
        }
        List<Quad> held = List.copyOf(model);
        for (int step = 0; step < 150; step++) {
            if (growing == random.nextInt(8) > 0) {
                Quad quad = quad();
                dataset.add(quad);
                model.add(quad);
            } else {
                Quad quad = held.isEmpty() ? quad() : held.get(random.nextInt(held.size()));
                dataset.delete(quad);
                model.remove(quad);
            }
        }
    }

    private void assertFinds(Set<Quad> expected) {
        Quad like =
                expected.stream().findAny().filter(any -> random.nextBoolean()).orElseGet(this::quad);
        for (int given = 0; given < 16; given += 1 + random.nextInt(3)) {
            Node graph = (given & 1) == 0 ? Node.ANY : like.getGraph();
            Node subject = (given & 2) == 0 ? Node.ANY : like.getSubject();
            Node predicate = (given & 4) == 0 ? Node.ANY : like.getPredicate();
            Node object = (given & 8) == 0 ? Node.ANY : like.getObject();
            Set<Quad> fitting = expected.stream()
                    .filter(each -> each.matches(graph, subject, predicate, object))
                    .collect(Collectors.toSet());
            List<Quad> found = Iter.toList(dataset.find(graph, subject, predicate, object));
            assertThat(found.size() == fitting.size() && fitting.equals(new HashSet<>(found)))
                    .as("%s %s %s %s", graph, subject, predicate, object)
                    .isTrue();
        }
        assertThat(dataset.getDefaultGraph().size())
                .isEqualTo(expected.stream().filter(Quad::isDefaultGraph).count());
    }

    @Test
    void everyKindOfTermComesBackAsItWasAndIsToldFromTheOthers() {
        List<Node> terms = Stream.concat(
                        Stream.of(
                                        "<urn:é>",
                                        "'urn:é'",
                                        "''",
                                        "'a'@en",
                                        "'a'@en--ltr",
                                        "'a'@en--rtl",
                                        "007",
                                        "7",
                                        "'7'",
                                        "'7'^^:t",
                                        "'𝄞'",
                                        "<<( :a :p <<( :b :q 0.50 )>> )>>")
                                .map(SSE::parseNode),
                        Stream.of(
                                NodeFactory.createLiteralString("\uD800"),
                                NodeFactory.createLiteralString("?"),
                                NodeFactory.createLiteralString("a\0"),
                                NodeFactory.createLiteralString("a"),
                                NodeFactory.createBlankNode("a"),
                                NodeFactory.createBlankNode("f0".repeat(16)),
                                NodeFactory.createBlankNode("F0".repeat(16))))
                .toList();
        TermTable table = new TermTable(Room.HEAP);
        List<Integer> ids = terms.stream().map(table::intern).toList();
        // So many others that none of those is still among the recent ones.
        IntStream.range(0, 100_000).forEach(other -> table.intern(NodeFactory.createURI("urn:other:" + other)));

        assertThat(terms)
                .map(term -> table.find(term, table.size()))
                .isEqualTo(ids)
                .doesNotHaveDuplicates();
        IntStream.range(0, 100_000).forEach(table::term);
        assertThat(ids).map(table::term).isEqualTo(terms);
    }

    @Test
    void blankNodesThatWereAddedUnseenAreFoundAndNotAddedAgain() {
        TermTable table = new TermTable(Room.HEAP);
        Ints ids = table.internBlanks(Ints.of(new int[] {0, 0, 0, 1, 0, 0, 0, -1}));
        Node second = NodeFactory.createBlankNode("0".repeat(24) + "f".repeat(8));

        assertThat(table.intern(second)).isEqualTo(ids.get(1));
        assertThat(table.internBlanks(Ints.of(new int[] {0, 0, 0, 1})).get(0)).isEqualTo(ids.get(0));
        assertThat(table.size()).isEqualTo(2);
    }

    @Test
    void readerKeepsItsVersionAndDoesNotHoldUpAWriter() {
        dataset.add(FIRST);
        Iterator<Quad> started = dataset.find();

        dataset.executeRead(() -> {
            CompletableFuture.runAsync(() -> dataset.executeWrite(() -> {
                        dataset.delete(FIRST);
                        dataset.add(SECOND);
                    }))
                    .join();
            assertThat(Iter.toList(dataset.find())).containsExactly(FIRST);
        });

        assertThat(Iter.toList(started)).containsExactly(FIRST);
        assertThat(Iter.toList(dataset.find())).containsExactly(SECOND);
    }

    @Test
    void abortGivesBackTheRoomOfItsTerms() {
        dataset.add(FIRST);
        int terms = dataset.columns().terms().size();

        dataset.begin(TxnType.WRITE);
        dataset.add(SECOND);
        dataset.abort();

        assertThat(dataset.columns().terms().size()).isEqualTo(terms);
        assertThat(dataset.contains(SECOND)).isFalse();
    }

    @Test
    void onlyATransactionThatMayBePromotedCanComeToWrite() {
        assertThatThrownBy(() -> dataset.executeRead(() -> dataset.add(FIRST)))
                .isInstanceOf(JenaTransactionException.class);

        dataset.exec(TxnType.READ_PROMOTE, () -> dataset.add(SECOND));

        assertThat(Iter.toList(dataset.find())).containsExactly(SECOND);
    }
}
