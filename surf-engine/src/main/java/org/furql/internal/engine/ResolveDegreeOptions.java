package org.furql.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.Fz;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** Turns the degree options of a query into rules, and refuses a name that the data does not have. */
final class ResolveDegreeOptions {
    private final Storage storage;
    private final Supplier<Set<Node>> numericProperties;
    private final Map<String, String> prefixes;

    ResolveDegreeOptions(Storage storage, Map<String, String> prefixes, Supplier<Set<Node>> numericProperties) {
        this.numericProperties = numericProperties;
        this.storage = storage;
        this.prefixes = prefixes;
    }

    DegreeRules rules(Request request) {
        request.quantityProperty()
                .filter(name -> iri(name, prefixes).filter(this::occurs).isEmpty())
                .ifPresent(name -> {
                    throw nowhere("quantity", name, numericProperties.get());
                });
        DegreeOptions options = request.degrees();
        Map<Node, DegreeRule> byPredicate = new HashMap<>();
        for (String label : options.labels()) {
            Node predicate = iri(label, prefixes)
                    .filter(this::occurs)
                    .orElseThrow(() -> new DataError("a degree option names the label '" + label
                            + "', which no triple has as its predicate\nThe command 'info' lists the predicates."));
            byPredicate.put(predicate, rule(options, label::equals));
        }
        return new DegreeRules(rule(options, label -> false), byPredicate);
    }

    private DegreeRule rule(DegreeOptions options, Predicate<String> isLabel) {
        return new DegreeRule(options.property(isLabel).map(this::property).orElse(Fz.DEGREE), options.range(isLabel));
    }

    private Node property(String name) {
        Optional<Node> named = iri(name, prefixes).filter(this::occurs);
        if (named.isPresent()) {
            return named.get();
        }
        Set<Node> candidates = numericProperties.get();
        List<Node> alike = candidates.stream()
                .filter(candidate -> candidate.getLocalName().equalsIgnoreCase(name))
                .toList();
        if (alike.size() == 1) {
            return alike.get(0);
        }
        throw nowhere("degree", name, candidates);
    }

    private DataError nowhere(String kind, String name, Set<Node> candidates) {
        PrefixMap names = PrefixMapFactory.create(prefixes);
        String listed =
                candidates.stream().map(each -> NodeFmtLib.str(each, names)).collect(Collectors.joining(", "));
        return new DataError("the " + kind + " property '" + name + "' is found nowhere in the data\n"
                + (listed.isEmpty() ? "No reifier seems to hold a number." : "Reifiers hold numbers in: " + listed));
    }

    /** An IRI with or without its brackets, a prefixed name, or a bare word under the default prefix. */
    static Optional<Node> iri(String name, Map<String, String> prefixes) {
        if (name.startsWith("<") && name.endsWith(">")) {
            return Optional.of(NodeFactory.createURI(name.substring(1, name.length() - 1)));
        }
        int colon = name.indexOf(':');
        String namespace = prefixes.get(name.substring(0, Math.max(0, colon)));
        if (namespace != null && !name.startsWith("//", colon + 1)) {
            return Optional.of(NodeFactory.createURI(namespace + name.substring(colon + 1)));
        }
        return colon > 0 ? Optional.of(NodeFactory.createURI(name)) : Optional.empty();
    }

    private boolean occurs(Node predicate) {
        return storage.contains(GraphRef.DEFAULT, Node.ANY, predicate, Node.ANY)
                || storage.contains(GraphRef.UNION, Node.ANY, predicate, Node.ANY);
    }
}
