package org.furql.internal.command;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.furql.Explanation;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.WrongCall;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code furql explain}. */
@Command(name = "explain", description = "Show a query's route, its plan and its flat SPARQL.")
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private QueryFlags flags = new QueryFlags();

    @Option(names = "--sparql", description = "Print only the flat SPARQL query.")
    private boolean onlySparql;

    @Option(
            names = "--analyze",
            description = "Run the query, and show each step's estimated rows, real rows and time.")
    private boolean analyzes;

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (analyzes && onlySparql) {
            throw new WrongCall("--analyze shows the plan, which --sparql leaves out; give one of them");
        }
        flags.with(terminal, query -> {
            Explanation explanation = analyzes ? query.analyze() : query.explain();
            terminal.print(onlySparql ? explanation.sparql().stripTrailing() + "\n" : text(explanation));
        });
        return 0;
    }

    static String text(Explanation explanation) {
        return "Route: " + explanation.route().name().toLowerCase(Locale.ROOT) + "\n\nPlan:\n"
                + explanation.plan().stripTrailing() + "\n\nFlat SPARQL:\n"
                + explanation.sparql().stripTrailing() + "\n";
    }
}
