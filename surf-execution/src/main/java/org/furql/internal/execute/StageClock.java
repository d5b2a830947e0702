package org.furql.internal.execute;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.UnaryOperator;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.StageProfile;
import org.furql.internal.physical.Stage;

/** Wraps operators to count their rows, and charges each thread's time to the stage that it is in. */
final class StageClock {
    private final StageProfile profile;
    private final ThreadLocal<Watch> watches = ThreadLocal.withInitial(Watch::new);

    /** One thread's current account, and when it was last charged. */
    private static final class Watch {
        private LongAdder account = new LongAdder();
        private long since = System.nanoTime();

        /** Gives the account that there was. */
        LongAdder switchTo(LongAdder other) {
            long now = System.nanoTime();
            LongAdder before = account;
            before.add(now - since);
            since = now;
            account = other;
            return before;
        }

        boolean push(LongAdder to, Operator operator, Batch rows) {
            LongAdder before = switchTo(to);
            boolean more = operator.push(rows);
            switchTo(before);
            return more;
        }
    }

    StageClock(StageProfile profile) {
        this.profile = profile;
    }

    Operator counting(Stage stage, Operator next) {
        LongAdder count = profile.of(stage).rows();
        return rows -> {
            count.add(rows.size());
            return next.push(rows);
        };
    }

    Operator charging(Stage stage, Operator operator) {
        LongAdder account = profile.of(stage).nanos();
        Watch watch = watches.get();
        return rows -> watch.push(account, operator, rows);
    }

    /** A pipeline whose end, which takes its rows, is charged to the stage that has called it. */
    Operator timed(Operator end, UnaryOperator<Operator> pipeline) {
        Watch watch = watches.get();
        LongAdder[] caller = {watch.account};
        Operator first = pipeline.apply(rows -> watch.push(caller[0], end, rows));
        return rows -> {
            caller[0] = watch.account;
            return first.push(rows);
        };
    }
}
