package org.furql.internal.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Entries from a file or a pipe. The last needs no semicolon, and Ctrl-C ends the process. */
public final class Piped implements Entries {
    private final BufferedReader lines;

    public Piped(InputStream in) {
        lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    }

    @Override
    public Optional<Entry> next() throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            text.append(text.isEmpty() ? line.replaceFirst("^\\uFEFF", "") : line)
                    .append('\n');
            boolean mayEnd = line.contains(";") || line.strip().startsWith(":");
            if (mayEnd && new Entry(text.toString()).isComplete()) {
                break;
            }
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(new Entry(text.toString()));
    }

    @Override
    public void onInterrupt(Runnable action) {}

    @Override
    public boolean isInteractive() {
        return false;
    }

    @Override
    public void close() {}
}
