package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.expr.E_Call;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.ExprDigest;
import org.apache.jena.sparql.expr.Unstable;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.row.Floor;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.row.Terms;

/**
 * A grouping that runs for a batch of its leading key's values at a time. Where that takes a while, idle cores take
 * batches too. The groups come in the same order whoever has computed them.
 */
final class GroupsByKey implements Step {
    /** A batch's tables should stay in the processor's cache. */
    private static final int MOST_PER_BATCH = 512;

    private static final int FEWEST_BATCHES = 64;

    private final Plan.Grouping grouping;
    private final Scope scope;
    private final Run run;
    private final Steps steps;
    private final Step next;
    private final int[] outputs;

    GroupsByKey(Plan.Grouping grouping, Scope scope, Run run, Steps steps, Step next) {
        this.grouping = grouping;
        this.scope = scope;
        this.run = run;
        this.steps = steps;
        this.next = next;
        outputs = scope.frame().slotsOf(grouping.outputs());
    }

    /** Some values of the key, by their positions. */
    private record Batches(int[] values, int size) {
        int count() {
            return (values.length + size - 1) / size;
        }

        boolean run(int batch, GroupingStep step) {
            return step.accept(values, batch * size, Math.min(values.length, (batch + 1) * size));
        }
    }

    @Override
    public boolean accept(double degree) {
        int[] values = valuesOf(grouping.lead().orElseThrow());
        Batches batches = new Batches(values, Math.min(MOST_PER_BATCH, 1 + values.length / FEWEST_BATCHES));
        if (!run.trace().isOn() && canBeShared(new Parts(grouping))) {
            return new Relay<>(batches.count(), each -> worker(batches, each)).run(run, this::give);
        }
        GroupingStep step = new GroupingStep(grouping, scope, run, steps, next);
        return IntStream.range(0, batches.count()).allMatch(batch -> batches.run(batch, step));
    }

    /** In ascending order. */
    private int[] valuesOf(Plan.Lead lead) {
        Triple triple = lead.edge().triple();
        boolean isSubject = lead.key().equals(triple.getSubject());
        Node other = isSubject ? triple.getObject() : triple.getSubject();
        Edges edges = run.matcher()
                .edges(scope.graph(), Optional.of(triple.getPredicate()), Role.CRISP, isSubject != other.isVariable());
        BitSet values = new BitSet();
        if (other.isVariable()) {
            edges.sources(value -> {
                values.set(value);
                return true;
            });
        } else {
            edges.from(run.terms().storedId(other), (predicate, value, degree) -> values.set(value));
        }
        return values.stream().toArray();
    }

    /** Each thread would compute a subquery anew, and these of ARQ's expressions change as they are evaluated. */
    private static boolean canBeShared(Parts parts) {
        return !parts.has(Plan.Select.class)
                && !parts.has(Plan.Service.class)
                && parts.expressions()
                        .noneMatch(expr -> expr instanceof Unstable
                                || expr instanceof E_Function
                                || expr instanceof E_Call
                                || expr instanceof ExprDigest);
    }

    /** A batch's groups. A term that the index lacks has another id in each run, so it goes as itself. */
    private record Found(IntArrayList cells, DoubleArrayList degrees, List<Node> terms, List<int[]> marks) {
        private static final int FIRST_TERM = Frame.UNBOUND - 1;

        Found() {
            this(new IntArrayList(), new DoubleArrayList(), new ArrayList<>(), new ArrayList<>());
        }

        void addCell(int id, Terms known) {
            cells.add(known.isIndexed(id) ? id : FIRST_TERM - terms.size());
            if (!known.isIndexed(id)) {
                terms.add(known.term(id));
            }
        }

        int cell(int position, Terms known) {
            int cell = cells.getInt(position);
            return cell > FIRST_TERM ? cell : known.id(terms.get(FIRST_TERM - cell));
        }
    }

    /** What computes batches in one thread. */
    private IntFunction<Found> worker(Batches batches, Run own) {
        Frame frame = new Frame(scope.frame().variables(), own.terms(), own.logic());
        Found[] found = new Found[1];
        Scope root = Scope.root(frame, scope.graph(), new Floor(scope.floor().lowest()));
        GroupingStep step = new GroupingStep(grouping, root, own, new Steps(own, frame), degree -> {
            for (int slot : outputs) {
                found[0].addCell(frame.slots()[slot], own.terms());
            }
            found[0].marks().add(own.quality().current());
            return found[0].degrees().add(degree);
        });
        return batch -> {
            found[0] = new Found();
            batches.run(batch, step);
            return found[0];
        };
    }

    private boolean give(Found found) {
        int[] slots = scope.frame().slots();
        boolean more = true;
        for (int group = 0; more && group < found.degrees().size(); group++) {
            for (int i = 0; i < outputs.length; i++) {
                slots[outputs[i]] = found.cell(group * outputs.length + i, run.terms());
            }
            int[] outer = run.quality().swap(found.marks().get(group));
            more = scope.floor().pass(found.degrees().getDouble(group), next);
            run.quality().swap(outer);
        }
        Arrays.fill(slots, Frame.UNBOUND);
        return more;
    }
}
