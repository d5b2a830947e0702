package org.furql.internal.compiler;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.Selection;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Variables;

/** The variables that are in scope after a pattern (SPARQL 1.1, section 18.2.1), in the order of the text. */
final class InScope {
    private InScope() {}

    static Set<Var> of(Pattern pattern) {
        Set<Var> variables = new LinkedHashSet<>();
        add(pattern, variables);
        variables.removeIf(variable -> !Var.isNamedVar(variable));
        return variables;
    }

    private static void add(Pattern pattern, Set<Var> variables) {
        if (pattern instanceof Pattern.Group group) {
            group.elements().forEach(element -> add(element, variables));
        } else if (pattern instanceof Pattern.TriplePattern edge) {
            variables.addAll(new Edge(edge.triple(), List.of(), Role.GRADED).variables());
        } else if (pattern instanceof Pattern.PathPattern path) {
            variables.addAll(Variables.among(path.subject(), path.object()));
        } else if (pattern instanceof Pattern.NamedPath named) {
            variables.add(named.name().variable());
            add(named.pattern(), variables);
        } else if (pattern instanceof Pattern.OptionalPattern optional) {
            add(optional.pattern(), variables);
        } else if (pattern instanceof Pattern.Union union) {
            union.branches().forEach(branch -> add(branch, variables));
        } else if (pattern instanceof Pattern.InGraph graph) {
            variables.addAll(Variables.among(graph.name()));
            add(graph.pattern(), variables);
        } else if (pattern instanceof Pattern.Service service) {
            add(service.pattern(), variables);
        } else if (pattern instanceof Pattern.Bind bind) {
            variables.add(bind.variable().variable());
        } else if (pattern instanceof Pattern.Values values) {
            values.variables().forEach(name -> variables.add(name.variable()));
        } else if (pattern instanceof Selection selection && selection.star().isPresent()) {
            add(selection.where(), variables);
            selection.values().ifPresent(values -> add(values, variables));
        } else if (pattern instanceof Selection selection) {
            selection.columns().forEach(column -> variables.add(column.name().variable()));
        }
    }
}
