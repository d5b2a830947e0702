package org.furql.internal.compiler;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.Selection;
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

    /** The patterns right inside one whose variables stay in scope. A subquery's are not among them. */
    static List<? extends Pattern> parts(Pattern pattern) {
        if (pattern instanceof Pattern.Group group) {
            return group.elements();
        } else if (pattern instanceof Pattern.Union union) {
            return union.branches();
        } else if (pattern instanceof Pattern.NamedPath named) {
            return List.of(named.pattern());
        } else if (pattern instanceof Pattern.OptionalPattern optional) {
            return List.of(optional.pattern());
        } else if (pattern instanceof Pattern.Lateral lateral) {
            return List.of(lateral.pattern());
        } else if (pattern instanceof Pattern.InGraph graph) {
            return List.of(graph.pattern());
        }
        return pattern instanceof Pattern.Service service ? List.of(service.pattern()) : List.of();
    }

    private static void add(Pattern pattern, Set<Var> variables) {
        if (pattern instanceof Selection selection && selection.star().isPresent()) {
            add(selection.where(), variables);
            selection.values().ifPresent(values -> add(values, variables));
        } else {
            own(pattern).forEach(node -> add(node, variables));
            parts(pattern).forEach(part -> add(part, variables));
        }
    }

    private static void add(Node node, Set<Var> variables) {
        if (node.isTripleTerm()) {
            nodes(node.getTriple()).forEach(part -> add(part, variables));
        }
        variables.addAll(Variables.among(node));
    }

    private static Stream<? extends Node> own(Pattern pattern) {
        if (pattern instanceof Pattern.TriplePattern edge) {
            return Stream.concat(nodes(edge.triple()), edge.reifiers().stream());
        } else if (pattern instanceof Pattern.Reified edge) {
            return Stream.concat(nodes(edge.triple()), Stream.of(edge.reifier()));
        } else if (pattern instanceof Pattern.PathPattern path) {
            return Stream.of(path.subject(), path.object());
        } else if (pattern instanceof Pattern.NamedPath named) {
            return Stream.of(named.name().variable());
        } else if (pattern instanceof Pattern.InGraph graph) {
            return Stream.of(graph.name());
        } else if (pattern instanceof Pattern.Bind bind) {
            return Stream.of(bind.variable().variable());
        } else if (pattern instanceof Pattern.Values values) {
            return values.variables().stream().map(Expression.Variable::variable);
        }
        return pattern instanceof Selection selection
                ? selection.columns().stream().map(column -> column.name().variable())
                : Stream.empty();
    }

    private static Stream<Node> nodes(Triple triple) {
        return Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject());
    }
}
