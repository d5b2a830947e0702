package org.furql.internal.bench;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;

/**
 * A seeded property graph of the kind in Pivert, Slama and Thion (Fuzzy Sets and Systems 366, 2019), with exactly so
 * many edges. A paper has a year and on average 2.5 authors, and 7 in 10 are published in a journal. A journal has a
 * domain, and 4 in 5 have an impact factor. The remaining fifth of the edges join authors as contributors. A few
 * authors and journals have far more edges than the rest.
 */
record ScholarGraph(int edges, long seed) implements PropertyGraph {
    private static final List<String> DOMAINS = List.of("database", "networks", "logic", "graphics");
    private static final int FEWEST_EDGES = 200;
    private static final int MOST_AUTHORS = 12;

    ScholarGraph {
        if (edges < FEWEST_EDGES) {
            throw new IllegalArgumentException("the graph needs " + FEWEST_EDGES + " edges or more, not " + edges);
        }
    }

    /** Authors come first, so an author's number is below this. */
    int authors() {
        return edges / 10;
    }

    @Override
    public String name() {
        return "scholars-" + edges + "-" + seed;
    }

    @Override
    public void writeTo(Sink sink) {
        new Writer(sink).write();
    }

    private final class Writer {
        private final Sink sink;
        private final Random random = new Random(seed);
        private int nodes;
        private int written;

        Writer(Sink sink) {
            this.sink = sink;
        }

        void write() {
            for (int author = 0; author < authors(); author++) {
                node("author", "name", author == 0 ? "Claudio" : "Author " + author);
            }
            DOMAINS.forEach(name -> node("dom", "name", name));
            int[] journals = new int[Math.max(8, edges / 400)];
            for (int i = 0; i < journals.length; i++) {
                journals[i] = node("journal", "name", "Journal " + i);
                edge(journals[i], "domain", authors() + i % DOMAINS.size(), OptionalDouble.empty());
                if (i % 5 < 4) {
                    int factor = node("impact_factor", "value", (1 + random.nextInt(300)) / 100.0);
                    edge(journals[i], "impact_factor", factor, OptionalDouble.empty());
                }
            }
            while (written < edges / 5 * 4) {
                paper(journals);
            }
            Set<List<Integer>> pairs = new HashSet<>();
            while (written < edges) {
                int from = popular(authors());
                int to = popular(authors());
                if (from != to && pairs.add(List.of(from, to))) {
                    edge(from, "contributor", to, degree());
                }
            }
        }

        private void paper(int[] journals) {
            int paper = node("paper", "year", 2000L + random.nextInt(21));
            Set<Integer> own = new HashSet<>();
            do {
                int author = popular(authors());
                if (own.add(author)) {
                    edge(author, "author_of", paper, degree());
                }
            } while (own.size() < MOST_AUTHORS && random.nextDouble() < 0.6);
            if (random.nextDouble() < 0.7) {
                edge(paper, "published", journals[popular(journals.length)], OptionalDouble.empty());
            }
        }

        private int popular(int count) {
            return (int) (count * Math.pow(random.nextDouble(), 2));
        }

        private OptionalDouble degree() {
            return OptionalDouble.of((1 + random.nextInt(100)) / 100.0);
        }

        private int node(String label, String key, Object value) {
            sink.node(nodes, label, Map.of(key, value));
            return nodes++;
        }

        private void edge(int from, String type, int to, OptionalDouble degree) {
            sink.edge(from, type, to, degree);
            written++;
        }
    }
}
