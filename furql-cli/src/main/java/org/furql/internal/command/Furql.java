package org.furql.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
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

/**
 * The {@code furql} command. It ends with 0, with 1 for a bad query, bad data or a failed run, or with 2 for a wrong
 * call.
 */
@Command(
        name = "furql",
        description = "Fuzzy and quantified queries over RDF and property graphs.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Furql.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT)
public final class Furql {
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;

    private final Terminal terminal;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    private boolean debug;

    private Furql(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] arguments) {
        System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments));
    }

    /** Runs the command, and returns its exit status. */
    static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        Furql furql = new Furql(Terminal.of(in, out, err));
        try {
            int status = furql.commandLine().execute(arguments);
            if (status == 0) {
                furql.terminal.out().flush();
            }
            return status;
        } catch (IOException | RuntimeException | Error failure) {
            return furql.report(failure);
        }
    }

    private CommandLine commandLine() {
        return new CommandLine(this)
                .addSubcommand(new QueryCommand(terminal))
                .addSubcommand(new ExplainCommand(terminal))
                .addSubcommand(new LoadCommand(terminal))
                .addSubcommand(new ExportCommand(terminal))
                .addSubcommand(new UpdateCommand(terminal))
                .addSubcommand(new InfoCommand(terminal))
                .addSubcommand(new CompactCommand(terminal))
                .addSubcommand(new ShellCommand(terminal, this::describe))
                .addSubcommand(new ServeCommand(terminal))
                .addSubcommand(new CompletionCommand(terminal))
                .setOut(new PrintWriter(terminal.out(), false, StandardCharsets.UTF_8))
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(34)
                .setParameterExceptionHandler((wrong, arguments) -> reportWrongCall(wrong))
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

    private void describe(Throwable failure) {
        terminal.tell(message(failure));
        if (debug) {
            failure.printStackTrace(terminal.err());
        }
    }

    private String message(Throwable failure) {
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
            try (InputStream text = requireNonNull(Furql.class.getResourceAsStream("version.txt"))) {
                return new String[] {new String(text.readAllBytes(), StandardCharsets.UTF_8).strip()};
            }
        }
    }
}
