package org.furql.internal.load;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.furql.internal.input.Input;
import org.furql.internal.input.Passes;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.statement.StatementNodes;
import org.furql.internal.store.DataError;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.FuzzyWriter;

/**
 * One reading of a load's files into a dataset. RDF is written as it is read, and a property graph when it is asked
 * for.
 */
final class LoadPass {
    private final Changes changes;
    private final LoadSettings settings;
    private final NamedDegrees degrees;
    private final FuzzyWriter writer;
    private final Optional<StatementNodes> statementNodes;
    private final ImportDispatcher dispatcher;
    private final Passes passes;

    /** The prefixes are those that the store has. */
    LoadPass(Changes changes, LoadSettings settings, Map<String, String> prefixes) {
        changes.expectMany();
        this.changes = changes;
        this.settings = settings;
        degrees = new NamedDegrees(settings);
        writer = new FuzzyWriter(changes, degrees);
        statementNodes =
                degrees.statements().map(vocabulary -> new StatementNodes(vocabulary, degrees, changes, writer));
        dispatcher = new ImportDispatcher(
                settings,
                prefixes,
                degrees,
                writer.degreeCounts(),
                statementNodes.isPresent() ? statementNodes.get()::add : writer::add,
                changes.room());
        passes = new Passes(settings.progress());
    }

    /**
     * Writes the RDF, and returns the readers of the property graph.
     *
     * @param first what an error about all the files calls them
     */
    List<PropertyGraphReader> read(List<Input> files, Optional<String> first) {
        changes.expectMany();
        if (!passes.over("Reading", files, dispatcher::read).contains(true) && first.isPresent()) {
            throw new DataError(first.get() + ": no file here holds a graph");
        }
        List<PropertyGraphReader> propertyGraph = dispatcher.propertyGraph(dispatcher.planTables(passes), passes);
        statementNodes.ifPresent(nodes -> nodes.finish().forEach(dispatcher::warn));
        return propertyGraph;
    }

    /** Works out the ends of ranges that are left to the data. It comes before anything is settled or written. */
    void fitRanges(List<PropertyGraphReader> propertyGraph) {
        if (settings.openRanges().isEmpty()) {
            return;
        }
        FitRanges ranges = new FitRanges(settings);
        writer.forEachReifier(reifier -> ranges.countReifier(reifier, degrees));
        passes.over("Finding the range", propertyGraph, PropertyGraphReader::input, file -> {
            ranges.countEdges(file, dispatcher.elementTerms());
            return file;
        });
        dispatcher.use(ranges.options(dispatcher::warn));
        changes.expectMany();
    }

    /** Gives each file's nodes and edges to a sink of its own. */
    void show(
            String step,
            List<PropertyGraphReader> propertyGraph,
            Function<ElementTerms.OfFile, PropertyGraphSink> sinks) {
        passes.over(step, propertyGraph, PropertyGraphReader::input, file -> {
            file.read(sinks.apply(dispatcher.elementTerms().of(file)));
            return file;
        });
    }

    /** Writes the property graph. The list is emptied. */
    RdfMapping write(List<PropertyGraphReader> propertyGraph) {
        changes.expectMany();
        RdfMapping mapping = new RdfMapping(writer, dispatcher.elementTerms(), changes.room());
        if (!propertyGraph.isEmpty()) {
            dispatcher.declareNaming();
            mapping.write(propertyGraph, passes);
        }
        return mapping;
    }

    NamedDegrees degrees() {
        return degrees;
    }

    FuzzyWriter writer() {
        return writer;
    }

    ImportDispatcher dispatcher() {
        return dispatcher;
    }
}
