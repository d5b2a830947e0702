package org.furql.internal.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.furql.internal.input.Encoding;
import org.furql.internal.input.Input;
import org.furql.internal.input.Passes;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.Naming;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.Quantities;
import org.furql.internal.rdf.RdfReader;
import org.furql.internal.rdf.RdfSink;
import org.furql.internal.script.Scripts;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ValueExtent;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.write.DegreeCounts;
import org.furql.internal.store.write.Origin;
import org.furql.internal.store.write.ParsedQuad;
import org.furql.internal.table.Tables;

/**
 * Takes in the files of one load, wherever their triples go: it chooses the readers, and keeps prefixes and remarks.
 */
public final class ImportDispatcher implements RdfSink {
    private final LoadSettings settings;
    private final NamedDegrees namedDegrees;
    private final DegreeCounts degreeCounts;
    private final BiConsumer<ParsedQuad, Origin> quads;
    private final Naming naming;
    private final EdgeDegrees edgeDegrees;
    private final Quantities quantities;
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final Set<List<String>> declared = new LinkedHashSet<>();
    private final List<PropertyGraphReader> propertyGraph = new ArrayList<>();
    private final Tables tables;
    private final Room room;
    private boolean hasRdf;
    private final List<Input> scripts = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> flaws = new LinkedHashSet<>();
    private long flawCount;

    /** The quads are those of RDF files, and come as they are written. */
    public ImportDispatcher(
            LoadSettings settings,
            Map<String, String> knownPrefixes,
            NamedDegrees namedDegrees,
            DegreeCounts degreeCounts,
            BiConsumer<ParsedQuad, Origin> quads,
            Room room) {
        this.room = room;
        this.settings = settings;
        this.namedDegrees = namedDegrees;
        this.degreeCounts = degreeCounts;
        this.quads = quads;
        this.naming = new Naming(settings.base().orElse(Naming.DEFAULT_BASE));
        this.edgeDegrees = new EdgeDegrees(settings.degrees(), naming, degreeCounts);
        this.tables = new Tables(settings.tables(), warnings::add, this::prefix);
        this.quantities = new Quantities(settings.quantityProperty());
        quantities.spell(namedDegrees::readings);
        knownPrefixes.forEach(this::prefix);
    }

    public Tables tables() {
        return tables;
    }

    public ElementTerms elementTerms() {
        return new ElementTerms(settings.graph(), naming, settings.edges(), edgeDegrees, quantities);
    }

    /** The prefixes that queries have. */
    public Map<String, String> prefixes() {
        return prefixes;
    }

    /** Each prefix with each namespace that it has had, in the order met. */
    public List<List<String>> declarations() {
        return List.copyOf(declared);
    }

    /** Takes over the {@link #declarations} of another part of the load, which has told of their flaws. */
    public void adopt(List<List<String>> declarations) {
        declarations.forEach(each -> prefix(each.get(0), each.get(1)));
        flaws.clear();
        flawCount = 0;
    }

    /** Once all files have been read: finds what the columns of the tables are for, and returns those to be read. */
    public List<Input> planTables(Passes passes) {
        return tables.plan(passes, hasRdf || !propertyGraph.isEmpty() || !scripts.isEmpty());
    }

    /** The readers of the property graph, with these of its {@link #planTables planned} tables. */
    public List<PropertyGraphReader> propertyGraph(List<Input> tableFiles, Passes passes) {
        List<PropertyGraphReader> readers = new ArrayList<>(propertyGraph);
        readers.addAll(tables.open(tableFiles, passes, room));
        readers.addAll(Scripts.run(scripts, passes, warnings::add));
        return readers;
    }

