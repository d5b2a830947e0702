package org.furql.internal.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.furql.Surf;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.WrongCall;
import org.furql.internal.output.InfoReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code furql info}. */
@Command(name = "info", description = "List the graphs, predicates, degrees, classes and properties in the data.")
final class InfoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Source source = new Source();

    InfoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (source.rereadsDegrees()) {
            throw new WrongCall(
                    "info shows a database's degrees as they are stored; the degree options go with --data");
        }
        try (Surf surf = source.open(terminal)) {
            terminal.print(InfoReport.text(new InfoReport(surf.info(), surf.profile(), surf.prefixes()).tables()));
        }
        return 0;
    }
}
