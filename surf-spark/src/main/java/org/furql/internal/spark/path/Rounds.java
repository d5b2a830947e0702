package org.furql.internal.spark.path;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.cluster.Pump;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.query.Shipper.Shipped;
import scala.Tuple2;

/**
 * A label-correcting search from many origins at once. In each round, the labels that are new follow their nodes'
 * edges, travel to the partitions of the targets, and compete there. Labels and edges are sorted alike, so both steps
 * stream.
 *
 * <p>A part that reads DISTANCE cannot be left until that is known. When no label improves, a search for the shortest
 * paths from where those parts began releases the labels that wait, and the rounds go on.
 */
record Rounds(Adjacency edges, Shipper shipper, long budget, Cluster cluster) {
    /** The most rounds that Spark has to compute again after a loss. */
    static final int BETWEEN_CHECKPOINTS = 12;

    /**
     * A condition that favours long paths can replace the same few labels without end, a round at a time. So where all
     * have been replaced once, on average, that counts as this many against the budget.
     */
    private static final long COST_OF_A_TURNOVER = 1000;

    /** So many are usual, however small the budget. */
    private static final long FREE_TURNOVERS = 50;

    /** What a round has left: all labels, those that are new or count against the budget, and the awaited parts. */
    private record Outcome(long labels, long fresh, long surplus, Set<Integer> awaited) implements Serializable {
        Outcome plus(Outcome other) {
            Set<Integer> both = new TreeSet<>(awaited);
            both.addAll(other.awaited);
            return new Outcome(labels + other.labels, fresh + other.fresh, surplus + other.surplus, both);
        }
    }

    /** The labels that are left when none improves. */
    JavaRDD<ParetoSet> search(Shipper.Maker<Rules> maker, JavaRDD<String> origins) {
        cluster.prepareCheckpoints();
        Shipped<Rules> rules = shipper.ship(maker);
        JavaRDD<ParetoSet> held =
                cluster.context().parallelize(List.of(), edges.partitioner().numPartitions());
        JavaPairRDD<String, Label> offers =
                origins.mapToPair(origin -> new Tuple2<>(origin, rules.get().first(origin)));
        int unmeasured = 0;
        long everKept = 0;
        for (int round = 0; ; round++) {
            JavaRDD<ParetoSet> before = held;
            held = compete(before, offers, rules, round).persist(StorageLevel.MEMORY_AND_DISK());
            if ((round + 1) % BETWEEN_CHECKPOINTS == 0) {
                held.checkpoint();
            }
            Outcome outcome = outcome(held, rules, round, unmeasured);
            before.unpersist(false);
            everKept += outcome.fresh();
            boolean endless = everKept / Math.max(1, outcome.labels()) > FREE_TURNOVERS + budget / COST_OF_A_TURNOVER;
            if (endless || (outcome.surplus() > budget && exceedsBudget(held))) {
                throw maker.make(shipper.replica()).exceeded();
            } else if (outcome.fresh() > 0) {
                offers = follow(held, rules, round);
            } else if (outcome.awaited().isEmpty()) {
                return cluster.held(held, StorageLevel.MEMORY_AND_DISK());
            } else {
                offers = release(held, maker, outcome.awaited(), unmeasured);
                unmeasured = round + 1;
            }
        }
    }

    private JavaRDD<ParetoSet> compete(
            JavaRDD<ParetoSet> held, JavaPairRDD<String, Label> offers, Shipped<Rules> rules, int round) {
        long most = budget;
        return held.zipPartitions(
                offers.repartitionAndSortWithinPartitions(edges.partitioner(), Comparator.<String>naturalOrder()),
                (kept, arriving) -> merged(
                        new PeekingIterator<>(kept),
                        new PeekingIterator<>(arriving),
                        holding -> new LabelMerge(holding, rules.get(), round, most)));
    }

