package org.furql.internal.expression;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.function.ToIntFunction;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.plan.Membership;
import org.furql.internal.store.index.TermKind;

/**
 * A hash code that values share wherever {@code =} may hold of them. It is never negative, and is the same in every
 * process.
 */
public final class EqualityHash {
    /** In place of a code, for a value that must meet every other. */
    public static final int ANY = Batch.UNBOUND;

    /** In place of a code, for an error, which equals nothing. */
    public static final int OF_ERROR = Integer.MIN_VALUE;

    private EqualityHash() {}

    /** By SPARQL's rules. A float equals each decimal that rounds to it, so it has no code. */
    public static int of(NodeValue value) {
        if (value.isNumber()) {
            if (TermKind.isNumber(TermKind.of(value))) {
                return of(value.getDouble());
            }
            return Double.isNaN(value.getDouble()) ? 0 : ANY;
        } else if (value.isDate() || value.isDateTime()) {
            return of(Membership.seconds(value));
        } else if (value.isString() || value.isLangString()) {
            return of(value.asNode().getLiteralLexicalForm());
        }
        return value.isIRI() || value.isBlank() ? narrowed(value.asNode().hashCode()) : 0;
    }

    /** By Cypher's rules. The function hashes what is neither a number nor a string. */
    public static int ofCyphers(Object value, ToIntFunction<Object> other) {
        if (value instanceof Number number) {
            return of(number.doubleValue());
        }
        return value instanceof String text ? of(text) : narrowed(other.applyAsInt(value));
    }

    /** Adding 0 turns -0 into 0. */
    static int of(double number) {
        return narrowed((int) HashCommon.murmurHash3(Double.doubleToLongBits(number + 0.0)));
    }

    static int of(String text) {
        return narrowed(text.hashCode());
    }

    private static int narrowed(int hash) {
        return (hash ^ (hash >>> 30)) & (Integer.MAX_VALUE >> 1);
    }
}
