package org.furql;

/** Is told how far a load has come, many times a second, on the thread that loads. */
@FunctionalInterface
public interface LoadListener {
    /**
     * A step has done so much of its total. Throwing stops the load, and nothing is stored.
     *
     * @param step a few words to show, such as "Reading"; which steps there are may change
     */
    void advanced(String step, long done, long total);
}
