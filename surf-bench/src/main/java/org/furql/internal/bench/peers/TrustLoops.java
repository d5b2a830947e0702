package org.furql.internal.bench.peers;

import java.util.List;
import org.furql.Interpretation;

/** The queries on a {@link TrustGraph} as loops over primitive arrays. */
final class TrustLoops {
    static final Ramp MOST = new Ramp(0.3, 0.8);

    /** Over degrees, which are tenths of ratings. */
    static final Ramp HIGH = new Ramp(0.1, 0.5);

    private final int traders;
    private final Edges given;
    private final Edges received;
    private final Reach reach;
    private final Members members = new Members();
    private final Ranking.Builder answers = new Ranking.Builder();

    TrustLoops(ArrayGraph graph) {
        traders = graph.end("trader");
        given = graph.out("trusts");
        received = graph.in("trusts");
        reach = new Reach(traders);
    }

    Ranking trustedBack() {
        for (int trader = 0; trader < traders; trader++) {
            reach.spread(received, trader, 1);
            for (int edge = given.start(trader); edge < given.end(trader); edge++) {
                members.add(given.degree(edge), reach.degree(given.target(edge)));
            }
            answers.add(trader, members.drain(MOST, Interpretation.ZADEH));
            reach.clear();
        }
        return answers.rank(Long::toString);
    }

    Ranking ratedHighly() {
        for (int trader = 0; trader < traders; trader++) {
            for (int edge = received.start(trader); edge < received.end(trader); edge++) {
                members.add(1, HIGH.degree(received.degree(edge)));
            }
            answers.add(trader, members.drain(MOST, Interpretation.ZADEH));
        }
        return answers.rank(Long::toString);
    }

    Ranking twoHops(double cut) {
        for (int trader = 0; trader < traders; trader++) {
            for (int first = given.start(trader); first < given.end(trader); first++) {
                if (given.degree(first) >= cut) {
                    int via = given.target(first);
                    for (int second = given.start(via); second < given.end(via); second++) {
                        if (given.degree(second) >= cut) {
                            reach.raise(given.target(second), Math.min(given.degree(first), given.degree(second)));
                        }
                    }
                }
            }
            addPairs(trader);
        }
        return rankPairs();
    }

    /** Each round goes one edge further from what the round before had reached. */
    Ranking paths(List<Integer> sources, int hops) {
        double[] before = new double[traders];
        for (int source : sources) {
            if (source < traders) {
                reach.spread(given, source, 1);
            }
            for (int hop = 1; hop < hops; hop++) {
                int reached = reach.size();
                for (int i = 0; i < reached; i++) {
                    before[i] = reach.degree(reach.node(i));
                }
                for (int i = 0; i < reached; i++) {
                    reach.spread(given, reach.node(i), before[i]);
                }
            }
            addPairs(source);
        }
        return rankPairs();
    }

    private void addPairs(int source) {
        for (int i = 0; i < reach.size(); i++) {
            answers.add((long) source * traders + reach.node(i), reach.degree(reach.node(i)));
        }
        reach.clear();
    }

    private Ranking rankPairs() {
        return answers.rank(pair -> pair / traders + " " + pair % traders);
    }
}
