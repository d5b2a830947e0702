package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Plan;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.row.Tuples;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/**
 * GROUP BY, with its aggregates, statements and HAVING. It reads all its input, or that of some values of its leading
 * key, and then gives the groups.
 */
final class GroupingStep implements Step {
    private static final long BYTES_PER_AGGREGATE = 80;

    private final Plan.Grouping grouping;
    private final Run run;
    private final Frame frame;
    private final int[] keySlots;
    private final int[] key;
    private final int[] resultSlots;
    private Tuples groups;
    private final DoubleArrayList best = new DoubleArrayList();
    private final Tally[] tallies;
    private final Members[] members;
    private final Members.Judge[] degreesA;
    private final List<Evidence> evidence = new ArrayList<>();
    private final List<Part.Source> currentStatements;
    private final DoubleArrayList currentTruths;
    private MergedMarks marks = new MergedMarks();
    private final Step input;
    private final Step having;
    private double flatDegreeA;
    private long bytes;

    GroupingStep(Plan.Grouping grouping, Scope scope, Run run, Steps steps, Step next) {
        this.grouping = grouping;
        this.run = run;
        frame = scope.frame();
        keySlots = frame.slotsOf(grouping.keys());
        key = new int[keySlots.length];
        groups = new Tuples(key.length);
        resultSlots = frame.slotsOf(
                grouping.aggregations().stream().map(Aggregation::variable).toList());
        Conditions conditions = steps.conditions();
        currentTruths = conditions.truths();
        currentStatements = conditions.statements();
        // A cut on the groups says nothing about single rows.
        Scope start = scope.withOwnFloor()
                .knowing(grouping.lead().map(lead -> Set.of(lead.key())).orElse(Set.of()));
        Scope rows = start.after(grouping.input());
        tallies = grouping.aggregations().stream()
                .map(aggregation -> Tally.of(aggregation, rows, run, conditions.values(), this::take))
                .toArray(Tally[]::new);
        members = grouping.statements().stream()
                .map(statement -> new Members(statement, grouping, frame, run, this::take))
                .toArray(Members[]::new);
        Optional<Step> flat =
                grouping.isFlat() && !run.trace().isOn() && !run.quality().isOn()
                        ? matchBoth(start, conditions)
                        : Optional.empty();
        degreesA = new Members.Judge[members.length];
        for (int i = 0; i < members.length; i++) {
            Plan pattern = grouping.statements().get(i).pattern();
            degreesA[i] = flat.isPresent() ? () -> flatDegreeA : conditions.bestMatch(pattern, rows);
        }
        input = flat.orElseGet(() -> steps.of(grouping.input(), start, this::add));
        having = conditions.filter(
                grouping.having(),
                scope.after(grouping),
                degree -> scope.floor().pass(degree, next));
    }

    private Optional<Step> matchBoth(Scope scope, Conditions conditions) {
        Plan.Match b = (Plan.Match) grouping.input();
        Plan.Match a = (Plan.Match) grouping.statements().get(0).pattern();
        return run.matcher().matchBoth(b, a, scope, conditions, (degreeB, degreeA) -> {
            flatDegreeA = degreeA;
            add(degreeB);
        });
    }

    private boolean add(double degree) {
        frame.copy(keySlots, key, 0);
        // Rows mostly come group by group.
        int latest = groups.size() - 1;
        int group = latest >= 0 && groups.is(latest, key) ? latest : groups.add(key);
        if (group == best.size()) {
            take(groups.bytesPerTuple()
                    + BYTES_PER_AGGREGATE * tallies.length
                    + 2L * Double.BYTES * (1 + members.length));
            best.add(degree);
            keepEvidence(group);
        } else if (degree > best.getDouble(group)) {
            best.set(group, degree);
            keepEvidence(group);
        }
        marks.add(group, run.quality().current());
        for (Tally tally : tallies) {
            tally.add(group, degree);
        }
        for (int i = 0; i < members.length; i++) {
            members[i].add(group, degree, degreesA[i]);
        }
        return true;
    }

    private void take(long more) {
        bytes += more;
        run.memory().take(more);
    }

    @Override
    public boolean accept(double degree) {
        input.accept(1);
        return giveAll();
    }

    /** Gives the groups for some values of the leading key, and forgets them. */
    boolean accept(int[] values, int from, int until) {
        int slot = frame.slot(grouping.lead().orElseThrow().key());
        for (int i = from; i < until; i++) {
            frame.bind(slot, values[i], 1, input);
        }
        boolean more = giveAll();
        groups = new Tuples(key.length, groups.size());
        best.clear();
        evidence.clear();
        marks = new MergedMarks();
        Stream.of(tallies).forEach(Tally::clear);
        Arrays.setAll(members, i -> members[i].next());
        take(-bytes);
        return more;
    }

    private boolean giveAll() {
        // Without keys, aggregates have a result even for no rows. A statement speaks only of groups that B matches.
        if (best.isEmpty() && keySlots.length == 0 && members.length == 0) {
            best.add(1);
        }
        double[][] truths = Stream.of(members)
                .map(each -> each.truths(best.size(), run::checkCancelled))
                .toArray(double[][]::new);
        currentTruths.size(members.length);
        int[] slots = frame.slots();
        boolean more = true;
        for (int group = 0; more && group < best.size(); group++) {
            run.checkCancelled();
            for (int i = 0; i < keySlots.length; i++) {
                slots[keySlots[i]] = groups.get(group, i);
            }
            for (int i = 0; i < tallies.length; i++) {
                Node result = tallies[i].result(group);
                slots[resultSlots[i]] =
                        result == null ? Frame.UNBOUND : run.terms().id(result);
            }
            for (int i = 0; i < truths.length; i++) {
                currentTruths.set(i, truths[i][group]);
            }
            int[] outer = run.quality().swap(marks.of(group));
            more = give(group);
            run.quality().swap(outer);
        }
        Arrays.fill(slots, Frame.UNBOUND);
        return more;
    }

    /** A group with a statement has the degree of its HAVING alone, and any other also that of its best row. */
    private boolean give(int group) {
        if (run.trace().isOn()) {
            currentStatements.clear();
            for (int i = 0; i < members.length; i++) {
                currentStatements.add(members[i].reasons(group, currentTruths.getDouble(i)));
            }
        }
        return members.length > 0
                ? having.accept(1)
                : run.trace()
                        .with(
                                group < evidence.size() ? evidence.get(group) : Evidence.NONE,
                                best.getDouble(group),
                                having);
    }

    private void keepEvidence(int group) {
        if (run.trace().isOn()) {
            run.trace().current().putIn(evidence, group);
        }
    }
}
