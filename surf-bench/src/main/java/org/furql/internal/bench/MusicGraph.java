package org.furql.internal.bench;

import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.Fz;

/**
 * A seeded graph of the kind in Pivert, Slama and Thion (FUZZ-IEEE 2017). Each artist has an age, two albums with a
 * date and a rating, and on average 5 friends and 8 recommendations, which have degrees. Fan-outs have a long tail, a
 * few artists and albums are far more popular than the rest, and half of all recommendations are of a friend's album.
 */
final class MusicGraph implements PropertyGraph {
    static final String NAMESPACE = "http://example.org/music/";

    private static final double FRIENDS = 5.1;
    private static final double RECOMMENDATIONS = 10.8;
    private static final int MOST_EDGES = 500;

    private final int artists;
    private final long seed;

    /** Edges as arrays: for each artist, its targets and their degrees. */
    record Lists(int[][] targets, double[][] degrees) {}

    private record Attributes(int[] ages, int[] dates, int[] ratings) {}

    MusicGraph(int artists, long seed) {
        this.artists = artists;
        this.seed = seed;
    }

    @Override
    public String name() {
        return "music-" + artists + "-" + seed;
    }

    int artists() {
        return artists;
    }

    static Node artist(int number) {
        return name("artist" + number);
    }

    Lists friends() {
        Random random = new Random(seed);
        return lists(random, FRIENDS, artist -> {
            int other = popular(random, artists - 1);
            return other < artist ? other : other + 1;
        });
    }

    private Lists recommendations(Lists friends) {
        Random random = new Random(seed + 1);
        return lists(random, RECOMMENDATIONS, artist -> {
            int[] own = friends.targets()[artist];
            return random.nextBoolean()
                    ? 2 * own[random.nextInt(own.length)] + random.nextInt(2)
                    : popular(random, 2 * artists);
        });
    }

    /** Draws a Pareto-distributed number of targets for each artist, at least one. Repeats fall away. */
    private Lists lists(Random random, double mean, IntUnaryOperator target) {
        Lists lists = new Lists(new int[artists][], new double[artists][]);
        for (int artist = 0; artist < artists; artist++) {
            int from = artist;
            double tail = Math.pow(1 - random.nextDouble(), -1 / 2.5) - 1;
            int draws = (int) Math.min(MOST_EDGES, 1 + Math.round(1.5 * (mean - 1) * tail));
            int[] targets = IntStream.range(0, draws)
                    .map(draw -> target.applyAsInt(from))
                    .distinct()
                    .toArray();
            lists.targets()[artist] = targets;
            lists.degrees()[artist] = random.ints(targets.length, 1, 101)
                    .mapToDouble(percent -> percent / 100.0)
                    .toArray();
        }
        return lists;
    }

    private static int popular(Random random, int count) {
        return (int) (count * Math.pow(random.nextDouble(), 2));
    }

    private Attributes attributes() {
        Random random = new Random(seed + 2);
        Attributes attributes = new Attributes(new int[artists], new int[2 * artists], new int[2 * artists]);
        for (int artist = 0; artist < artists; artist++) {
            attributes.ages()[artist] = 18 + random.nextInt(43);
            for (int album = 2 * artist; album < 2 * artist + 2; album++) {
                attributes.dates()[album] = 2000 + random.nextInt(21);
                attributes.ratings()[album] = 1 + random.nextInt(5);
            }
        }
        return attributes;
    }

    /** Artists keep their numbers, and the albums follow them. */
    @Override
    public void writeTo(Sink sink) {
        Attributes attributes = attributes();
        for (int artist = 0; artist < artists; artist++) {
            sink.node(artist, "artist", Map.of("age", attributes.ages()[artist]));
        }
        for (int album = 0; album < 2 * artists; album++) {
            sink.node(
                    artists + album,
                    "album",
                    Map.of(
                            "date",
                            attributes.dates()[album],
                            "rating",
                            attributes.ratings()[album]));
            sink.edge(album / 2, "creator", artists + album, OptionalDouble.empty());
        }
        Lists friends = friends();
        writeLists(sink, "friend", friends, 0);
        writeLists(sink, "recommends", recommendations(friends), artists);
    }

    private void writeLists(Sink sink, String type, Lists lists, int firstTarget) {
        for (int artist = 0; artist < artists; artist++) {
            int[] targets = lists.targets()[artist];
            for (int i = 0; i < targets.length; i++) {
                sink.edge(artist, type, firstTarget + targets[i], OptionalDouble.of(lists.degrees()[artist][i]));
            }
        }
    }

    /** Writes every triple, with a classic reifier for each degree. */
    void write(StreamRDF out) {
        Attributes attributes = attributes();
        Lists friends = friends();
        Lists recommendations = recommendations(friends);
        out.start();
        for (int artist = 0; artist < artists; artist++) {
            Node subject = artist(artist);
            out.triple(Triple.create(subject, name("age"), integer(attributes.ages()[artist])));
            for (int album = 2 * artist; album < 2 * artist + 2; album++) {
                out.triple(Triple.create(subject, name("creator"), album(album)));
                out.triple(Triple.create(
                        album(album), name("date"), integer(attributes.dates()[album])));
                out.triple(Triple.create(
                        album(album), name("rating"), integer(attributes.ratings()[album])));
            }
            writeEdges(out, artist, name("friend"), friends, MusicGraph::artist);
            writeEdges(out, artist, name("recommends"), recommendations, MusicGraph::album);
        }
        out.finish();
    }

    private static void writeEdges(StreamRDF out, int artist, Node predicate, Lists lists, IntFunction<Node> target) {
        for (int i = 0; i < lists.targets()[artist].length; i++) {
            Node object = target.apply(lists.targets()[artist][i]);
            Node reifier = NodeFactory.createBlankNode(predicate.getLocalName() + artist + "x" + i);
            Node degree = NodeValue.makeDecimal(BigDecimal.valueOf(lists.degrees()[artist][i]))
                    .asNode();
            out.triple(Triple.create(artist(artist), predicate, object));
            out.triple(Triple.create(reifier, RDF.Nodes.subject, artist(artist)));
            out.triple(Triple.create(reifier, RDF.Nodes.predicate, predicate));
            out.triple(Triple.create(reifier, RDF.Nodes.object, object));
            out.triple(Triple.create(reifier, Fz.DEGREE, degree));
        }
    }

    private static Node album(int number) {
        return name("album" + number);
    }

    private static Node name(String local) {
        return NodeFactory.createURI(NAMESPACE + local);
    }

    private static Node integer(int value) {
        return NodeValue.makeInteger(value).asNode();
    }
}
