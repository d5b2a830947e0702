package org.furql;

import org.furql.internal.engine.Evaluation;

/** How a query would run. */
public final class Explanation {
    private final Evaluation.Account account;

    Explanation(Evaluation.Account account) {
        this.account = account;
    }

    /** {@link Route#INDEX} or {@link Route#SPARQL}. */
    public Route route() {
        return Route.valueOf(account.way().name());
    }

    /** The plan, for people to read. Its layout may change. */
    public String plan() {
        return account.plan();
    }

    /** The flat query: standard SPARQL that finds the matches and their degrees. */
    public String sparql() {
        return account.sparql();
    }

    @Override
    public String toString() {
        return plan();
    }
}
