package org.furql.internal.path;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.NodeUtils;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Pricing;
import org.furql.internal.score.Dissimilarity;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.store.DataError;

/** What one hop makes of an edge's quantity. */
public final class StepCosts {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

    /** No path's sum of such quantities overflows. */
    private static final double GREATEST = 1e100;

    private final Pricing pricing;
    private final Optional<Trapezoid> wish;

    /** A quantity that has no cost. The message completes a sentence about it. */
    private static final class Unfit extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unfit(String reason) {
            super(reason);
        }
    }

    /** The hop is one that the pricing counts. */
    public StepCosts(Pricing pricing, PathForm.Hop hop) {
        this.pricing = pricing;
        this.wish = hop.wish().map(PathForm.Wish::shape);
    }

    /**
     * The cost of an edge: the least of those of its quantities.
     *
     * @throws DataError if it has no quantity, and must have one
     */
    public Trapezoid least(int quantities, IntFunction<Trapezoid> costOfQuantity, Supplier<Triple> edge) {
        Trapezoid least = quantities == 0 ? ofNone(edge) : costOfQuantity.apply(0);
        for (int i = 1; i < quantities; i++) {
            Trapezoid other = costOfQuantity.apply(i);
            least = other.index() < least.index() ? other : least;
        }
        return least;
    }

    private Trapezoid ofNone(Supplier<Triple> edge) {
        return wish.map(any -> Trapezoid.at(1))
                .orElseThrow(() -> new DataError("the edge " + text(edge.get())
                        + " has no quantity\nQuantities are read from fz:quantity, or"
                        + " from what --quantity-property names."));
    }

    /**
     * The cost of one of an edge's quantities.
     *
     * @throws DataError if it has none
     */
    public Trapezoid of(Node quantity, Supplier<Triple> edge) {
        try {
            return of(quantity);
        } catch (Unfit unfit) {
            throw new DataError(
                    "the quantity " + NodeFmtLib.strTTL(quantity) + " of " + text(edge.get()) + " "
                            + unfit.getMessage(),
                    unfit);
        }
    }

    private static String text(Triple edge) {
        return NodeFmtLib.strNodesNT(edge.getSubject(), edge.getPredicate(), edge.getObject());
    }

    private Trapezoid of(Node quantity) {
        Trapezoid shape = shape(quantity);
        if (wish.isPresent()) {
            Dissimilarity from = pricing.dissimilarity().orElseThrow();
            return pricing.fuzzy() ? from.late(wish.get(), shape) : Trapezoid.at(from.early(wish.get(), shape));
        }
        if (shape.a() < 0 || shape.d() > GREATEST) {
            throw new Unfit("names a term that is negative or has no end, and cannot be added up");
        }
        return pricing.fuzzy() ? shape : Trapezoid.at(shape.index());
    }

    private Trapezoid shape(Node quantity) {
        String text = quantity.isLiteral() ? quantity.getLiteralLexicalForm().strip() : "";
        Term named = pricing.terms().get(text);
        if (named != null) {
            return named.shape();
        }
        List<String> words = List.of(text.split("\\s+"));
        boolean numeric = quantity.isLiteral()
                && (NodeUtils.isSimpleString(quantity)
                        || NodeValue.makeNode(quantity).isNumber());
        if (!numeric || words.size() == 2 || words.size() > 4 || !words.stream().allMatch(NUMBER.asMatchPredicate())) {
            throw new Unfit("is no number, no list of three or four, and no declared term");
        }
        double[] at = words.stream().mapToDouble(Double::parseDouble).toArray();
        int last = at.length - 1;
        if (IntStream.range(0, last).anyMatch(i -> at[i] > at[i + 1])) {
            throw new Unfit("has its corners out of order");
        }
        if (at[0] < 0 || at[last] > GREATEST) {
            throw new Unfit(at[0] < 0 ? "is negative" : "is too large");
        }
        return new Trapezoid(at[0], at[Math.min(1, last)], at[Math.max(0, last - 1)], at[last]);
    }
}
