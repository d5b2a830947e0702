package org.furql.internal.spark.path;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.furql.internal.spark.cluster.Pump;
import scala.Tuple2;

/** One partition's new labels on their way along its edges. It makes the offers of one edge at a time. */
final class Outflow {
    private final PeekingIterator<ParetoSet> holdings;
    private final Iterator<Adjacency.Fan> fans;
    private final List<String> predicates;
    private final Rules rules;
    private final int round;
    private Iterator<SearchEdge> arrows = Collections.emptyIterator();
    private List<Label> fresh = List.of();

    /** Both are sorted by node. */
    Outflow(
            Iterator<ParetoSet> holdings,
            Iterator<Adjacency.Fan> fans,
            List<String> predicates,
            Rules rules,
            int round) {
        this.holdings = new PeekingIterator<>(holdings);
        this.fans = fans;
        this.predicates = predicates;
        this.rules = rules;
        this.round = round;
    }

    /** Each with the node that it is for. */
    Iterator<Tuple2<String, Label>> offers() {
        return new Pump<>(offers -> () -> {
            if (!arrows.hasNext()) {
                return nextFan();
            }
            SearchEdge arrow = arrows.next();
            String node = holdings.peek().node();
            fresh.forEach(label ->
                    rules.follow(label, node, arrow, next -> offers.accept(new Tuple2<>(arrow.target(), next))));
            return true;
        });
    }

    private boolean nextFan() {
        if (!holdings.hasNext() || !fans.hasNext()) {
            return false;
        }
        Adjacency.Fan fan = fans.next();
        while (holdings.hasNext() && holdings.peek().node().compareTo(fan.node()) < 0) {
            holdings.next();
        }
        if (holdings.hasNext() && holdings.peek().node().equals(fan.node())) {
            fresh = holdings.peek().since(round).toList();
            arrows = fan.arrows(predicates).iterator();
        }
        return true;
    }
}
