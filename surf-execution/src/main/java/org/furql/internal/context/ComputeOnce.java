package org.furql.internal.context;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.furql.internal.store.scan.GraphRef;

/**
 * What the first thread that needs it computes for all: the table of a hash join or the cache of a subplan, in one
 * graph.
 */
public final class ComputeOnce {
    private final IdentityHashMap<Object, Map<GraphRef, CompletableFuture<Object>>> results = new IdentityHashMap<>();

    /** The owner is a part of the plan. Other threads wait for the first, and get its failure too. */
    public <T> T get(Object owner, GraphRef graph, Class<T> type, Supplier<T> computation) {
        CompletableFuture<Object> own = new CompletableFuture<>();
        CompletableFuture<Object> earlier;
        synchronized (results) {
            earlier = results.computeIfAbsent(owner, absent -> new HashMap<>()).putIfAbsent(graph, own);
        }
        if (earlier == null) {
            try {
                own.complete(computation.get());
            } catch (RuntimeException | Error failure) {
                own.completeExceptionally(failure);
            }
        }
        try {
            return type.cast((earlier == null ? own : earlier).join());
        } catch (CompletionException failed) {
            throw ExceptionUtils.asRuntimeException(requireNonNull(failed.getCause()));
        }
    }
}
