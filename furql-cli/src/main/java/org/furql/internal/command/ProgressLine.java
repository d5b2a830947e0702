package org.furql.internal.command;

import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.furql.LoadListener;
import org.furql.internal.console.Terminal;
import org.jspecify.annotations.Nullable;

/** Shows how far some work has come, on one line of a terminal that is cleared at the end. Short work shows none. */
final class ProgressLine implements LoadListener, AutoCloseable {
    private static final int WIDTH = 72;

    private final Terminal terminal;
    private final long firstShown;
    private String step = "";
    private Line line = new Line();
    private @Nullable ProgressBar bar;

    ProgressLine(Terminal terminal) {
        this(terminal, Duration.ofSeconds(1));
    }

    ProgressLine(Terminal terminal, Duration delay) {
        this.terminal = terminal;
        this.firstShown = System.nanoTime() + delay.toNanos();
    }

    @Override
    public void advanced(String current, long done, long total) {
        if (!terminal.isWatched() || System.nanoTime() - firstShown < 0) {
            return;
        }
        if (bar == null || !current.equals(step)) {
            close();
            step = current;
            line = new Line();
            bar = new ProgressBarBuilder()
                    .setTaskName(current)
                    .setInitialMax(100)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(line)
                    .build();
        }
        bar.stepTo(100 * done / Math.max(1, total));
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            line.close();
            bar = null;
        }
    }

    /** The library draws from a thread of its own, which may come once more after the end. */
    private final class Line implements ProgressBarConsumer {
        private boolean closed;

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String text) {
            if (!closed) {
                terminal.err().append('\r').append(text).flush();
            }
        }

        @Override
        public synchronized void close() {
            accept(" ".repeat(WIDTH) + "\r");
            closed = true;
        }
    }
}
