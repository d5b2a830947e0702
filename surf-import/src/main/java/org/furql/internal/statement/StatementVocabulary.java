package org.furql.internal.statement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.write.Reifier;

/**
 * The properties that show a node to stand for a statement. A user's names may mean more IRIs as prefixes are declared.
 */
public final class StatementVocabulary {
    static final Node SINGLETON_OF = NodeFactory.createURI(RDF.uri + "singletonPropertyOf");

    private static final String BIOLINK = "https://w3id.org/biolink/vocab/";
    private static final List<StatementForm> KNOWN = List.of(
            StatementForm.inNamespace(
                    "http://www.w3.org/2002/07/owl#", "annotatedSource", "annotatedProperty", "annotatedTarget"),
            StatementForm.inNamespace(BIOLINK, "subject", "predicate", "object"));
    private static final List<Node> NEGATIONS = List.of(
            NodeFactory.createURI(BIOLINK + "negated"),
            NodeFactory.createURI("https://w3id.org/sssom/predicate_modifier"));

    private final List<StatementForm> given;
    private final Function<String, List<Node>> readings;
    private final Set<Node> marks = new HashSet<>();

    /** The function gives the IRIs that a name stands for. */
    public StatementVocabulary(List<StatementForm> given, Function<String, List<Node>> readings) {
        this.given = given;
        this.readings = readings;
        marks.add(SINGLETON_OF);
        KNOWN.forEach(form -> marks.add(NodeFactory.createURI(StringUtils.strip(form.subject(), "<>"))));
        marks.addAll(Alignments.MARKS);
    }

    /** Reads the names under the prefixes so far. */
    public void spell() {
        given.forEach(form -> marks.addAll(readings.apply(form.subject())));
    }

    public boolean marks(Node property) {
        return marks.contains(property) || FuzzyOwl.isLabel(property);
    }

    /** Whether the property's own format makes its value a degree. */
    public static boolean definesDegrees(Node property) {
        return FuzzyOwl.isLabel(property) || Alignments.isMeasure(property);
    }

    /** Whether a node with this mark has its format's degree, which may be a default. */
    public static boolean needsNoConfidence(Node mark) {
        return FuzzyOwl.isLabel(mark) || Alignments.MARKS.contains(mark);
    }

    List<StatementForm> given() {
        return given;
    }

    /** The user's first. */
    Stream<StatementForm> forms() {
        return Stream.concat(given.stream(), KNOWN.stream());
    }

    /** The statements that the node gives in this form: none, or most often one. */
    List<Triple> statements(Reifier node, StatementForm form) {
        List<Node> predicates =
                form.fixed() ? readings.apply(form.predicate()).subList(0, 1) : values(node, form.predicate());
        List<Triple> triples = new ArrayList<>();
        for (Node subject : values(node, form.subject())) {
            for (Node predicate : predicates) {
                values(node, form.object()).forEach(object -> triples.add(Triple.create(subject, predicate, object)));
            }
        }
        return triples;
    }

    private List<Node> values(Reifier node, String name) {
        return readings.apply(name).stream()
                .flatMap(property -> node.values(property).stream())
                .toList();
    }

    /** Whether the node says, as Biolink or SSSOM does, that its statement does not hold. */
    static boolean isNegated(Reifier node) {
        return NEGATIONS.stream()
                .flatMap(property -> node.values(property).stream())
                .anyMatch(value -> value.isLiteral()
                        ? value.getLiteralLexicalForm().strip().matches("(?i)true|1|not")
                        : value.toString().matches(".*(NegatedPredicate|Not)"));
    }
}
