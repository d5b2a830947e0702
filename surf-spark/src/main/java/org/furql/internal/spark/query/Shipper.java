package org.furql.internal.spark.query;

import java.io.Serializable;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Lets tasks make what they need of one query's plan. */
public final class Shipper implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<ReplicatedPlan.Blueprint> blueprint;
    private final int shape;

    /** Makes something of a plan, on an executor. */
    public interface Maker<T> extends Serializable {
        T make(ReplicatedPlan replica);
    }

    Shipper(Broadcast<ReplicatedPlan.Blueprint> blueprint, int shape) {
        this.blueprint = blueprint;
        this.shape = shape;
    }

    public ReplicatedPlan replica() {
        return ReplicatedPlan.onExecutor(blueprint.value(), shape);
    }

    public <T> Shipped<T> ship(Maker<T> maker) {
        return new Shipped<>(this, maker);
    }

    /** Something that each task makes for itself, when it first needs it. */
    public static final class Shipped<T> implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Shipper shipper;
        private final Maker<T> maker;
        private transient @Nullable T made;

        private Shipped(Shipper shipper, Maker<T> maker) {
            this.shipper = shipper;
            this.maker = maker;
        }

        public T get() {
            if (made == null) {
                made = maker.make(shipper.replica());
            }
            return made;
        }
    }
}
