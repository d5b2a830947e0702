package org.furql.internal.update;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.update.UpdateRequest;
import org.furql.internal.engine.Answers;
import org.furql.internal.engine.Evaluation;
import org.furql.internal.engine.Prepared;
import org.furql.internal.engine.ResultGraph;
import org.furql.internal.parser.GradedUpdates;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.UpdateTarget;

/**
 * Runs an update, whose operations are SPARQL's own or have INSERT GRADED. Each sees what those before it have written.
 */
public final class Updates {
    /** Each graded operation is parsed in a copy of the whole text, and reads the data anew. */
    private static final int MOST_GRADED = 200;

    private final Changes changes;
    private final Runner runner;

    /** Runs the two kinds of operation, under the caller's options and limits. */
    public interface Runner {
        void runPlain(UpdateRequest operations);

        /** Compiles a graded operation as a query, and gives the outcome of the work on it. */
        <T> T withGraded(SourceText text, String base, Map<String, String> prefixes, Function<Prepared, T> work);
    }

    public Updates(Changes changes, Runner runner) {
        this.changes = changes;
        this.runner = runner;
    }

    /**
     * Runs all operations.
     *
     * @throws QueryError if the text is no update, or is past a limit
     */
    public void run(SourceText source, String firstBase, Map<String, String> firstPrefixes) {
        List<GradedUpdates.Section> sections = GradedUpdates.sections(source);
        if (sections.stream().filter(GradedUpdates.Section::graded).count() > MOST_GRADED) {
            throw source.error(
                    new Span(0, 0), "the update has more than " + MOST_GRADED + " graded operations", "Split it.");
        }
        String base = firstBase;
        Map<String, String> prefixes = firstPrefixes;
        for (GradedUpdates.Section section : sections) {
            SourceText text = source.only(section.span());
            if (section.graded()) {
                Prologue prologue = runner.withGraded(text, base, prefixes, this::runGraded);
                base = prologue.base();
                prefixes = prologue.prefixes();
            } else {
                UpdateRequest operations = UpdateParser.parse(text, base, prefixes);
                runner.runPlain(operations);
                base = Objects.toString(operations.getBaseURI(), base);
                prefixes = operations.getPrefixMapping().getNsPrefixMap();
            }
        }
    }

    private Prologue runGraded(Prepared operation) {
        QueryTree.Modify templates = (QueryTree.Modify) operation.compiled().form();
        Answers rows = operation.evaluate(Evaluation::answers);
        Set<Node> reifiers = ResultGraph.reifiersOf(
                templates.inserted().stream().map(Quad::asTriple).toList());
        Set<Quad> deleted = new LinkedHashSet<>();
        Set<Quad> annotations = new LinkedHashSet<>();
        Map<Quad, Double> graded = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            Binding values = rows.binding(row).build();
            double degree = rows.degree(row);
            Map<Node, Node> blanks = new HashMap<>();
            templates.deleted().forEach(pattern -> quad(pattern, values, blanks).ifPresent(deleted::add));
            for (Quad pattern : templates.inserted()) {
                quad(pattern, values, blanks)
                        .ifPresent(
                                reifiers.contains(pattern.getSubject())
                                        ? annotations::add
                                        : quad -> graded.merge(stored(quad), degree, Math::max));
            }
        }
        UpdateTarget.write(changes, deleted, annotations, graded);
        return operation.compiled().prologue();
    }

    private static Optional<Quad> quad(Quad pattern, Binding values, Map<Node, Node> blanks) {
        return Optional.of(Var.lookup(values::get, pattern.getGraph()))
                .filter(graph -> graph.isURI() || graph.isBlank())
                .flatMap(graph -> ResultGraph.instantiate(pattern.asTriple(), values, blanks)
                        .map(triple -> Quad.create(graph, triple)));
    }

    /** Two spellings of a number may be one triple to the store. */
    private Quad stored(Quad quad) {
        return Quad.create(quad.getGraph(), quad.getSubject(), quad.getPredicate(), changes.stored(quad.getObject()));
    }
}
