package org.furql.internal.planner;

import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Stage;

/** Leaves each stage only the variables that something after it reads, so that operators copy no others. */
final class PruneColumns {
    /** Whether a stage keeps what it has matched, for reasons or quality scores. */
    private final boolean keepsMatches;

    private PruneColumns(boolean keepsMatches) {
        this.keepsMatches = keepsMatches;
    }

    static Pipeline apply(Pipeline root, boolean keepsMatches) {
        return new PruneColumns(keepsMatches).pruned(root, root.results());
    }

    private Pipeline pruned(Pipeline pipeline, Set<Var> wanted) {
        Set<Var> results = common(pipeline.results(), wanted);
        Set<Var> needed = new HashSet<>(results);
        Stage[] stages = new Stage[pipeline.stages().size()];
        for (int position = stages.length - 1; position >= 0; position--) {
            Stage stage = pipeline.stages().get(position);
            Operation operation = stage.operation();
            if (keepsMatches) {
                needed.addAll(
                        operation instanceof PathSearch
                                ? operation.reads()
                                : MatchGraph.variables(operation.matched()));
            }
            Set<Var> outputs = common(stage.outputs(), needed);
            needed.addAll(operation.reads());

            stages[position] = new Stage(withPrunedChildren(operation, needed), outputs, stage.rows(), stage.cost());
            // Any condition in HAVING may be the truth of a statement.
            needed.add(GroupingSpec.GROUP);
        }
        return new Pipeline(common(pipeline.arguments(), needed), List.of(stages), results);
    }

    /**
     * A later child may read what an earlier one gives, so they are pruned from the last. Their arguments are needed.
     */
    private Operation withPrunedChildren(Operation operation, Set<Var> needed) {
        List<Pipeline> children = operation.children();
        for (int child = children.size() - 1; child >= 0; child--) {
            children.set(child, pruned(children.get(child), needed));
            needed.addAll(children.get(child).arguments());
        }
        Iterator<Pipeline> next = children.iterator();
        return operation.mapChildren(old -> next.next());
    }

    private static Set<Var> common(Set<Var> variables, Set<Var> others) {
        Set<Var> both = new LinkedHashSet<>(variables);
        both.retainAll(others);
        return both;
    }
}
