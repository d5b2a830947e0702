package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.udf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.engine.AbsenceHints;
import org.furql.internal.engine.CypherAnswers;
import org.furql.internal.engine.ValueStyle;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.planner.Planner;
import org.furql.internal.planner.PlanningOptions;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.expression.KnownGraph;
import org.furql.internal.spark.expression.Slots;
import org.furql.internal.spark.query.CheckedQuery;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.query.Shipper.Shipped;
import org.furql.internal.spark.table.TableGraphs;
import org.furql.internal.spark.table.TripleTable;
import org.furql.internal.spark.term.TermText;
import org.jspecify.annotations.Nullable;

/** One query on one table. */
public final class SparkEvaluation {
    private final Job job;

    private final PhysicalPlan plan;

    /** Plans the query. */
    public SparkEvaluation(CheckedQuery checked, TripleTable table, Cluster cluster) {
        CompiledQuery query = checked.compiled();
        TableGraphs graphs = new TableGraphs(
                table, query.from(), query.fromNamed(), checked.recipe().unionDefaultGraph(), cluster);
        job = new Job(ReplicatedPlan.onDriver(checked, graphs), graphs, cluster);
        plan = Planner.plan(job.replica().plan(), PlanningOptions.forScans(graphs.census(), query.logic()));
    }

    public CompiledQuery query() {
        return job.replica().query();
    }

    /**
     * The answers in their order: a column of RDF terms as {@link TermText} for each of the query's, and the degree.
     */
    public Dataset<Row> answers() {
        List<Var> variables = plan.logical().columns();
        Rows rows = new Pipelines(job)
                .alone(plan.root(), Scope.of(job.graphs().defaultGraph()))
                .only(variables);
        boolean fudge = query().fudge().isPresent();
        if (fudge
                && (job.replica().recipe().style() != ValueStyle.TERMS
                        || job.replica().makesRelationships())) {
            rows = new Descriptions(job).of(rows, variables, replica -> List.of());
            rows = rows.over(rows.data().orderBy(rows.placeOrNone()));
        }
        List<Column> columns = new ArrayList<>();
        for (Var column : variables) {
            columns.add((fudge ? shown(rows.term(column), rows.term(Slots.FACTS)) : rows.term(column))
                    .as("c" + columns.size()));
        }
        columns.add(rows.degree());
        return rows.data().select(columns.toArray(Column[]::new));
    }

    /** The likely causes of an empty result, as far as the counts tell them. */
    public Set<String> hints() {
        return new AbsenceHints(
                        new CensusContents(job.graphs().census()),
                        job.graphs().defaultRef(),
                        PrefixMapFactory.create(query().prologue().prefixes()))
                .of(plan);
    }

    private Column shown(Column term, Column facts) {
        Shipped<ReplicatedPlan> replica = job.shipper().ship(own -> own);
        UDF2<@Nullable String, @Nullable String, @Nullable String> show = (text, known) -> {
            KnownGraph graph = new KnownGraph(replica.get(), known);
            CypherAnswers answers =
                    new CypherAnswers(graph, replica.get().recipe().style());
            return text == null ? null : TermText.of(answers.apply(TermText.read(text, () -> graph)));
        };
        return udf(show, DataTypes.StringType).apply(term, facts);
    }
}
