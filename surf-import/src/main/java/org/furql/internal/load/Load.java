package org.furql.internal.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.graphml.GraphmlReader;
import org.furql.internal.input.Input;
import org.furql.internal.input.Inputs;
import org.furql.internal.input.Passes;
import org.furql.internal.json.ApocJsonReader;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.Naming;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.Quantities;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.rdf.RdfReader;
import org.furql.internal.rdf.RdfSink;
import org.furql.internal.script.Scripts;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Fz;
import org.furql.internal.store.Store;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.Origin;
import org.furql.internal.table.Tables;

/** Loads files into a store, all or nothing. */
public final class Load implements RdfSink {
    private static final int FLAWS_SHOWN = 5;

    private final Changes changes;
    private final LoadSettings settings;
    private final NamedDegrees namedDegrees;
    private final Quantities quantities;
    private final FuzzyWriter writer;
    private final Map<String, String> prefixes;
    private final List<PropertyGraphReader> propertyGraph = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Tables tables;
    private final List<Input> scripts = new ArrayList<>();
    private long flaws;

    private Load(Changes changes, LoadSettings settings) {
        this.changes = changes;
        this.settings = settings;
        this.namedDegrees = new NamedDegrees(settings.degrees());
        this.writer = new FuzzyWriter(changes, namedDegrees);
        this.tables = new Tables(settings.tables(), warnings::add);
        this.prefixes = new HashMap<>(changes.prefixes());
        prefixes.forEach(namedDegrees::declare);
        this.quantities = new Quantities(settings.quantityProperty());
        quantities.spell(namedDegrees::readings);
    }

    /**
     * Loads files, folders and archives.
     *
     * @throws DataError at the first fault, with the store as it was
     */
    public static LoadCounts run(Store store, List<Path> paths, LoadSettings settings) {
        return run(paths, settings, write -> Changes.atomically(store, write));
    }

    /** As {@link #run(Store, List, LoadSettings)}, into a database that is made, in bulk, if it is absent. */
    public static LoadCounts run(Path database, List<Path> paths, LoadSettings settings) {
        return run(paths, settings, write -> Changes.atomically(database, settings.progress(), write));
    }

    private static LoadCounts run(
            List<Path> paths, LoadSettings settings, Function<Function<Changes, LoadCounts>, LoadCounts> atomically) {
        try (Inputs inputs = new Inputs(settings.encoding())) {
            paths.forEach(inputs::add);
            return atomically.apply(changes -> new Load(changes, settings).read(inputs.files(), paths));
        }
    }

    private LoadCounts read(List<Input> files, List<Path> paths) {
        Passes passes = new Passes(settings.progress());
        List<Boolean> graphs = passes.over("Reading", files, this::read);
        if (!graphs.contains(true) && !paths.isEmpty()) {
            throw new DataError(paths.get(0) + ": no file here holds a graph");
        }
        propertyGraph.addAll(passes.over("Checking tables", tables.files(), tables::open));
        propertyGraph.addAll(Scripts.run(scripts, passes, warnings::add));
        Naming naming = new Naming(settings.base().orElse(Naming.DEFAULT_BASE));
        EdgeDegrees edgeDegrees = new EdgeDegrees(settings.degrees(), naming, writer.tally());
        RdfMapping mapping =
                new RdfMapping(writer, settings.graph(), naming, settings.edges(), edgeDegrees, quantities);
        if (!propertyGraph.isEmpty()) {
            prefix("", naming.base());
            prefix("node", naming.nodeNamespace());
            mapping.write(propertyGraph, passes);
        }
        quantities.requireSome(edgeDegrees.numericKeys());
        writer.settle(settings.progress());
        if (changes.additions() == 0) {
            warnings.add("the files hold no triples");
        }
        if (flaws > FLAWS_SHOWN) {
            warnings.add("more flaws like these: " + (flaws - FLAWS_SHOWN));
        }
        warnings.addAll(new DegreeReview(
                        settings.degrees(),
                        namedDegrees,
                        edgeDegrees,
                        writer.tally(),
                        PrefixMapFactory.create(prefixes))
                .warnings());
        return new LoadCounts(
                changes.additions(),
                writer.tally(),
                mapping.edges(),
                mapping.crispEdges(),
                mapping.undeclaredNodes(),
                List.copyOf(warnings));
    }

    /** Reads an RDF file, or readies a property graph's. Returns whether the file was a graph. */
    private boolean read(Input input) throws IOException {
        Format format = format(input);
        if (format instanceof Format.Rdf rdf) {
            RdfReader reader = new RdfReader(input, rdf.lang(), settings.graph(), this);
            reader.read(settings.base().orElse(input.iri()));
            if (!reader.guessedTheEncoding()) {
                return true;
            }
        } else if (format instanceof Format.Table) {
            tables.add(input);
        } else if (format instanceof Format.Graphml) {
            propertyGraph.add(new GraphmlReader(input));
        } else if (format instanceof Format.ApocJson) {
            propertyGraph.add(new ApocJsonReader(input));
        } else if (format instanceof Format.Cypher) {
            scripts.add(input);
        } else if (format instanceof Format.Unsupported unsupported) {
            throw input.error("this is " + unsupported.description() + ", which cannot be loaded\n"
                    + "Save the graph as RDF, as GraphML, or as CSV with the columns source and target.");
        } else if (input.isNamed()) {
            throw input.error("cannot tell the format of this file\n"
                    + "Name it with --syntax, or name an edge list's columns with --columns source,target");
        } else {
            warnings.add(input.name() + ": skipped, since it is no graph");
            return false;
        }
        if (input.encoding().guessed()) {
            warnings.add(
                    input.name() + ": not UTF-8, so read as " + input.encoding().charset()
                            + "; if its letters come out wrong, name its encoding with --encoding");
        }
        return true;
    }

    /** {@code --syntax} is for the files that the user named, and for those in a folder that may be graphs. */
    private Format format(Input input) throws IOException {
        if (settings.format().isPresent() && input.isNamed()) {
            return settings.format().get();
        }
        Format detected = FormatDetection.of(input, settings.tables().columns());
        boolean skipped = detected instanceof Format.Unknown && FormatDetection.isDocument(input);
        return skipped ? detected : settings.format().orElse(detected);
    }

    @Override
    public void quad(Quad quad, Origin origin) {
        writer.add(quad, origin);
        if (quantities.areIn(quad.getPredicate())) {
            writer.add(Quad.create(quad.getGraph(), quad.getSubject(), Fz.QUANTITY, quad.getObject()), origin);
        }
    }

    /** The first meaning of a prefix stays, so that a load never changes what a working query asks. */
    @Override
    public void prefix(String name, String iri) {
        namedDegrees.declare(name, iri);
        quantities.spell(namedDegrees::readings);
        String kept = prefixes.putIfAbsent(name, iri);
        if (kept == null) {
            changes.addPrefix(name, iri);
        } else if (!kept.equals(iri)) {
            flaw("in queries the prefix " + name + ": stays <" + kept + ">; a file also uses it for <" + iri + ">");
        }
    }

    @Override
    public void flaw(String warning) {
        if (!warnings.contains(warning) && ++flaws <= FLAWS_SHOWN) {
            warnings.add(warning);
        }
    }
}
