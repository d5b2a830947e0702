package org.furql.internal.join;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.NestedArguments;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Union;
import org.furql.internal.physical.VariableMask;

/** For each row, the rows of each branch. A branch's operators are made when it first runs. */
public final class UnionOperator implements Operator {
    /** Beyond this many branches their operators are not kept, since each has its own buffers. */
    private static final int MOST_KEPT = 256;

    private final List<Pipeline> branches;
    private final OperatorScope scope;
    private final BranchMerger merger;
    private final NestedArguments arguments;
    private final List<Operator> operators = new ArrayList<>();
    private final int[] positions;

    public UnionOperator(Union union, Wiring wiring) {
        branches = union.branches();
        scope = wiring.scope();
        merger = new BranchMerger(
                wiring,
                branches.stream().flatMap(branch -> branch.results().stream()).collect(Collectors.toSet()));
        arguments = new NestedArguments(
                scope,
                wiring.inputs(),
                branches.stream().flatMap(branch -> branch.arguments().stream()).collect(Collectors.toSet()),
                VariableMask.NONE,
                false);
        positions = new int[scope.batchRows()];
    }

    @Override
    public boolean push(Batch rows) {
        return merger.merge(rows, this::runBranches);
    }

    private boolean runBranches(Batch rows, int first, int until) {
        for (int row = first; row < until; row++) {
            positions[row - first] = row;
        }
        for (int branch = 0; branch < branches.size(); branch++) {
            Operator operator = branch < operators.size()
                    ? operators.get(branch)
                    : merger.compile(branches.get(branch), scope.graph());
            if (branch == operators.size() && branch < MOST_KEPT) {
                operators.add(operator);
            }
            if (!operator.push(arguments.of(rows, positions, until - first))) {
                return false;
            }
        }
        return true;
    }
}
