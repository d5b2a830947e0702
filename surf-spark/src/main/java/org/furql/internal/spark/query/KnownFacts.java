package org.furql.internal.spark.query;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.apache.jena.graph.Node;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.spark.term.TermText;
import org.jspecify.annotations.Nullable;

/** Facts that are found out once, on the driver, and then travel to the executors so that they make the same plan. */
final class KnownFacts implements GraphFacts, Serializable {
    private static final long serialVersionUID = 1L;

    private final Map<String, Boolean> truths;
    private final transient @Nullable GraphFacts source;

    KnownFacts(GraphFacts source) {
        this(new HashMap<>(), source);
    }

    private KnownFacts(Map<String, Boolean> truths, @Nullable GraphFacts source) {
        this.truths = truths;
        this.source = source;
    }

    /**
     * Those that have been asked for. Spark measures all that a broadcast refers to, so this leaves the table behind.
     */
    KnownFacts detached() {
        return new KnownFacts(truths, null);
    }

    @Override
    public boolean mayHave(Node predicate) {
        return known("has", predicate, GraphFacts::mayHave);
    }

    @Override
    public boolean linksNodes(Node predicate) {
        return known("links", predicate, GraphFacts::linksNodes);
    }

    @Override
    public boolean describesNodes(Node predicate, Node object) {
        return known(
                "describes " + (object.isVariable() ? "any" : TermText.of(object)),
                predicate,
                (facts, same) -> facts.describesNodes(same, object));
    }

    @Override
    public boolean isSingle(Node key) {
        return known("single", key, GraphFacts::isSingle);
    }

    @Override
    public boolean isPlain(Node key) {
        return known("plain", key, GraphFacts::isPlain);
    }

    @Override
    public boolean isSeekable(Node key) {
        return known("seekable", key, GraphFacts::isSeekable);
    }

    private boolean known(String claim, Node predicate, BiPredicate<GraphFacts, Node> test) {
        return truths.computeIfAbsent(
                claim + " " + TermText.of(predicate),
                question -> test.test(requireNonNull(source, "the driver has not asked: " + question), predicate));
    }
}
