package org.furql.summary;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded graph in which nothing depends on anything, as Turtle. Its seed also chooses its size and its shape. */
final class NoiseGraph {
    private final Random random;
    private final StringBuilder text = new StringBuilder(
            "PREFIX : <urn:g:> PREFIX fz: <urn:furql:ns:> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>\n");
    private final int nodes;

    private NoiseGraph(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        nodes = (int) Math.round(60 * Math.pow(40, random.nextDouble()));
    }

    static String of(long seed) {
        NoiseGraph graph = new NoiseGraph(seed);
        graph.addNodes();
        for (String predicate : List.of(":knows", ":likes", ":route").subList(0, 1 + graph.random.nextInt(3))) {
            graph.addEdges(predicate);
        }
        return graph.text.toString();
    }

    private void addNodes() {
        int classes = random.nextInt(4);
        double present = random.nextBoolean() ? 1 : 0.6;
        int colours = 2 + random.nextInt(9);
        for (int node = 0; node < nodes; node++) {
            List<String> properties = List.of(
                    ":colour 'c" + skewed(colours, 2) + "'",
                    ":size " + random.nextInt(1000),
                    ":income " + Math.exp(3 * random.nextGaussian()),
                    ":stars " + skewed(5, 3),
                    ":active " + (random.nextDouble() < 0.2),
                    ":tag 't" + skewed(8, 2) + "', 't" + skewed(8, 2) + "'",
                    ":joined '" + LocalDate.ofEpochDay(random.nextInt(20_000)) + "'^^xsd:date",
                    ":city :city" + skewed(15, 3));
            for (String property : properties) {
                text.append(random.nextDouble() < present ? ":n" + node + " " + property + " .\n" : "");
            }
            text.append(classes == 0 ? "" : ":n" + node + " a :Class" + random.nextInt(classes) + " .\n");
        }
        IntStream.range(0, 15)
                .forEach(city -> text.append(":city" + city + " :population " + random.nextInt(99_999) + " .\n"));
    }

    /** The same nodes are the hubs at both ends, and of every predicate. */
    private void addEdges(String predicate) {
        double sourceSkew = 1 + 2 * random.nextInt(3);
        double targetSkew = 1 + 3 * random.nextInt(3);
        double toOneHub = random.nextInt(3) == 0 ? 0.3 : 0;
        int targets = random.nextInt(4) == 0 ? 12 : nodes;
        double returned = List.of(0.0, 0.0, 0.5, 1.0).get(random.nextInt(4));
        boolean fuzzy = random.nextBoolean();
        for (int edge = nodes * (1 + random.nextInt(8)); edge > 0; edge--) {
            String source = ":n" + skewed(nodes, sourceSkew);
            String target = ":n" + (random.nextDouble() < toOneHub ? 0 : skewed(targets, targetSkew));
            String annotation = annotation(fuzzy);
            text.append(source + " " + predicate + " " + target + annotation);
            if (random.nextDouble() < returned) {
                text.append(target + " " + predicate + " " + source + (returned == 1 ? annotation : annotation(fuzzy)));
            }
        }
    }

    private String annotation(boolean fuzzy) {
        return " {| :cost " + random.nextInt(100) + " ; :kind 'k" + skewed(3, 2) + "'"
                + (fuzzy ? " ; fz:degree " + (1 + skewed(20, 2)) / 20.0 : "") + " |} .\n";
    }

    /** From 0 to just below the count, and the nearer to 0 the greater the skew. */
    private int skewed(int count, double skew) {
        return (int) (count * Math.pow(random.nextDouble(), skew));
    }
}
