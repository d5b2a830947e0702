package org.furql.internal.spark.path;

import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.query.Shipper.Shipped;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;

/** The best paths of one pattern, from its subject's end or, if {@code reversed}, from its object's. */
public record DistributedSearch(Plan.Path path, boolean reversed, double threshold, SearchContext context) {
    /** The graph is null unless the search runs in each of several, and the walk unless the path has a name. */
    private static final StructType PAIRS =
            StructType.fromDDL("graph string, subject string, object string, walk string, degree double");

    /** Whether the empty path may match. */
    public static boolean mayBeEmpty(PathForm form) {
        if (form instanceof PathForm.Sequence sequence) {
            return sequence.steps().stream().allMatch(DistributedSearch::mayBeEmpty);
        } else if (form instanceof PathForm.Alternative alternative) {
            return alternative.choices().stream().anyMatch(DistributedSearch::mayBeEmpty);
        } else if (form instanceof PathForm.Repeat repeat) {
            return repeat.min() == 0 || mayBeEmpty(repeat.body());
        }
        return form instanceof PathForm.Conditioned part && mayBeEmpty(part.body());
    }

    /**
     * Runs the rounds, and gives a row for each pair: its graph, subject, object, walk and degree.
     *
     * @param origins distinct places in one column; without them, it starts wherever it has an edge to follow
     */
    public Dataset<Row> from(Optional<Dataset<Row>> origins, ReplicatedPlan replica, Shipper shipper, Cluster cluster) {
        Adjacency edges = Adjacency.of(context, path, reversed ? path.form().reversed() : path.form(), cluster);
        JavaRDD<String> starts = origins.map(rows -> rows.javaRDD().map(row -> row.getString(0)))
                .orElseGet(() -> edges.fans().map(Adjacency.Fan::node));
        Shipper.Maker<Plan.Path> shipped = replica.reference(path, Plan.Path.class);
        boolean backwards = reversed;
        double least = threshold;
        boolean named = path.name().isPresent();
        Shipper.Maker<Rules> maker = copy -> Rules.of(shipped.make(copy), backwards, least, copy);
        Shipped<Rules> rules = shipper.ship(maker);
        JavaRDD<Row> pairs = new Rounds(edges, shipper, replica.recipe().pathBudget(), cluster)
                .search(maker, starts)
                .flatMap(holding -> holding.best(rules.get()).stream()
                        .map(label -> pair(label, holding.node(), backwards, named, rules.get()))
                        .iterator());
        return cluster.spark().createDataFrame(pairs, PAIRS);
    }

    private static Row pair(Label label, String end, boolean reversed, boolean named, Rules rules) {
        int inGraph = end.indexOf(SearchEdge.IN_GRAPH);
        return RowFactory.create(
                inGraph < 0 ? null : end.substring(0, inGraph),
                SearchEdge.term(reversed ? end : label.origin()),
                SearchEdge.term(reversed ? label.origin() : end),
                named ? TermText.of(WalkLiterals.of(walk(label, reversed, rules))) : null,
                rules.degree(label));
    }

    private static Walk walk(Label label, boolean reversed, Rules rules) {
        List<Walk.Leg> legs = SearchEdge.legs(label.walk()).stream()
                .map(leg -> new Walk.Leg(
                        TermText.read(leg.predicate()), leg.backward(), leg.degree(), TermText.read(leg.target())))
                .toList();
        Walk walk = new Walk(TermText.read(SearchEdge.term(label.origin())), legs, rules.cost(label));
        return reversed ? walk.reversed() : walk;
    }
}
