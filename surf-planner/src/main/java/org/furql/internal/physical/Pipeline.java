package org.furql.internal.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;

/**
 * Operations that rows pass through one after another. The outermost pipeline is given one empty row of degree 1, and a
 * nested one the rows of its parent.
 *
 * @param arguments the variables of the rows that it is given
 * @param results the variables that its parent takes from its rows
 */
public record Pipeline(Set<Var> arguments, List<Stage> stages, Set<Var> results) {
    /** The variables of the rows that a stage is given. After the last stage, those of the pipeline's rows. */
    public Set<Var> inputsOf(int stage) {
        return stage == 0 ? arguments : stages.get(stage - 1).outputs();
    }

    /** The estimated rows that it touches. */
    public double cost() {
        return stages.stream().mapToDouble(Stage::cost).sum();
    }

    /** Every stage in it, at any depth, each before those that are nested in it. */
    public List<Stage> allStages() {
        List<Stage> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<Stage> all) {
        for (Stage stage : stages) {
            all.add(stage);
            for (Pipeline child : stage.operation().children()) {
                child.collect(all);
            }
        }
    }
}
