package org.furql.internal.script;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.furql.internal.input.Input;
import org.furql.internal.input.Passes;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.cypher.syntax.Step;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.store.DataError;

/** The Cypher scripts of one load. They build one graph, so that one file can join the nodes of another. */
public final class Scripts {
    private Scripts() {}

    /** When a script runs, among several. */
    private enum Turn {
        STANDS_ALONE,
        ADDS_NODES,
        ADDS_EDGES,
        TIDIES_UP
    }

    /**
     * Runs the scripts, in an order that does not depend on the one given.
     *
     * @throws DataError at the first statement that cannot be read or run
     */
    public static List<PropertyGraphReader> run(List<Input> files, Passes passes, Consumer<String> warnings) {
        Map<Turn, List<Input>> turns = files.stream()
                .sorted(Comparator.comparing(Input::fileName).thenComparing(Input::name))
                .collect(Collectors.groupingBy(
                        file -> files.size() == 1 ? Turn.STANDS_ALONE : turn(new Script(file)),
                        TreeMap::new,
                        Collectors.toList()));
        ScriptGraph graph = new ScriptGraph();
        return passes.over(
                "Running scripts", turns.values().stream().flatMap(List::stream).toList(), file -> {
                    Script script = new Script(file);
                    script.run(graph, warnings);
                    return script;
                });
    }

    private static Turn turn(Script script) {
        Survey survey = new Survey();
        script.parse(survey);
        if (survey.addsNodes) {
            return survey.matches ? Turn.ADDS_NODES : Turn.STANDS_ALONE;
        }
        return survey.addsEdges ? Turn.ADDS_EDGES : Turn.TIDIES_UP;
    }

    private static final class Survey implements Consumer<Step> {
        private boolean matches;
        private boolean addsNodes;
        private boolean addsEdges;

        @Override
        public void accept(Step step) {
            if (step instanceof Clause.Match) {
                matches = true;
            } else if (step instanceof Clause.Create create) {
                create.paths().forEach(this::note);
            } else if (step instanceof Clause.Merge merge) {
                note(merge.path());
            } else if (step instanceof Clause.Foreach loop) {
                loop.body().forEach(this);
            }
        }

        private void note(Pattern path) {
            addsEdges |= !path.relationships().isEmpty();
            addsNodes |= path.relationships().isEmpty()
                    || path.nodes().stream()
                            .anyMatch(node -> !node.labels().isEmpty()
                                    || node.properties().isPresent());
        }
    }
}
