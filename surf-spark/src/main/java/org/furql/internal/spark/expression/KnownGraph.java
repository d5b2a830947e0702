package org.furql.internal.spark.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.route.ListOrders;
import org.furql.internal.score.Logic;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ListOrder;
import org.jspecify.annotations.Nullable;

/**
 * What one row knows of the property graph. Its facts are lines of {@link TermText} between tabs:
 *
 * <pre>
 * term                          all of this node's, reifier's or triple's facts are here
 * holder predicate object       a label, a property's literal or a list
 * triple "twin" reifier degree  a relationship
 * </pre>
 */
public final class KnownGraph implements PropertyGraph {
    /** What stands in the predicate's place for a relationship. */
    public static final String TWIN = "twin";

    private final ReplicatedPlan replica;
    private final Map<String, List<String[]>> facts = new HashMap<>();

    public KnownGraph(ReplicatedPlan replica, @Nullable String lines) {
        this.replica = replica;
        Stream.ofNullable(lines)
                .flatMap(String::lines)
                .map(line -> line.split("\t", -1))
                .forEach(fact -> {
                    List<String[]> known = facts.computeIfAbsent(fact[0], absent -> new ArrayList<>());
                    if (fact.length > 1) {
                        known.add(fact);
                    }
                });
    }

    /** The value of a property, from the texts of its holder's literals for it and of its holder's lists. */
    public static Object value(Node key, List<String> literals, List<String> lists) {
        return ListOrders.value(
                key,
                literals.stream().map(TermText::read),
                lists.stream().flatMap(list -> ListOrder.of(TermText.read(list)).stream()),
                UnaryOperator.identity());
    }

    @Override
    public Names names() {
        return new Names(replica.query().prologue().prefixes());
    }

    @Override
    public List<Node> labels(Node node) {
        return objects(node, RDF.Nodes.type)
                .map(TermText::read)
                .filter(Node::isURI)
                .toList();
    }

    @Override
    public Object property(Node holder, Node key) {
        return value(
                key,
                objects(holder, key).filter(text -> text.startsWith("\"")).toList(),
                objects(holder, Fz.LIST).toList());
    }

    @Override
    public Set<Node> keys(Node holder) {
        Stream<Node> listed = objects(holder, Fz.LIST)
                .flatMap(list -> ListOrder.of(TermText.read(list)).map(ListOrder::key).stream());
        return Stream.concat(about(TermText.of(holder)).map(fact -> TermText.read(fact[1])), listed)
                .filter(Mapping::mayBeType)
                .collect(Collectors.toSet());
    }

    @Override
    public List<Twin> twins(Triple triple) {
        return about(TermText.of(triple))
                .map(fact -> new Twin(TermText.read(fact[2]), Double.parseDouble(fact[3])))
                .sorted(Twin.STRONGEST_FIRST)
                .toList();
    }

    @Override
    public boolean isCrisp() {
        return replica.isCrisp();
    }

    @Override
    public Logic logic() {
        return replica.logic();
    }

    /** All rows see one graph, so a node is the same in whichever row it is met. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownGraph;
    }

    @Override
    public int hashCode() {
        return 1;
    }

    private Stream<String> objects(Node holder, Node predicate) {
        String wanted = TermText.of(predicate);
        return about(TermText.of(holder)).filter(fact -> fact[1].equals(wanted)).map(fact -> fact[2]);
    }

    private Stream<String[]> about(String term) {
        List<String[]> known = facts.get(term);
        if (known == null) {
            throw new DataError("on Spark, this function cannot read " + term + " itself\nGive it properties(…).");
        }
        return known.stream();
    }
}
