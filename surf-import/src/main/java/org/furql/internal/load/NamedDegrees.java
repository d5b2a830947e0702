package org.furql.internal.load;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.parser.FurqlParser;
import org.furql.internal.statement.Confidences;
import org.furql.internal.statement.StatementVocabulary;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.write.DegreeSource;

/**
 * The degree options as rules for RDF. A name in them is an IRI, a prefixed name, or a bare word under {@code :}. Files
 * may bind one prefix differently, and then a name stands for each of its readings.
 */
public final class NamedDegrees implements DegreeSource {
    private final StatementVocabulary statements;
    private final boolean readsStatementNodes;
    private DegreeOptions options;
    private final Map<String, Set<String>> namespaces = new HashMap<>();
    private final Map<Node, List<DegreeRule>> rules = new HashMap<>();
    private final Set<Node> properties = new HashSet<>();

    public NamedDegrees(LoadSettings settings) {
        this.options = settings.degrees();
        this.statements = new StatementVocabulary(settings.statementForms(), this::readings);
        this.readsStatementNodes = !settings.legacy().contains(LegacyRule.PLAIN_RDF);
        FurqlParser.BUILT_IN_PREFIXES.forEach(this::declare);
        settings.tables().prefixes().forEach(this::declare);
    }

    /** Takes the same options again, with the ranges that had to be fitted to the data. */
    void use(DegreeOptions fitted) {
        options = fitted;
        rules.clear();
    }

    /** Empty where only reifiers stand for statements. */
    Optional<StatementVocabulary> statements() {
        return readsStatementNodes ? Optional.of(statements) : Optional.empty();
    }

    @Override
    public boolean marksStatements(Node property) {
        return readsStatementNodes && statements.marks(property);
    }

    /** Whether the property may hold the confidence of a node that stands for a statement and is no reifier. */
    public boolean mayGradeStatementNodes(Node property) {
        return readsStatementNodes
                && (holdsDegrees(property)
                        || StatementVocabulary.definesDegrees(property)
                        || Confidences.isLikely(property.toString()));
    }

    void declare(String prefix, String namespace) {
        if (namespaces.computeIfAbsent(prefix, absent -> new LinkedHashSet<>()).add(namespace)) {
            options.properties().values().forEach(name -> properties.addAll(readings(name)));
            statements.spell();
        }
    }

    List<Node> readings(String name) {
        if (name.startsWith("<") && name.endsWith(">")) {
            return List.of(NodeFactory.createURI(name.substring(1, name.length() - 1)));
        }
        int colon = name.indexOf(':');
        Stream<String> expanded = namespaces.getOrDefault(name.substring(0, Math.max(0, colon)), Set.of()).stream()
                .map(namespace -> namespace + name.substring(colon + 1));
        return Stream.concat(expanded, Stream.of(name))
                .map(NodeFactory::createURI)
                .toList();
    }

    /** Whether some reifier was for a triple with this label. */
    boolean sawLabel(String label) {
        return readings(label).stream().anyMatch(rules::containsKey);
    }

    @Override
    public boolean holdsDegrees(Node property) {
        return properties.contains(property);
    }

    @Override
    public boolean rescalesStandardDegrees() {
        return !options.ranges().isEmpty();
    }

    @Override
    public List<DegreeRule> rulesFor(Node predicate) {
        return rules.computeIfAbsent(predicate, absent -> {
            Predicate<String> isLabel = label -> readings(label).contains(predicate);
            return options.property(isLabel).map(this::readings).orElse(List.of(Fz.DEGREE)).stream()
                    .map(property -> new DegreeRule(property, options.range(isLabel)))
                    .toList();
        });
    }
}
