package org.furql.internal.load;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.input.Input;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.statement.StatementVocabulary;
import org.furql.internal.store.Fz;
import org.furql.internal.store.Store;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.Fingerprint;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.Reifier;
import org.furql.internal.store.write.Removal;

/**
 * Takes out of the store what a load's files list, for {@code --delete}, or what they are to replace. Their RDF is
 * first loaded into a dataset of its own, which shows all the triples that it states, whichever way it states them.
 */
final class RemoveListed {
    private final Changes changes;
    private final LoadSettings settings;
    private final Removal removal;
    private final boolean deletes;
    private final List<String> warnings = new ArrayList<>();
    private final LongSet seen = new LongOpenHashSet();

    /** Of what is to be deleted, what the store does not have. */
    private long missing;

    RemoveListed(Changes changes, FuzzyWriter writer, LoadSettings settings) {
        this.changes = changes;
        this.settings = settings;
        this.removal = new Removal(changes, writer);
        this.deletes = settings.mode() == LoadSettings.Mode.DELETE;
    }

    /** Returns the warnings of the reading. See {@link LoadPass#read} for the arguments. */
    List<String> run(List<Input> files, Optional<String> first) {
        try (Store scratch = Store.inMemory()) {
            NamedDegrees degrees = Changes.atomically(scratch, listed -> read(listed, files, first));
            scratch.read(() -> {
                removeRdf(scratch.dataset(), degrees);
                return scratch;
            });
        }
        if (missing > 0) {
            warnings.add("edges, nodes and triples of the files that were not there to delete: " + missing);
        }
        return warnings;
    }

    private NamedDegrees read(Changes listed, List<Input> files, Optional<String> first) {
        LoadPass pass = new LoadPass(listed, settings, changes.prefixes());
        List<PropertyGraphReader> propertyGraph = pass.read(files, first);
        pass.writer().finish(settings.progress());
        ElementTerms terms = pass.dispatcher().elementTerms();
        // The nodes come last, so that an edge which goes with its node does not count as missing.
        List<Node> nodes = new ArrayList<>();
        pass.show("Removing", propertyGraph, file -> new PropertyGraphSink() {
            @Override
            public void node(Vertex node) {
                Node subject = file.nodeOf(node.id());
                if (deletes) {
                    nodes.add(subject);
                } else {
                    node.properties()
                            .keySet()
                            .forEach(key -> removal.values(
                                    terms.graph(), subject, terms.naming().name(key)));
                }
            }

            @Override
            public void edge(Edge edge) {
                List<Quad> quads = file.quads(edge).stream()
                        .filter(quad -> seen.add(Fingerprint.of(quad).low()))
                        .toList();
                missing += quads.isEmpty()
                                || quads.stream()
                                                .filter(removal::edges)
                                                .toList()
                                                .size()
                                        > 0
                        ? 0
                        : 1;
            }

            @Override
            public void denied(Edge edge) {
                if (!deletes) {
                    edge(edge);
                }
            }
        });
        missing += nodes.stream()
                .distinct()
                .filter(node -> !removal.node(terms.graph(), node))
                .toList()
                .size();
        Findings found = pass.dispatcher().findings();
        warnings.addAll(found.warnings());
        warnings.addAll(found.flaws());
        return pass.degrees();
    }

    /** The triples come before the parts of their reifiers, by which their degrees are found. */
    private void removeRdf(DatasetGraph listed, NamedDegrees degrees) {
        Predicate<Node> holdsDegrees =
                property -> degrees.holdsDegrees(property) || StatementVocabulary.definesDegrees(property);
        Predicate<Quad> ofReifier = quad -> Reifier.LINKS.stream()
                .anyMatch(link -> listed.contains(quad.getGraph(), quad.getSubject(), link, Node.ANY));
        Iter.filter(listed.find(), ofReifier.negate()).forEachRemaining(quad -> {
            if (!deletes) {
                removal.degreeSources(quad, holdsDegrees);
            }
            missing += removal.triple(quad) ? 0 : 1;
        });
        listed.find().forEachRemaining(quad -> {
            if (deletes && ofReifier.test(quad)) {
                removal.triple(quad);
            } else if (!deletes
                    && (holdsDegrees.test(quad.getPredicate())
                            || quad.getPredicate().equals(Fz.DEGREE))
                    && standsForStatements(quad, degrees)) {
                removal.values(quad.getGraph(), quad.getSubject(), quad.getPredicate());
            }
        });
    }

    /** Whether the quad's subject does in the store. A film's rating is no degree, even where an edge's is. */
    private boolean standsForStatements(Quad quad, NamedDegrees degrees) {
        return changes.describe(quad.getGraph(), quad.getSubject()).properties().keySet().stream()
                        .anyMatch(property -> Reifier.LINKS.contains(property)
                                || property.equals(Fz.DEGREE)
                                || degrees.marksStatements(property))
                || changes.dataset().containsGraph(quad.getSubject());
    }
}
