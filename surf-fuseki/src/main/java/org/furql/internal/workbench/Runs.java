package org.furql.internal.workbench;

import static jakarta.servlet.http.HttpServletResponse.SC_CONFLICT;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.furql.internal.endpoint.Refusal;

/** The runs under way, by the random names that their pages gave them. Safe to share between threads. */
final class Runs {
    private static final int MOST_EARLY = 1000;

    private final Map<String, Run> running = new HashMap<>();

    /** A cancellation has a connection of its own, and may overtake its run. */
    private final Set<String> early = new LinkedHashSet<>();

    synchronized void add(String name, Run run) {
        if (running.putIfAbsent(name, run) != null) {
            throw new Refusal(SC_CONFLICT, "another run has that name");
        }
        if (early.remove(name)) {
            run.cancel();
        }
    }

    synchronized void remove(String name) {
        running.remove(name);
    }

    synchronized void cancel(String name) {
        Run run = running.get(name);
        if (run != null) {
            run.cancel();
        } else if (early.add(name) && early.size() > MOST_EARLY) {
            early.remove(early.iterator().next());
        }
    }
}
