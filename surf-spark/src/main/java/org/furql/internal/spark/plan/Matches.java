package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.spark.query.Shipper.Shipped;

/** Triple patterns as scans and joins, in the plan's order. Each filter runs as early as its variables allow. */
record Matches(Job job, Expressions expressions) {
    Rows of(Plan.Match match, Rows given, Scope scope) {
        Set<Integer> waiting =
                IntStream.range(0, match.filters().size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        Set<Var> unbound = match.variables();
        unbound.addAll(scope.graph().stream().toList());
        Rows rows = given;
        for (int position = 0; position < match.edges().size(); position++) {
            Rows scanned = scan(match, position, scope).atLeast(scope.floor());
            Set<Var> own = scanned.variables();
            unbound.removeAll(own);
            scanned = expressions.filter(
                    match,
                    take(match, waiting, reads -> own.containsAll(reads.variables()) && !Lookups.areNeeded(reads)),
                    scanned,
                    scope);
            rows = new Joins(job).of(rows, scanned, scope.floor());
            rows = expressions.filter(
                    match,
                    take(match, waiting, reads -> Collections.disjoint(reads.variables(), unbound)),
                    rows,
                    scope);
        }
        return expressions.filter(match, List.copyOf(waiting), rows, scope);
    }

    /** Takes out the filters that are ready, of those that may run anywhere. */
    private static List<Integer> take(Plan.Match match, Set<Integer> waiting, Predicate<Inputs> isReady) {
        List<Integer> ready = waiting.stream()
                .filter(filter -> isReady.and(Inputs::areVariablesOnly)
                        .test(Inputs.of(match.filters().get(filter))))
                .toList();
        waiting.removeAll(ready);
        return ready;
    }

    private Rows scan(Plan.Match match, int position, Scope scope) {
        Edge edge = match.edges().get(position);
        Triple triple = edge.triple();
        boolean relationship = edge.role() instanceof Role.Relationship;
        Scan scan = new Scan(
                        relationship
                                ? scope.triples().relationships(triple.getPredicate())
                                : scope.triples().present(triple.getPredicate()))
                .match(triple.getSubject(), col("s"))
                .match(triple.getPredicate(), col("p"))
                .match(triple.getObject(), col("o"));
        scope.graph().ifPresent(graph -> scan.match(graph, col("g")));
        edge.reifiers().forEach(reifier -> scan.matchEach(reifier, col("reifiers.node")));
        if (edge.role() instanceof Role.Relationship role) {
            scan.match(role.twin(), col("twin"));
            if (role.test().isPresent()) {
                return scan.rows(tested(match, position));
            }
        }
        return scan.rows(edge.role().equals(Role.GRADED) ? col("degree") : lit(1.0));
    }

    private Column tested(Plan.Match match, int position) {
        int number = job.replica().numberOf(match);
        Shipped<DoubleUnaryOperator> test = job.shipper()
                .ship(replica -> EdgeTests.of(
                        ((Plan.Match) replica.plan(number))
                                .edges()
                                .get(position)
                                .role(),
                        replica.logic()));
        UDF1<Double, Double> judged = degree -> test.get().applyAsDouble(degree);
        return udf(judged, DataTypes.DoubleType).apply(col("degree"));
    }
}
