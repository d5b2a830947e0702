package org.furql.internal.command;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.furql.internal.console.Program;
import org.furql.internal.console.Terminal;
import picocli.CommandLine.Command;

/** The {@code furql} command. */
@Command(name = "furql", description = "Fuzzy and quantified queries over RDF and property graphs.")
public final class Furql extends Program {
    private Furql(Terminal terminal) {
        super(terminal);
    }

    public static void main(String[] arguments) {
        System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments));
    }

    /** Runs the command, and returns its exit status. */
    static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        return new Furql(Terminal.of(in, out, err)).execute(arguments);
    }

    @Override
    protected List<Object> commands(Terminal terminal) {
        return List.of(
                new QueryCommand(terminal),
                new ExplainCommand(terminal),
                new LoadCommand(terminal),
                new ExportCommand(terminal),
                new UpdateCommand(terminal),
                new InfoCommand(terminal),
                new SummarizeCommand(terminal),
                new CompactCommand(terminal),
                new ShellCommand(terminal, this::describe),
                new ServeCommand(terminal),
                new McpCommand(terminal),
                new CompletionCommand(terminal));
    }
}
