package org.furql.internal.command;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.furql.Surf;
import org.furql.SurfExport;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.WrongCall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code furql export}. */
@Command(name = "export", description = "Write the data as RDF, GraphML or CSV.")
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "ttl, nt, trig, nq, graphml or csv. Default: the ending of --out, or else Turtle or TriG.")
    private SurfExport.@Nullable Format format;

    @Option(
            names = "--reification",
            paramLabel = "classic|rdf12",
            description = "How RDF ties degrees to triples. Default: as they are stored.")
    private SurfExport.@Nullable Reification reification;

    @Option(names = "--out", paramLabel = "PATH", description = "The file to write. Default: standard output.")
    private @Nullable Path out;

    @Mixin
    private Source source = new Source();

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (source.rereadsDegrees()) {
            throw new WrongCall(
                    "export writes a database's degrees as they are stored; the degree options go with --data");
        }
        Optional<Path> file =
                Optional.ofNullable(out).filter(path -> !path.toString().equals("-"));
        Optional<SurfExport.Format> chosen = Optional.ofNullable(format).or(() -> file.flatMap(SurfExport.Format::of));
        if (reification != null
                && chosen.filter(Set.of(SurfExport.Format.GRAPHML, SurfExport.Format.CSV)::contains)
                        .isPresent()) {
            throw new WrongCall("--reification goes with the formats ttl, nt, trig and nq");
        }
        try (Surf surf = source.open(terminal)) {
            SurfExport export = surf.export();
            chosen.ifPresent(export::format);
            Optional.ofNullable(reification).ifPresent(export::reification);
            file.map(export::to).orElseGet(() -> export.to(terminal.out())).forEach(terminal::warn);
        }
        return 0;
    }
}
