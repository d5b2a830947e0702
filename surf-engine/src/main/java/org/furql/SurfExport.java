package org.furql;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOConsumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.riot.Lang;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.export.CsvExport;
import org.furql.internal.export.GraphmlExport;
import org.furql.internal.export.Losses;
import org.furql.internal.export.RdfExport;
import org.furql.internal.export.WholeFile;
import org.furql.internal.store.Store;
import org.furql.internal.store.index.InColumns;

/**
 * An export of a dataset, to be given its options and written. It sees one state of the data. Each way of writing
 * returns warnings about what the format cannot hold, and none if it holds everything.
 *
 * <pre>{@code
 * List<String> warnings = surf.export().to(Path.of("graph.graphml"));
 * }</pre>
 */
public final class SurfExport {
    private final Store store;
    private Optional<Format> format = Optional.empty();
    private RdfExport.Links links = RdfExport.Links.AS_STORED;

    /** What to write. Each is named for its files' ending. */
    public enum Format {
        /** Turtle. */
        TTL,
        /** N-Triples. */
        NT,
        /** TriG, which also holds named graphs. */
        TRIG,
        /** N-Quads, which also holds named graphs. */
        NQ,
        /** The default graph as a property graph, with degrees as {@code fdegree}. */
        GRAPHML,
        /** The same as one table, in which no text can run as a spreadsheet's formula. */
        CSV;

        /** The format that a file's ending names, before any {@code .gz}. */
        public static Optional<Format> of(Path file) {
            String name = file.toString().replaceFirst("\\.gz$", "").toUpperCase(Locale.ROOT);
            return Stream.of(values())
                    .filter(format -> name.endsWith("." + format.name()))
                    .findFirst();
        }
    }

    /** How RDF ties a degree to its triple. */
    public enum Reification {
        /** By {@code rdf:subject}, {@code rdf:predicate} and {@code rdf:object}, which every tool reads. */
        CLASSIC,
        /** By {@code rdf:reifies} and a triple term. */
        RDF12
    }

    SurfExport(Store store) {
        this.store = store;
    }

    /** By default the file's ending tells; failing that it is Turtle, or TriG where there are named graphs. */
    public SurfExport format(Format format) {
        this.format = Optional.of(format);
        return this;
    }

    /** For the RDF formats. By default each reifier is written as it is stored. */
    public SurfExport reification(Reification reification) {
        this.links = reification == Reification.CLASSIC ? RdfExport.Links.CLASSIC : RdfExport.Links.RDF12;
        return this;
    }

    /**
     * Writes a file, which takes the place of an earlier one only when it is complete. A name that ends in {@code .gz}
     * is compressed. In a folder, the file is called {@code graph}, with the format's ending.
     *
     * @throws SurfException if the file cannot be written
     */
    public List<String> to(Path path) {
        boolean folder = Files.isDirectory(path);
        return export(
                path.toString(),
                folder ? Optional.empty() : Format.of(path),
                (chosen, content) -> WholeFile.write(
                        folder ? path.resolve("graph." + chosen.name().toLowerCase(Locale.ROOT)) : path, content));
    }

    /**
     * Writes to the stream, and leaves it open.
     *
     * @throws SurfException if the stream fails
     */
    public List<String> to(OutputStream out) {
        return export("export", Optional.empty(), (chosen, content) -> content.accept(out));
    }

    private List<String> export(
            String name, Optional<Format> implied, IOBiConsumer<Format, IOConsumer<OutputStream>> destination) {
        return Failures.translating(() -> store.read(() -> {
            DatasetGraph dataset = store.dataset();
            Format chosen = format.or(() -> implied)
                    .orElseGet(() -> Iter.count(dataset.listGraphNodes()) > 0 ? Format.TRIG : Format.TTL);
            Losses losses = new Losses();
            try {
                destination.accept(chosen, out -> write(dataset, chosen, out, losses));
            } catch (IOException e) {
                throw new SurfException(name + ": cannot write it: " + obstacle(e), e);
            }
            return losses.warnings();
        }));
    }

    private void write(DatasetGraph dataset, Format chosen, OutputStream out, Losses losses) throws IOException {
        switch (chosen) {
            case TTL -> RdfExport.write(dataset, Lang.TURTLE, links, out, losses);
            case NT -> RdfExport.write(dataset, Lang.NTRIPLES, links, out, losses);
            case TRIG -> RdfExport.write(dataset, Lang.TRIG, links, out, losses);
            case NQ -> RdfExport.write(dataset, Lang.NQUADS, links, out, losses);
            case GRAPHML -> InColumns.read(dataset, view -> GraphmlExport.write(view, out, losses));
            case CSV -> InColumns.read(dataset, view -> CsvExport.write(view, out, losses));
        }
    }

    private static String obstacle(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(
                failure instanceof FileSystemException refusal ? refusal.getReason() : failure.getMessage());
    }
}
