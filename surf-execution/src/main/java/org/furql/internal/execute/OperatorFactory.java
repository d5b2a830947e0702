package org.furql.internal.execute;

import org.furql.internal.aggregate.AggregateOperator;
import org.furql.internal.aggregate.DistinctOperator;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Wiring;
import org.furql.internal.expression.FilterOperator;
import org.furql.internal.expression.HashValueOperator;
import org.furql.internal.expression.ProjectOperator;
import org.furql.internal.expression.UnwindOperator;
import org.furql.internal.join.ApplyOperator;
import org.furql.internal.join.BestMatchOperator;
import org.furql.internal.join.GraphOperator;
import org.furql.internal.join.HashJoinOperator;
import org.furql.internal.join.NestedLoopOperator;
import org.furql.internal.join.ServiceOperator;
import org.furql.internal.join.TermRows;
import org.furql.internal.join.UnionOperator;
import org.furql.internal.lineage.GradeOperator;
import org.furql.internal.lineage.ScoreOperator;
import org.furql.internal.match.FlatMatchOperator;
import org.furql.internal.match.FlatOptionalOperator;
import org.furql.internal.match.IndexOperators;
import org.furql.internal.match.KeyScanOperator;
import org.furql.internal.match.PathOperator;
import org.furql.internal.match.PathStartsOperator;
import org.furql.internal.parallel.ParallelOperator;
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
import org.furql.internal.physical.Union;
import org.furql.internal.physical.Unwind;
import org.furql.internal.sort.SelectOperator;
import org.furql.internal.sort.SortOperator;

/** Makes the operator of an operation. */
record OperatorFactory(Wiring wiring) implements Operation.Visitor<Operator> {
    @Override
    public Operator visit(Expand expand) {
        return IndexOperators.of(expand, wiring);
    }

    @Override
    public Operator visit(Intersect intersect) {
        return IndexOperators.of(intersect, wiring);
    }

    @Override
    public Operator visit(FlatMatch match) {
        return new FlatMatchOperator(match, wiring);
    }

    @Override
    public Operator visit(FlatOptional optional) {
        return new FlatOptionalOperator(optional, wiring);
    }

    @Override
    public Operator visit(KeyScan scan) {
        return new KeyScanOperator(scan, wiring);
    }

    @Override
    public Operator visit(PathStarts starts) {
        return new PathStartsOperator(starts, wiring);
    }

    @Override
    public Operator visit(PathSearch search) {
        return new PathOperator(search, wiring);
    }

    @Override
    public Operator visit(Filter filter) {
        return new FilterOperator(filter, wiring);
    }

    @Override
    public Operator visit(Project project) {
        return new ProjectOperator(project, wiring);
    }

    @Override
    public Operator visit(Unwind unwind) {
        return new UnwindOperator(unwind, wiring);
    }

    @Override
    public Operator visit(Constants constants) {
        return TermRows.of(constants, wiring);
    }

    @Override
    public Operator visit(Service service) {
        return new ServiceOperator(service, wiring);
    }

    @Override
    public Operator visit(HashValue hash) {
        return new HashValueOperator(hash, wiring);
    }

    @Override
    public Operator visit(HashJoin join) {
        return new HashJoinOperator(join, wiring);
    }

    @Override
    public Operator visit(Isolate isolate) {
        return NestedLoopOperator.of(isolate, wiring);
    }

    @Override
    public Operator visit(LeftJoin join) {
        return NestedLoopOperator.of(join, wiring);
    }

    @Override
    public Operator visit(SemiJoin join) {
        return BestMatchOperator.of(join, wiring);
    }

    @Override
    public Operator visit(AntiJoin join) {
        return BestMatchOperator.of(join, wiring);
    }

    @Override
    public Operator visit(Union union) {
        return new UnionOperator(union, wiring);
    }

    @Override
    public Operator visit(InGraph graph) {
        return new GraphOperator(graph, wiring);
    }

    @Override
    public Operator visit(Aggregate aggregate) {
        return new AggregateOperator(aggregate, wiring);
    }

    @Override
    public Operator visit(Distinct distinct) {
        return new DistinctOperator(distinct, wiring);
    }

    @Override
    public Operator visit(Score score) {
        return new ScoreOperator(score, wiring);
    }

    @Override
    public Operator visit(Sort sort) {
        return new SortOperator(sort, wiring);
    }

    @Override
    public Operator visit(Select select) {
        return new SelectOperator(select, wiring);
    }

    @Override
    public Operator visit(Parallel parallel) {
        return ParallelOperator.of(parallel, wiring);
    }

    @Override
    public Operator visit(Apply apply) {
        return new ApplyOperator(apply, wiring);
    }

    @Override
    public Operator visit(Grade grade) {
        return new GradeOperator(grade, wiring);
    }
}
