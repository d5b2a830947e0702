package org.furql.internal.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.shared.JenaException;
import org.furql.SurfException;
import org.furql.internal.store.DataError;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** A program with commands. It ends with 0, with 1 for a bad query, bad data or a failed run, or 2 for a wrong call. */
@Command(
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Program.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT)
public abstract class Program {
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;

    private final Terminal terminal;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    private boolean debug;

    /** Marks a command that looks at the options of the others. */
    public interface AboutAllCommands {}

    protected Program(Terminal terminal) {
        this.terminal = terminal;
    }

    protected abstract List<Object> commands(Terminal streams);

    /** Runs the command that the arguments name, and returns the exit status. */
    public final int execute(String... arguments) {
        try {
            int status = commandLine(arguments).execute(arguments);
            if (status == 0) {
                terminal.out().flush();
            }
            return status;
        } catch (IOException | RuntimeException | Error failure) {
            return report(failure);
        }
    }

    private CommandLine commandLine(String... arguments) {
        CommandLine line = new CommandLine(this);
        List<Object> all = commands(terminal);
        // Reading a command's options takes time, so only the one that is called for is read.
        List<Object> called = all.stream()
                .filter(command -> arguments.length > 0
                        && !(command instanceof AboutAllCommands)
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(arguments[0]))
                .toList();
        (called.isEmpty() ? all : called).forEach(line::addSubcommand);
        return line.setOut(new PrintWriter(terminal.out(), false, StandardCharsets.UTF_8))
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(34)
                .setParameterExceptionHandler((wrong, given) -> reportWrongCall(wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> failure instanceof WrongCall
                        ? reportWrongCall(new ParameterException(command, failure.getMessage()))
                        : report(failure));
    }

    private int reportWrongCall(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        String name = command.getCommandSpec().qualifiedName();
        if (command.getParent() == null && !(wrong instanceof UnmatchedArgumentException)) {
            command.usage(terminal.err());
            return WRONG_CALL;
        }
        terminal.tell(name + ": " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, terminal.err());
        terminal.tell("See '" + name + " --help'.");
        return WRONG_CALL;
    }

    private int report(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Terminal.OutputFailure output && output.isClosedPipe()) {
                return 0;
            }
        }
        describe(failure);
        return FAILED;
    }

    protected final void describe(Throwable failure) {
        terminal.tell(message(failure));
        if (debug) {
            failure.printStackTrace(terminal.err());
        }
    }

    protected String message(Throwable failure) {
        if (failure instanceof SurfException || failure instanceof DataError) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof QueryCancelledException) {
            return "furql: the query timed out; --timeout sets the limit, in seconds";
        }
        if (failure instanceof Terminal.OutputFailure) {
            return "furql: cannot write the results: " + failure.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            return "furql: out of memory\nGive Java more, as in JVM_ARGS=-Xmx8g, or load the data into a database.";
        }
        if (failure instanceof StackOverflowError) {
            return "furql: the query or the data is nested too deeply";
        }
        if (failure instanceof JenaException && failure.getMessage() != null) {
            return "furql: " + failure.getMessage();
        }
        return "furql: " + failure + (debug ? "" : "\n--debug shows where it failed.");
    }

    /** The version that the build wrote into a resource. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream text = requireNonNull(Program.class.getResourceAsStream("version.txt"))) {
                return new String[] {new String(text.readAllBytes(), StandardCharsets.UTF_8).strip()};
            }
        }
    }
}
