package org.furql.internal.console;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.SurfQuery;
import org.furql.internal.engine.Resources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a query may take of this machine. */
public final class ResourceFlags {
    private static final Pattern SIZE =
            Pattern.compile("(\\d{1,15}(?:\\.\\d{1,3})?) ?(?:([kmgt])i?)?b?", Pattern.CASE_INSENSITIVE);

    @Option(names = "--threads", paramLabel = "N", description = "The most threads for one query (one for each core).")
    private @Nullable Integer threads;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            description =
                    "The memory for one query's rows, as in 200m or 2g; more spills to disk (a third of the heap).")
    private @Nullable String memory;

    /** Refuses the values that no query could use, before any data is read. */
    public void check() {
        ImportFlags.apply("--threads", threads, count -> new Resources(count, OptionalLong.empty()));
        ImportFlags.apply("--memory", memory, size -> new Resources(1, OptionalLong.of(bytes(size))));
    }

    public void applyTo(SurfQuery query) {
        ImportFlags.apply("--threads", threads, query::threads);
        ImportFlags.apply("--memory", memory, size -> query.memory(bytes(size)));
    }

    /** The units are those of Java's -Xmx, each 1024 times the last. */
    static long bytes(String size) {
        Matcher parts = SIZE.matcher(size.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("'" + size + "' is no size, such as 200m or 2g");
        }
        int power =
                parts.group(2) == null ? 0 : 1 + "kmgt".indexOf(parts.group(2).toLowerCase(Locale.ROOT));
        return (long) (Double.parseDouble(parts.group(1)) * Math.pow(1024, power));
    }
}
