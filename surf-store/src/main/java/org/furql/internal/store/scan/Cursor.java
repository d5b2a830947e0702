package org.furql.internal.store.scan;

/** Steps through triples. A triple that is in several graphs may come once for each. */
public interface Cursor extends AutoCloseable {
    /**
     * Moves to the next triple, and tells whether there is one.
     *
     * @throws QueryCancelledException once the query is cancelled
     */
    boolean next();

    long subject();

    long predicate();

    long object();

    @Override
    void close();
}
