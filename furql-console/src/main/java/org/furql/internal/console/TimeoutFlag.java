package org.furql.internal.console;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The time limit of a command that has none by default. */
public final class TimeoutFlag {
    @Option(names = "--timeout", paramLabel = "S", description = "Give up after this many seconds.")
    private @Nullable Double seconds;

    /** Refuses a value that no run could use. */
    public void check() {
        if (seconds != null && !(seconds > 0 && seconds < 1e9)) {
            throw new WrongCall("--timeout takes a number of seconds above 0");
        }
    }

    public Optional<Duration> limit() {
        return Optional.ofNullable(seconds).map(given -> Duration.ofMillis((long) Math.ceil(given * 1000)));
    }
}
