package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.physical.Aggregate;
import org.furql.internal.physical.AntiJoin;
import org.furql.internal.physical.Apply;
import org.furql.internal.physical.Constants;
import org.furql.internal.physical.Distinct;
import org.furql.internal.physical.Expand;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.FlatMatch;
import org.furql.internal.physical.FlatOptional;
import org.furql.internal.physical.Grade;
import org.furql.internal.physical.HashJoin;
import org.furql.internal.physical.HashValue;
import org.furql.internal.physical.InGraph;
import org.furql.internal.physical.Intersect;
import org.furql.internal.physical.Isolate;
import org.furql.internal.physical.KeyScan;
import org.furql.internal.physical.LeftJoin;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.Parallel;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.physical.PathStarts;
import org.furql.internal.physical.Project;
import org.furql.internal.physical.Score;
import org.furql.internal.physical.Select;
import org.furql.internal.physical.SemiJoin;
import org.furql.internal.physical.Service;
import org.furql.internal.physical.Sort;
import org.furql.internal.physical.Stage;
import org.furql.internal.physical.Union;
import org.furql.internal.physical.Unwind;
import org.furql.internal.score.Degrees;
import org.furql.internal.spark.table.TableGraphs;

/** What the operation of one stage makes of a whole bag of rows. */
record Operations(Job job, Stage stage, Rows rows, Scope scope) implements Operation.Visitor<Rows> {
    private Pipelines pipelines() {
        return new Pipelines(job);
    }

    private Rows joinedWith(Rows other) {
        return new Joins(job).of(rows, other, scope.threshold());
    }

    @Override
    public Rows visit(Expand expand) {
        return joinedWith(new Scans(job, scope).of(expand.edge()));
    }

    /** A search whose ends are both free starts from all nodes at once. */
    @Override
    public Rows visit(PathStarts starts) {
        return rows;
    }

    @Override
    public Rows visit(PathSearch search) {
        return new Paths(job, search, scope).of(rows);
    }

    @Override
    public Rows visit(Filter filter) {
        return new Expressions(job, filter.subplans(), scope).filter(filter.conditions(), rows);
    }

    @Override
    public Rows visit(Project project) {
        return new Expressions(job, project.subplans(), scope).assign(project.assignments(), rows);
    }

    @Override
    public Rows visit(Unwind unwind) {
        return new Expressions(job, unwind.subplans(), scope).unwind(unwind.unwind(), rows);
    }

    @Override
    public Rows visit(HashValue hash) {
        return new Expressions(job, List.of(), scope).hash(hash, rows);
    }

    @Override
    public Rows visit(Constants constants) {
        return joinedWith(new Scans(job, scope).of(constants.table()));
    }

    @Override
    public Rows visit(HashJoin join) {
        return joinedWith(pipelines().alone(join.build(), scope));
    }

    @Override
    public Rows visit(Isolate isolate) {
        MaskedRows masked = MaskedRows.of(rows, isolate.mask(), job);
        if (!isolate.fromDegreeOne()) {
            return masked.rejoin(pipelines().run(isolate.inner(), masked.rows(), scope));
        }
        Var outer = job.fresh();
        Rows fromOne = masked.rows()
                .with(outer, rows.degree().cast(DataTypes.StringType), true)
                .withDegree(lit(1.0));
        Rows own = masked.rejoin(pipelines().run(isolate.inner(), fromOne, scope));
        return own.withDegree(job.and(own.term(outer).cast(DataTypes.DoubleType), own.degree()))
                .without(Set.of(outer))
                .atLeast(scope.threshold());
    }

    @Override
    public Rows visit(LeftJoin join) {
        return new OuterJoins(job, scope).optional(join.right(), rows);
    }

    @Override
    public Rows visit(AntiJoin join) {
        return new OuterJoins(job, scope).minus(join, rows);
    }

    /** Where branches are in an order, as those of Cypher's UNION are, each comes before the next. */
    @Override
    public Rows visit(Union union) {
        Rows shared = job.shared(rows);
        List<Rows> bags = union.branches().stream()
                .map(branch -> pipelines().run(branch, shared, scope))
                .toList();
        if (rows.placed() || bags.stream().noneMatch(Rows::placed)) {
            return Rows.union(bags);
        }
        return Rows.union(IntStream.range(0, bags.size())
                .mapToObj(i -> bags.get(i)
                        .withPlace(concat(array(lit((long) i)), bags.get(i).placeOrNone())))
                .toList());
    }

    /** A variable's graph is kept in a second variable, which no mask hides. */
    @Override
    public Rows visit(InGraph graph) {
        TableGraphs graphs = job.graphs();
        if (!graph.name().isVariable()) {
            Rows witnessed = joinedWith(Rows.of(graphs.witness(graph.name()), Map.of(), lit(1.0)));
            return pipelines().run(graph.inner(), witnessed, scope.in(graphs.graph(graph.name()), Optional.empty()));
        }
        Var name = Var.alloc(graph.name());
        List<Stage> stages = graph.inner().stages();
        int scans = Pipelines.startsWithScan(graph.inner()) ? 1 : 0;
        Rows named = scans > 0
                ? pipelines().run(stages.subList(0, scans), rows, scope.in(graphs.named(), Optional.of(name)))
                : joinedWith(pipelines().graphNames(name));
        Var current = job.fresh();
        return pipelines()
                .run(
                        stages.subList(scans, stages.size()),
                        named.bind(current, name),
                        scope.in(graphs.named(), Optional.of(current)));
    }

    @Override
    public Rows visit(Aggregate aggregate) {
        Rows groups = new GroupBy(job, aggregate.grouping()).of(aggregate.input(), scope);
        return pipelines().run(aggregate.having(), groups, scope).atLeast(scope.threshold());
    }

    @Override
    public Rows visit(Distinct distinct) {
        return new Selections(job, scope).distinct(distinct);
    }

    @Override
    public Rows visit(Sort sort) {
        return new Selections(job, scope).sorted(sort, stage.outputs(), 0);
    }

    @Override
    public Rows visit(Select select) {
        return new Selections(job, Scope.of(scope.triples()).above(Degrees.floorOf(select.cut()))).select(select);
    }

    @Override
    public Rows visit(Intersect intersect) {
        throw notForScans();
    }

    @Override
    public Rows visit(SemiJoin join) {
        throw notForScans();
    }

    @Override
    public Rows visit(KeyScan scan) {
        throw notForScans();
    }

    @Override
    public Rows visit(Parallel parallel) {
        throw notForScans();
    }

    @Override
    public Rows visit(FlatMatch match) {
        throw notForScans();
    }

    @Override
    public Rows visit(FlatOptional optional) {
        throw notForScans();
    }

    @Override
    public Rows visit(Service service) {
        throw notForScans();
    }

    @Override
    public Rows visit(Apply apply) {
        throw notForScans();
    }

    @Override
    public Rows visit(Grade grade) {
        throw notForScans();
    }

    @Override
    public Rows visit(Score score) {
        throw notForScans();
    }

    /** The planner chooses these for one machine only, or else the query has been refused. */
    private IllegalStateException notForScans() {
        return new IllegalStateException(
                "a plan for Spark has " + stage.operation().getClass().getSimpleName());
    }
}
