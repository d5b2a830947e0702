package org.furql.internal.formula;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.util.NodeCmp;
import org.apache.jena.sparql.util.Symbol;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.score.Logic;
import org.furql.internal.value.Values;
import org.furql.internal.walk.WalkFunction;

/** The graph that a query runs on, as Cypher sees it. */
public interface PropertyGraph {
    /** Where ARQ's context holds it. */
    Symbol IN_CONTEXT = Symbol.create(WalkFunction.NAMESPACE + "propertyGraph");

    /** One of a triple's relationships. Its reifier may be {@link Mapping#NOTHING}. */
    record Twin(Node reifier, double degree) {
        public static final Comparator<Twin> STRONGEST_FIRST = Comparator.comparingDouble(Twin::degree)
                .reversed()
                .thenComparing(Twin::reifier, NodeCmp::compareRDFTerms);
    }

    Names names();

    /** The type of the literals that hold its nodes and relationships. */
    default TermValues.BoxType boxType() {
        return TermValues.BoxType.SHARED;
    }

    List<Node> labels(Node node);

    /** The value that a node or a reifier has for the key, or {@link Values#NULL}. */
    Object property(Node holder, Node key);

    /** The keys that it may have a value for. */
    Set<Node> keys(Node holder);

    /** The triple's relationships, the strongest first. */
    List<Twin> twins(Triple triple);

    /** Whether no triple has a degree. */
    boolean isCrisp();

    /** The query's. */
    Logic logic();
}
