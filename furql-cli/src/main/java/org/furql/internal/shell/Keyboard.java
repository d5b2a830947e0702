package org.furql.internal.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Supplier;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Entries from a terminal, with editing, history, completion and highlighting. */
public final class Keyboard implements Entries {
    private final Terminal terminal;
    private final LineReader reader;

    /** The names are those that completion offers beside keywords and variables. */
    public Keyboard(Terminal terminal, Path history, Supplier<Collection<String>> names) {
        this.terminal = terminal;
        if (terminal.getWidth() == 0) {
            // Some containers and serial lines tell no size, and JLine would show no text.
            terminal.setSize(new Size(80, 24));
        }
        reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(new EntryParser())
                .completer(new Completion(names))
                .highlighter(new Colours())
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
                .variable(LineReader.SECONDARY_PROMPT_PATTERN, "  ...> ")
                .variable(LineReader.HISTORY_FILE, history)
                .build();
    }

    /** On this process's own terminal, if it has one. */
    public static Optional<Entries> open(Path history, Supplier<Collection<String>> names) throws IOException {
        try {
            return Optional.of(new Keyboard(
                    TerminalBuilder.builder().system(true).dumb(false).build(), history, names));
        } catch (IllegalStateException noTerminal) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Entry> next() {
        try {
            return Optional.of(new Entry(reader.readLine("furql> ")));
        } catch (UserInterruptException dropped) {
            return Optional.of(new Entry(""));
        } catch (EndOfFileException end) {
            return Optional.empty();
        }
    }

    @Override
    public void onInterrupt(Runnable action) {
        terminal.handle(Terminal.Signal.INT, signal -> action.run());
    }

    @Override
    public boolean isInteractive() {
        return true;
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