    /** Takes the degree options again, with the ranges that had to be fitted to the data. */
    void use(DegreeOptions fitted) {
        namedDegrees.use(fitted);
        edgeDegrees.use(fitted);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Declares the prefixes of a property graph. */
    public void declareNaming() {
        prefix("", naming.base());
        prefix("node", naming.nodeNamespace());
    }

    /** What it has met so far. */
    public Findings findings() {
        DegreeOptions options = settings.degrees();
        PrefixMap names = PrefixMapFactory.create(prefixes);
        Map<String, ValueExtent> onReifiers = new LinkedHashMap<>();
        degreeCounts
                .numericProperties()
                .forEach((property, numbers) -> onReifiers.put(
                        Objects.requireNonNullElse(names.abbreviate(property.getURI()), property.getURI()), numbers));
        return new Findings(
                options.properties().values().stream()
                        .filter(name -> edgeDegrees.namesFound().contains(name)
                                || namedDegrees.readings(name).stream()
                                        .anyMatch(degreeCounts.propertiesRead()::contains))
                        .toList(),
                options.labels().stream()
                        .filter(label -> namedDegrees.sawLabel(label)
                                || edgeDegrees.labels().stream().anyMatch(label::equalsIgnoreCase))
                        .toList(),
                new LinkedHashMap<>(edgeDegrees.numericKeys()),
                onReifiers,
                quantities.wereFound(),
                degreeCounts.strayDegrees(),
                degreeCounts.clampedValues(),
                degreeCounts.tinyDegrees(),
                List.copyOf(warnings),
                List.copyOf(flaws),
                flawCount);
    }

    /** Reads an RDF file, or readies a property graph's. Returns whether the file was a graph. */
    public boolean read(Input input) throws IOException {
        Format format = format(input);
        if (format instanceof Format.Rdf rdf) {
            hasRdf = true;
            RdfReader reader = new RdfReader(input, rdf.lang(), settings.graph(), this);
            reader.read(settings.base().orElse(input.iri()));
            if (!reader.guessedTheEncoding()) {
                return true;
            }
        } else if (format instanceof Format.Table) {
            tables.add(input);
        } else if (format instanceof GraphFormat graph) {
            graph.open(
                    input, new GraphFormat.Context(tables, propertyGraph::add, room, settings.legacy(), warnings::add));
            if (!graph.isText()) {
                return true;
            }
        } else if (format instanceof Format.MappingMetadata) {
            tables.addMetadata(input);
            return false;
        } else if (format instanceof Format.Cypher) {
            scripts.add(input);
        } else if (format instanceof Format.Unsupported unsupported) {
            throw input.error("this is " + unsupported.description() + ", which cannot be loaded\n"
                    + "Save an ontology as RDF/XML or Turtle, and a table as xlsx or CSV.");
        } else if (input.isNamed()) {
            throw input.error("cannot tell the format of this file\n"
                    + "Name it with --syntax, or name an edge list's columns with --columns source,target");
        } else {
            warnings.add(input.name() + ": skipped, since it is no graph");
            return false;
        }
        warnIfGuessed(input, input.encoding());
        return true;
    }

    public void warnIfGuessed(Input input, Encoding encoding) {
        if (encoding.guessed()) {
            warnings.add(input.name() + ": not UTF-8, so read as " + encoding.charset()
                    + "; if its letters come out wrong, name its encoding with --encoding");
        }
    }

    /** {@code --syntax} is for the files that the user named, and for those in a folder that may be graphs. */
    public Format format(Input input) throws IOException {
        if (settings.format().isPresent() && input.isNamed()) {
            return settings.format().get();
        }
        Format detected = FormatDetection.of(input, settings.tables());
        boolean skipped = detected instanceof Format.Unknown && FormatDetection.isDocument(input);
        return skipped ? detected : settings.format().orElse(detected);
    }

    @Override
    public void quad(ParsedQuad quad, Origin origin) {
        quads.accept(quad, origin);
        if (quantities.areIn(quad.predicate().node())) {
            quads.accept(quad.withPredicate(Fz.QUANTITY), origin);
        }
    }

    /** The first meaning of a prefix stays, so that a load never changes what a working query asks. */
    @Override
    public void prefix(String name, String iri) {
        declared.add(List.of(name, iri));
        namedDegrees.declare(name, iri);
        quantities.spell(namedDegrees::readings);
        String kept = prefixes.putIfAbsent(name, iri);
        if (kept != null && !kept.equals(iri)) {
            flaw("in queries the prefix " + name + ": stays <" + kept + ">; a file also uses it for <" + iri + ">");
        }
    }

    @Override
    public void flaw(String warning) {
        if (!flaws.contains(warning) && ++flawCount <= Findings.FLAWS_SHOWN) {
            flaws.add(warning);
        }
    }
}
