package org.furql.internal.spark.expression;

import org.apache.jena.sparql.core.Var;

/** The variables that hold what has been looked up for a row. No query can spell their names. */
public final class Slots {
    /** Lines of {@link KnownGraph}. */
    public static final Var FACTS = Var.alloc(" facts");

    private Slots() {}

    /** The degree of the best match of the pattern with this number, unbound where it has none. */
    public static Var match(int pattern) {
        return Var.alloc(" match" + pattern);
    }

    /** Bound where the variable's term is a reifier or a label. */
    public static Var nonNode(Var variable) {
        return Var.alloc(" nonnode" + variable.getVarName());
    }

    /** The truth of the grouping's statement at this position. */
    public static Var truth(int statement) {
        return Var.alloc(" truth" + statement);
    }

    public static boolean isTruth(Var variable) {
        return variable.getVarName().startsWith(" truth");
    }
}
