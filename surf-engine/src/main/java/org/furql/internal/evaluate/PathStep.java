package org.furql.internal.evaluate;

import org.furql.internal.plan.Plan;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;

final class PathStep implements Step {
    PathStep(Plan.Path path, Scope scope, Run run, Conditions conditions, Step next) {}

    @Override
    public boolean accept(double degree) {
        throw new UnsupportedOperationException("paths");
    }
}
