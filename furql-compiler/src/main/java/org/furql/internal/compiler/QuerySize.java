package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Plan;

/**
 * Refuses a query as soon as its plan outgrows a limit. Within them, code may recurse over a plan on a stack of 1 MB,
 * and may take time in the square of its size.
 */
public final class QuerySize {
    private static final int MAX_PARTS = 5000;

    /** Each has a memory of its outcomes. The elements of an IN or a VALUES have none. */
    private static final int MAX_CONDITIONS = 10_000;

    /** Ordering a join takes more than linear time. */
    private static final int MAX_JOINED = 250;

    /** Each step that a row passes through is a level of nested loops. */
    private static final int MAX_STEPS = 500;

    private static final Span WHOLE = new Span(0, 0);

    private final SourceText source;
    private final IdentityHashMap<Plan, Integer> measured = new IdentityHashMap<>();
    private int parts;
    private int conditions;

    QuerySize(SourceText source) {
        this.source = source;
    }

    /** Counts patterns, clauses, columns and keys, before they are translated. */
    public void addParts(int count) {
        parts += count;
        if (parts > MAX_PARTS) {
            throw source.error(
                    WHOLE,
                    "the query has more than " + MAX_PARTS + " patterns, clauses and columns",
                    "List alternatives with VALUES or IN, or split the query.");
        }
    }

    /** Those counted so far. */
    int parts() {
        return parts;
    }

    /** Counts a condition that is no connective, or a reading of a property. */
    public void addCondition() {
        if (++conditions > MAX_CONDITIONS) {
            throw source.error(
                    WHOLE,
                    "the query has more than " + MAX_CONDITIONS + " conditions and properties",
                    "List alternatives with IN.");
        }
    }

    /** Checks the number of patterns that are joined in one place. */
    public void checkJoined(int patterns) {
        if (patterns > MAX_JOINED) {
            throw source.error(
                    WHOLE, "a group joins more than " + MAX_JOINED + " patterns", "Split it into subqueries.");
        }
    }

    /** As {@link MergeJoins#of}, for all that a query joins in one place. */
    public Plan joined(List<Plan> plans) {
        Plan joined = MergeJoins.of(plans);
        List<Plan> all = joined instanceof Plan.Join join ? join.parts() : List.of(joined);
        checkJoined(all.stream()
                .mapToInt(
                        part -> part instanceof Plan.Match match ? match.edges().size() : 1)
                .sum());
        return checked(joined);
    }

    /** The plan, unless a row would pass through too many steps of it. */
    public <T extends Plan> T checked(T plan) {
        if (steps(plan) > MAX_STEPS) {
            throw source.error(
                    WHOLE,
                    "more than " + MAX_STEPS + " patterns and clauses follow one another",
                    "Split the query. Only the longest branch of a UNION counts.");
        }
        return plan;
    }

    private int steps(Plan plan) {
        Integer known = measured.get(plan);
        if (known == null) {
            int inputs = 0;
            List<Plan> children = plan.children();
            for (Plan input : plan instanceof Plan.Grouping ? children.subList(0, 1) : children) {
                inputs = plan instanceof Plan.Union ? Math.max(inputs, steps(input)) : inputs + steps(input);
            }
            known = inputs + ownSteps(plan) + stepsOfTests(plan);
            measured.put(plan, known);
        }
        return known;
    }

    private static int ownSteps(Plan plan) {
        if (plan instanceof Plan.Match match) {
            return match.edges().size();
        }
        boolean onlyLinks = plan instanceof Plan.Join
                || plan instanceof Plan.Sequence
                || plan instanceof Plan.LeftJoin
                || plan instanceof Plan.Minus;
        return onlyLinks ? 0 : 1;
    }

    /** The patterns under EXISTS and in statements run one at a time, so the longest counts. */
    private int stepsOfTests(Plan plan) {
        List<Plan> patterns = new ArrayList<>(Dependencies.of(plan).patterns());
        plan.definitions().forEach(relation -> patterns.add(relation.body()));
        if (plan instanceof Plan.Grouping grouping) {
            grouping.statements().forEach(statement -> patterns.add(statement.pattern()));
        }
        int most = 0;
        for (Plan pattern : patterns) {
            most = Math.max(most, steps(pattern));
        }
        return most;
    }
}
