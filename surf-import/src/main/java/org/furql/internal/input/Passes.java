package org.furql.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.furql.internal.store.Progress;

/** Reads files one after the other, and reports how many of their bytes are done. */
public record Passes(Progress progress) {
    /** What a pass does with one file. */
    @FunctionalInterface
    public interface Reading<T, R> {
        R read(T file) throws IOException;
    }

    public <R> List<R> over(String step, List<Input> files, Reading<Input, R> reading) {
        return over(step, files, file -> file, reading);
    }

    /** What the reading gave for each file. */
    public <T, R> List<R> over(String step, List<T> files, Function<T, Input> inputOf, Reading<T, R> reading) {
        long total = files.stream().map(inputOf).mapToLong(Input::size).sum();
        long done = 0;
        List<R> results = new ArrayList<>();
        for (T file : files) {
            Input input = inputOf.apply(file);
            long before = done;
            input.watch(position -> progress.report(step, before + position, total));
            try {
                results.add(reading.read(file));
            } catch (IOException e) {
                throw input.unreadable(e);
            }
            done += input.size();
        }
        return results;
    }
}