    private static Iterator<ParetoSet> merged(
            PeekingIterator<ParetoSet> held,
            PeekingIterator<Tuple2<String, Label>> offers,
            Function<ParetoSet, LabelMerge> contests) {
        return new Pump<>(results -> () -> {
            if (held.hasNext()
                    && (!offers.hasNext()
                            || held.peek().node().compareTo(offers.peek()._1()) < 0)) {
                results.accept(held.next());
            } else if (offers.hasNext()) {
                String node = offers.peek()._1();
                boolean known = held.hasNext() && held.peek().node().equals(node);
                LabelMerge contest = contests.apply(known ? held.next() : new ParetoSet(node, List.of()));
                while (offers.hasNext() && offers.peek()._1().equals(node)) {
                    contest.offer(offers.next()._2());
                }
                results.accept(contest.finish());
            }
            return held.hasNext() || offers.hasNext();
        });
    }

    private JavaPairRDD<String, Label> follow(JavaRDD<ParetoSet> held, Shipped<Rules> rules, int round) {
        List<String> predicates = edges.predicates();
        return JavaPairRDD.fromJavaRDD(held.filter(
                        holding -> holding.since(round).findAny().isPresent())
                .zipPartitions(
                        edges.fans(),
                        (holdings, fans) -> new Outflow(holdings, fans, predicates, rules.get(), round).offers()));
    }

    private static Outcome outcome(JavaRDD<ParetoSet> held, Shipped<Rules> rules, int round, int unmeasured) {
        return held.mapPartitions(holdings -> {
                    long labels = 0;
                    long fresh = 0;
                    long surplus = 0;
                    Set<Integer> awaited = new TreeSet<>();
                    while (holdings.hasNext()) {
                        ParetoSet holding = holdings.next();
                        labels += holding.labels().size();
                        surplus += holding.surplus().count();
                        for (Label label : holding.labels()) {
                            fresh += label.round() == round ? 1 : 0;
                            if (label.round() >= unmeasured) {
                                rules.get().awaited(label).ifPresent(awaited::add);
                            }
                        }
                    }
                    return List.of(new Outcome(labels, fresh, surplus, awaited)).iterator();
                })
                .reduce(Outcome::plus);
    }

    /** The budget is each origin's own. */
    private boolean exceedsBudget(JavaRDD<ParetoSet> held) {
        long most = budget;
        return !held.flatMapToPair(holding -> holding.surplus()
                        .map(origin -> new Tuple2<>(origin, 1L))
                        .iterator())
                .reduceByKey(Long::sum)
                .filter(surplus -> surplus._2() > most)
                .isEmpty();
    }

    private JavaPairRDD<String, Label> release(
            JavaRDD<ParetoSet> held, Shipper.Maker<Rules> maker, Set<Integer> parts, int since) {
        Shipped<FuzzyRules> rules = shipper.ship(replica -> (FuzzyRules) maker.make(replica));
        List<JavaPairRDD<String, Label>> released = new ArrayList<>();
        for (int part : parts) {
            // By where the part began and where it ends.
            JavaPairRDD<List<String>, Label> waiting = held.flatMapToPair(holding -> holding.since(since)
                    .filter(label -> rules.get().awaited(label).equals(OptionalInt.of(part)))
                    .map(label -> new Tuple2<>(List.of(label.anchors().get(0), holding.node()), label))
                    .iterator());
            Shipper.Maker<Rules> shortest = replica -> ((FuzzyRules) maker.make(replica)).distances(part);
            Shipped<Rules> measuring = shipper.ship(shortest);
            JavaPairRDD<List<String>, Double> distances = search(
                            shortest, waiting.map(each -> each._1().get(0)).distinct())
                    .flatMapToPair(holding -> holding.best(measuring.get()).stream()
                            .map(label -> new Tuple2<>(List.of(label.origin(), holding.node()), -label.score()))
                            .iterator());
            released.add(waiting.leftOuterJoin(distances).flatMapToPair(each -> {
                List<Tuple2<String, Label>> offers = new ArrayList<>();
                // A distance beyond the condition's horizon is as good as infinite, so it was not looked for.
                double distance = each._2()._2().or(Double.POSITIVE_INFINITY);
                rules.get()
                        .close(
                                each._2()._1(),
                                distance,
                                label -> offers.add(new Tuple2<>(each._1().get(1), label)));
                return offers.iterator();
            }));
        }
        return released.stream().reduce(JavaPairRDD::union).orElseThrow();
    }
}
