package org.furql.internal.match;

import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.BestMatch;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.physical.Subplan;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;

/** Makes the tests of a {@link PathChoice}, for the row that a search runs for. */
public final class PathTestRunner {
    private final Plan.Path path;
    private final OperatorScope scope;
    private final int[] inputSlots;
    private final Set<Var> read;
    private final Batch row;
    private final Optional<BestMatch> ofSteps;
    private final Optional<BestMatch> ofPaths;
    private final boolean stepsReadRow;

    PathTestRunner(PathSearch search, Wiring wiring) {
        path = search.path();
        scope = wiring.scope();
        inputSlots = scope.slots(wiring.inputs());
        read = search.reads();
        row = scope.unit();
        PathChoice choice = path.rules().choice();
        Optional<Plan> stepPattern = choice.stepTest().map(PathChoice.StepTest::pattern);
        Function<Plan, BestMatch> test = pattern -> new BestMatch(
                Subplan.of(pattern, search.lookups().tests()), scope, Variables.plus(wiring.inputs(), read));
        ofSteps = stepPattern.map(test);
        ofPaths = choice.pathTest().map(test);
        stepsReadRow = stepPattern
                .filter(pattern -> !Collections.disjoint(Variables.mentioned(pattern), wiring.inputs()))
                .isPresent();
    }

    void moveTo(Batch rows, int position) {
        row.setSize(0);
        row.addRow(rows, position, inputSlots);
    }

    /** Whether what one row's search has found does not hold for the next. */
    boolean stepsReadRow() {
        return stepsReadRow;
    }

    boolean testsSteps() {
        return ofSteps.isPresent();
    }

    boolean admits(int subject, int predicate, int object, int twin) {
        PathChoice.StepTest test = path.rules().choice().stepTest().orElseThrow();
        set(test.subject(), subject);
        set(test.predicate(), predicate);
        set(test.object(), object);
        set(test.twin(), twin);
        return ofSteps.orElseThrow().search(row)[0] > 0;
    }

    /** The walk leads from the path's subject to its object. */
    boolean admits(Walk walk) {
        Terms terms = scope.query().terms();
        set(path.subject(), terms.id(walk.start()));
        set(path.object(), terms.id(walk.end()));
        set(path.name().orElseThrow(), terms.id(WalkLiterals.of(walk)));
        return ofPaths.orElseThrow().search(row)[0] > 0;
    }

    private void set(Node variable, int id) {
        if (read.contains(variable)) {
            row.column(scope.slot(Var.alloc(variable)))[0] = id;
        }
    }
}
