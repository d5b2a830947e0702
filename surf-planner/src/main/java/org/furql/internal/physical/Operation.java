package org.furql.internal.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Edge;

/**
 * One step of a {@link Pipeline}. Each takes rows with degrees and gives rows with degrees, in the order of the rows
 * that they come from. So the order of a result depends on the plan alone, and not on batches, threads or thresholds.
 */
public sealed interface Operation
        permits Aggregate,
                AntiJoin,
                Apply,
                Constants,
                Distinct,
                Expand,
                Filter,
                FlatMatch,
                FlatOptional,
                Grade,
                HashJoin,
                HashValue,
                InGraph,
                Intersect,
                Isolate,
                KeyScan,
                LeftJoin,
                Parallel,
                PathSearch,
                PathStarts,
                Project,
                Score,
                Select,
                SemiJoin,
                Service,
                Sort,
                Union,
                Unwind {
    /** Does something for each kind of operation. A new kind does not compile until each visitor has it. */
    interface Visitor<R> {
        R visit(Expand expand);

        R visit(Intersect intersect);

        R visit(FlatMatch match);

        R visit(FlatOptional optional);

        R visit(KeyScan scan);

        R visit(PathStarts starts);

        R visit(PathSearch search);

        R visit(Filter filter);

        R visit(Project project);

        R visit(Unwind unwind);

        R visit(Constants constants);

        R visit(Service service);

        R visit(HashValue hash);

        R visit(HashJoin join);

        R visit(Isolate isolate);

        R visit(Apply apply);

        R visit(Grade grade);

        R visit(LeftJoin join);

        R visit(SemiJoin join);

        R visit(AntiJoin join);

        R visit(Union union);

        R visit(InGraph graph);

        R visit(Aggregate aggregate);

        R visit(Distinct distinct);

        R visit(Score score);

        R visit(Sort sort);

        R visit(Select select);

        R visit(Parallel parallel);
    }

    <R> R accept(Visitor<R> visitor);

    /** The variables that it reads itself, from the rows that it is given or from those of its children. */
    Set<Var> reads();

    /** A copy with each nested pipeline replaced. */
    default Operation mapChildren(UnaryOperator<Pipeline> change) {
        return this;
    }

    /** Its nested pipelines. */
    default List<Pipeline> children() {
        List<Pipeline> children = new ArrayList<>();
        mapChildren(child -> {
            children.add(child);
            return child;
        });
        return children;
    }

    /** The triple patterns that each of its rows has just matched. */
    default List<Edge> matched() {
        return List.of();
    }
}
