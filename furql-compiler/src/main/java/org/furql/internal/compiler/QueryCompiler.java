package org.furql.internal.compiler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Distribution;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Interpretation;

/** The compiler's entry point. */
public final class QueryCompiler {
    private QueryCompiler() {}

    /**
     * Compiles a query.
     *
     * @param parameters terms that take the place of variables
     * @param interpretation for the statements that name none
     * @param quantityProperty where cheapest paths read quantities
     * @throws QueryError if a name, a breakpoint or a variable's scope is wrong
     */
    public static CompiledQuery compile(
            QueryTree tree, Map<Var, Node> parameters, Interpretation interpretation, Node quantityProperty) {
        return compile(
                tree,
                data -> new Translation(tree.prologue(), parameters, interpretation, quantityProperty, data),
                Optional.empty());
    }

    private static CompiledQuery compile(
            QueryTree tree,
            Function<Optional<Distribution.Source>, Translation> start,
            Optional<Distribution.Source> data) {
        Translation translation = start.apply(data);
        TranslateSelection selection = new TranslateSelection(translation, tree.selection());
        QueryTree.Form form = tree.form();
        if (tree.prologue().quality().isPresent() && !(form instanceof QueryTree.Select)) {
            throw translation.error(
                    tree.prologue().quality().get().span(), "QTAWARE adds columns, so it goes with SELECT", "");
        }
        Plan.Select plan;
        if (form instanceof QueryTree.Construct construct) {
            List<Triple> template =
                    construct.template().stream().map(translation::triple).toList();
            form = new QueryTree.Construct(template);
            plan = selection.keepingAll();
        } else if (form instanceof QueryTree.Modify modify) {
            UnaryOperator<List<Quad>> filled = quads -> quads.stream()
                    .map(quad -> Quad.create(translation.node(quad.getGraph()), translation.triple(quad.asTriple())))
                    .toList();
            form = new QueryTree.Modify(filled.apply(modify.deleted()), filled.apply(modify.inserted()));
            plan = selection.keepingAll();
        } else if (form instanceof QueryTree.Describe describe) {
            plan = selection.keepingAll();
            List<Node> targets = describe.targets().isEmpty() ? List.copyOf(plan.columns()) : describe.targets();
            form = new QueryTree.Describe(
                    targets.stream().map(translation::node).toList());
        } else {
            plan = form instanceof QueryTree.Ask ? selection.asTest() : selection.asQuery();
        }
        return new CompiledQuery(
                tree.prologue(),
                translation.logic(),
                tree.from(),
                tree.fromNamed(),
                form,
                plan,
                Optional.empty(),
                plan.columns(),
                translation.degreeColumn(),
                translation.services(),
                translation.parameters(),
                Optional.empty(),
                translation.fitter().fitting(values -> compile(tree, start, Optional.of(values))),
                translation.warnings());
    }
}
