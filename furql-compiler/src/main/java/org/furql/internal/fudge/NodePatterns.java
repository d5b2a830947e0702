package org.furql.internal.fudge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotOneOf;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrStartsWith;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.formula.Mapping;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;
import org.furql.internal.walk.WalkFunction;

/**
 * The patterns of one MATCH, and what they leave to be done for its nodes: to find them, and to test that they are
 * nodes.
 */
final class NodePatterns {
    private final Compilation compilation;
    private final List<Plan> patterns = new ArrayList<>();
    private final Set<Var> opened = new HashSet<>();

    /** Those that no pattern finds yet. */
    private final Set<Var> unfound = new LinkedHashSet<>();

    /** Those that may yet be a literal, a reifier, a label or a stand-in for null. */
    private final Set<Var> doubtful = new LinkedHashSet<>();

    /** The ends of the paths that may be empty, where one end finds the other. */
    private final List<Set<Var>> loose = new ArrayList<>();

    NodePatterns(Compilation compilation) {
        this.compilation = compilation;
    }

    static Plan triple(Node subject, Node predicate, Node object) {
        return new Plan.Match(List.of(Edge.of(subject, predicate, object).as(Role.CRISP)), List.of());
    }

    /** A node that the clause is to find. */
    void open(Var node) {
        opened.add(node);
        unfound.add(node);
        doubtful.add(node);
    }

    boolean isOpen(Var node) {
        return opened.contains(node);
    }

    /** A term that an earlier clause has computed. */
    void given(Var node) {
        doubtful.add(node);
    }

    void add(Plan pattern) {
        patterns.add(pattern);
    }

    /** Adds a pattern that binds the nodes. With {@code surely}, it binds them to nothing else. */
    void find(Plan pattern, Set<Var> nodes, boolean surely) {
        patterns.add(pattern);
        unfound.removeAll(nodes);
        if (surely) {
            doubtful.removeAll(nodes);
        }
    }

    void label(Var node, Node label) {
        if (compilation.translation().isDefined(RDF.Nodes.type)) {
            find(compilation.label(node, label), Set.of(node), false);
        } else {
            describe(node, RDF.Nodes.type, label);
        }
    }

    /** Adds a stored label, or a property's triple. */
    void describe(Var node, Node predicate, Node object) {
        find(
                triple(node, predicate, object),
                Set.of(node),
                doubtful.contains(node) && compilation.facts().describesNodes(predicate, object));
    }

    void addMaybeEmpty(Plan path, Set<Var> ends) {
        patterns.add(path);
        loose.add(ends);
    }

    /** To be asked when all have been added. */
    List<Plan> patterns() {
        while (!unfound.isEmpty()) {
            Optional<Set<Var>> halfFound = loose.stream()
                    .filter(ends -> !unfound.containsAll(ends) && !Collections.disjoint(ends, unfound))
                    .findFirst();
            if (halfFound.isPresent()) {
                unfound.removeAll(halfFound.get());
            } else {
                Var node = unfound.iterator().next();
                find(everyNode(node), Set.of(node), true);
            }
        }
        return patterns;
    }

    /** To be asked after {@link #patterns}. */
    List<Condition> tests() {
        return doubtful.stream().<Condition>map(Condition.IsNode::new).toList();
    }

    /** Whatever has an id, a label, a property or a relationship. */
    private Plan everyNode(Var node) {
        Var predicate = compilation.fresh("predicate");
        Var other = compilation.fresh("other");
        Condition isNode = new Condition.IsNode(node);
        Plan from = compilation
                .translation()
                .pushDownFilters()
                .into(triple(node, predicate, other), List.of(isNode, admitted(predicate, false)));
        Plan to = compilation
                .translation()
                .pushDownFilters()
                .into(
                        new Plan.Match(List.of(Edge.of(other, predicate, node).as(Role.INCOMING)), List.of()),
                        List.of(isNode, admitted(predicate, true), new Condition.IsNode(other)));
        return new Plan.Select(
                new Plan.Union(List.of(from, to)),
                List.of(node),
                new Modifiers(true, 0, false, List.of(), 0, Long.MAX_VALUE));
    }

    /** {@link Mapping#mayBeType}, or else the opposite of {@link Mapping#isScaffolding}, in plain SPARQL. */
    static Condition admitted(Var predicate, boolean asType) {
        Expr variable = new ExprVar(predicate);
        Stream<Node> excluded =
                Stream.concat(Mapping.REIFYING.stream(), asType ? Stream.of(RDF.Nodes.type) : Stream.of());
        Expr test = new E_LogicalAnd(
                new E_NotOneOf(
                        variable,
                        new ExprList(excluded.<Expr>map(NodeValue::makeNode).toList())),
                new E_LogicalNot(
                        new E_StrStartsWith(new E_Str(variable), NodeValue.makeString(WalkFunction.NAMESPACE))));
        return new Condition.Crisp(Value.of(
                asType ? test : new E_LogicalOr(test, new E_Equals(variable, NodeValue.makeNode(Mapping.ID)))));
    }
}
