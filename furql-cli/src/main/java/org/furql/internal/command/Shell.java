package org.furql.internal.command;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.shared.JenaException;
import org.furql.Interpretation;
import org.furql.Surf;
import org.furql.SurfException;
import org.furql.SurfQuery;
import org.furql.internal.console.FinishedResult;
import org.furql.internal.console.RequestText;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.WrongCall;
import org.furql.internal.output.ResultFormat;
import org.furql.internal.results.ShortNames;
import org.furql.internal.shell.Directive;
import org.furql.internal.shell.Entries;
import org.furql.internal.shell.Entry;
import org.jspecify.annotations.Nullable;

/** Carries out the shell's entries, and keeps what they set. */
final class Shell {
    private static final Pattern CELL =
            Pattern.compile("\\s*+([^\\s=]++)=((?:\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+'|\\S)++)");

    private final QueryOptions options;
    private final Terminal terminal;
    private final Consumer<Throwable> reporter;
    private final Map<String, String> declarations = new LinkedHashMap<>();
    private Surf surf;
    private ResultFormat format = ResultFormat.TEXT;
    private @Nullable Interpretation interpretation;
    private @Nullable List<String> predicates;
    private String lastQuery = "";
    private volatile @Nullable SurfQuery running;
    private volatile boolean interrupted;

    Shell(Surf surf, QueryOptions options, Terminal terminal, Consumer<Throwable> reporter) {
        this.surf = surf;
        this.options = options;
        this.terminal = terminal;
        this.reporter = reporter;
        declarations.putAll(new Entry(options.terms()).declarations());
    }

    /** Goes on after an entry has failed, and tells whether none did. */
    boolean run(Entries entries) throws IOException {
        entries.onInterrupt(this::interrupt);
        if (entries.isInteractive()) {
            terminal.tell("End a query with ';'. :help lists the commands, and Ctrl-D leaves.");
        }
        boolean sound = true;
        for (Optional<Entry> entry = entries.next(); entry.isPresent(); entry = entries.next()) {
            if (entry.get().command().flatMap(Directive::named).equals(Optional.of(Directive.QUIT))) {
                break;
            }
            sound &= attempt(entry.get());
            terminal.out().flush();
        }
        return sound;
    }

    /** The declared names and the data's predicates, which are looked up once. Another store's are not asked for. */
    Collection<String> names() {
        if (predicates == null) {
            ShortNames names = new ShortNames(surf.prefixes());
            predicates = options.isRemote()
                    ? List.of()
                    : surf.info().predicates().stream()
                            .map(each -> names.of(each.predicate()))
                            .toList();
        }
        return Stream.concat(declarations.keySet().stream().filter(name -> !name.isEmpty()), predicates.stream())
                .toList();
    }

    private ResultFormat formatOfReasons() {
        return format.holdsReasons() ? format : ResultFormat.TEXT;
    }

    private void interrupt() {
        interrupted = true;
        Optional.ofNullable(running).ifPresent(SurfQuery::cancel);
    }

    private boolean attempt(Entry entry) throws IOException {
        interrupted = false;
        try {
            carryOut(entry);
            return true;
        } catch (QueryCancelledException stopped) {
            terminal.out().flush();
            terminal.tell("\nCancelled.");
        } catch (WrongCall wrong) {
            terminal.tell(String.valueOf(wrong.getMessage()));
        } catch (SurfException | JenaException failure) {
            reporter.accept(failure);
        } finally {
            running = null;
        }
        return false;
    }

    private void carryOut(Entry entry) throws IOException {
        Optional<String> command = entry.command();
        if (command.isPresent()) {
            obey(
                    Directive.named(command.get())
                            .orElseThrow(
                                    () -> new WrongCall("there is no command " + command.get() + "; :help lists them")),
                    entry.operand());
        } else if (!entry.declarations().isEmpty()) {
            surf = surf.withTerms(entry.operand(), "shell");
            declarations.putAll(entry.declarations());
        } else if (!entry.operand().isEmpty()) {
            FinishedResult.of(query(entry.operand()), format, false).write(new Interruptible());
        }
    }

    private void obey(Directive directive, String operand) throws IOException {
        switch (directive) {
            case TERMS ->
                terminal.print(
                        declarations.isEmpty()
                                ? "None yet. Try: DEFINEASC recent AS (2018, 2023);\n"
                                : String.join("\n", declarations.values()) + "\n");
            case EXPLAIN -> terminal.print(ExplainCommand.text(query(operand).explain()));
            case WHY ->
                FinishedResult.of(query(operand), formatOfReasons(), true).write(new Interruptible());
            case WHY_NOT ->
                FinishedResult.whyNot(query(""), answer(operand), formatOfReasons())
                        .write(new Interruptible());
            case INTERPRETATION ->
                interpretation = Stream.of(Interpretation.values())
                        .filter(each -> each.name().equalsIgnoreCase(operand))
                        .findFirst()
                        .orElseThrow(() -> new WrongCall(":interpretation takes zadeh, owa or decomposition"));
            case RESULTS ->
                format = ResultFormat.named(operand)
                        .orElseThrow(() -> new WrongCall(":results takes one of " + ResultFormat.names(any -> true)));
            default ->
                terminal.print("A query ends with ';'. Declarations and prefixes that are entered alone last.\n"
                        + Directive.help());
        }
    }

    /** A term may have spaces inside its quotes. */
    private static Map<String, String> answer(String operand) {
        Map<String, String> terms = new LinkedHashMap<>();
        Matcher cell = CELL.matcher(operand);
        int end = 0;
        for (; cell.region(end, operand.length()).lookingAt(); end = cell.end()) {
            terms.put(cell.group(1), cell.group(2));
        }
        if (terms.isEmpty() || !operand.substring(end).isBlank()) {
            throw new WrongCall(":why-not takes columns with their terms, as in :why-not b=:bob");
        }
        return terms;
    }

    /** An empty text stands for the last query. */
    private SurfQuery query(String text) {
        lastQuery = text.isEmpty() ? lastQuery : text;
        if (lastQuery.isEmpty()) {
            throw new WrongCall("there is no query yet; write one after the command");
        }
        SurfQuery query = options.query(surf, new RequestText(lastQuery, "query", Optional.empty()), terminal);
        Optional.ofNullable(interpretation).ifPresent(query::interpretation);
        running = query;
        if (interrupted) {
            query.cancel();
        }
        return query;
    }

    /** Lets Ctrl-C end a long result too. */
    private final class Interruptible extends FilterOutputStream {
        Interruptible() {
            super(terminal.out());
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (interrupted) {
                throw new QueryCancelledException();
            }
            out.write(bytes, offset, length);
        }
    }
}
