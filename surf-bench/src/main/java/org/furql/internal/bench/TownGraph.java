package org.furql.internal.bench;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;

/**
 * A seeded graph with much to summarize, and ten edges for each node. A house is in one of eight towns. Its year
 * follows from its town, and its value from its year, each with noise. Most edges stay in their town, and those are the
 * stronger ones.
 */
record TownGraph(int edges, long seed) implements PropertyGraph {
    private static final int TOWNS = 8;

    @Override
    public String name() {
        return "towns-" + edges + "-" + seed;
    }

    @Override
    public void writeTo(Sink sink) {
        Random random = new Random(seed);
        int housesInTown = Math.max(1, edges / 10 / TOWNS);
        int houses = housesInTown * TOWNS;
        for (int house = 0; house < houses; house++) {
            int town = house % TOWNS;
            long year = 1900 + 12L * town + random.nextInt(30);
            double value = (year - 1800 + random.nextInt(40)) / 10.0;
            sink.node(house, "house", Map.of("name", "Town " + town, "year", year, "value", value));
        }
        for (int edge = 0; edge < edges; edge++) {
            int from = random.nextInt(houses);
            boolean local = random.nextDouble() < 0.75;
            int to = local ? random.nextInt(housesInTown) * TOWNS + from % TOWNS : random.nextInt(houses);
            sink.edge(from, "visits", to, OptionalDouble.of((1 + random.nextInt(60) + (local ? 40 : 0)) / 100.0));
        }
    }
}
