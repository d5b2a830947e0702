package org.furql.internal.bench.peers;

import org.furql.Interpretation;

/**
 * The scholar graph's queries as loops over primitive arrays. Each finds A's degree once for each paper, and they know
 * that a paper has at most one journal.
 */
final class ScholarLoops {
    static final Ramp MOST = new Ramp(0.3, 0.8);
    static final Ramp RECENT = new Ramp(2013, 2016);
    static final Ramp HIGH = new Ramp(0.5, 2);

    private final ArrayGraph graph;
    private final Edges papers;
    private final Edges contents;
    private final Edges factors;
    private final double[] degreesA;

    ScholarLoops(ArrayGraph graph) {
        this.graph = graph;
        papers = graph.out("author_of");
        contents = graph.in("published");
        factors = graph.out("impact_factor");
        degreesA = new double[graph.end("paper")];
    }

    Ranking q1() {
        for (int node = graph.end("dom"), end = graph.end("journal"); node < end; node++) {
            mark(contents, node, 1);
        }
        return rank();
    }

    Ranking q2() {
        for (int node = graph.end("dom"), end = graph.end("journal"); node < end; node++) {
            if (factors.start(node) < factors.end(node)) {
                mark(contents, node, 1);
            }
        }
        return rank();
    }

    Ranking q3() {
        Edges contributors = graph.in("contributor");
        Reach reach = new Reach(graph.end("author"));
        for (int next = -1; next < reach.size(); next++) {
            int author = next < 0 ? graph.named("Claudio") : reach.node(next);
            for (int edge = contributors.start(author); edge < contributors.end(author); edge++) {
                reach.raise(contributors.target(edge), 1);
            }
        }
        for (int author = 0, end = graph.end("author"); author < end; author++) {
            if (reach.degree(author) > 0) {
                mark(papers, author, 1);
            }
        }
        return rank();
    }

    Ranking q4() {
        Edges journals = graph.in("domain");
        double[] values = graph.values("value");
        int domain = graph.named("database");
        for (int edge = journals.start(domain); edge < journals.end(domain); edge++) {
            int journal = journals.target(edge);
            if (factors.start(journal) < factors.end(journal)) {
                mark(contents, journal, HIGH.degree(values[factors.target(factors.start(journal))]));
            }
        }
        return rank();
    }

    private void mark(Edges edges, int node, double degree) {
        for (int edge = edges.start(node); edge < edges.end(node); edge++) {
            degreesA[edges.target(edge)] = degree;
        }
    }

    private Ranking rank() {
        double[] years = graph.values("year");
        Members members = new Members();
        Ranking.Builder answers = new Ranking.Builder();
        for (int author = 0, end = graph.end("author"); author < end; author++) {
            for (int edge = papers.start(author); edge < papers.end(author); edge++) {
                int paper = papers.target(edge);
                double recent = RECENT.degree(years[paper]);
                if (recent > 0) {
                    members.add(Math.min(papers.degree(edge), recent), degreesA[paper]);
                }
            }
            answers.add(author, members.drain(MOST, Interpretation.ZADEH));
        }
        return answers.rank(Long::toString);
    }
}
