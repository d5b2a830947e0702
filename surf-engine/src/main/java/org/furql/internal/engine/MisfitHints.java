package org.furql.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.context.Misfits;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.index.TermKind;

/** Tells of the values that a term has met, and was likely not meant to. */
record MisfitHints(PrefixMap names) {
    /** Likely causes of an empty result. */
    List<String> ofWrongTypes(Map<String, Node> misfits) {
        List<String> hints = new ArrayList<>();
        new TreeMap<>(misfits)
                .forEach((term, value) -> hints.add("the term '" + term + "' met values such as "
                        + NodeFmtLib.str(value, names)
                        + (Double.isNaN(TermKind.measure(NodeValue.makeNode(value)))
                                ? ", which is neither a number nor a date"
                                : ", which is no date")
                        + (Double.isNaN(DegreeRule.number(value))
                                        || !NodeValue.makeNode(value).isString()
                                ? ""
                                : "; xsd:decimal(…) reads a number from text")));
        return hints;
    }

    List<String> ofNoDegrees(Map<String, Node> misfits) {
        return new TreeMap<>(misfits)
                .entrySet().stream()
                        .map(misfit ->
                                misfit.getKey() + " met values such as " + NodeFmtLib.str(misfit.getValue(), names)
                                        + ", which is no number from 0 to 1, so it gives no degree there")
                        .toList();
    }

    /** These lose rows also where the result has others. */
    List<String> ofLetterCase(Map<String, Misfits.NearMiss> misses) {
        List<String> hints = new ArrayList<>();
        new TreeMap<>(misses)
                .forEach((term, miss) ->
                        hints.add("the term '" + term + "' gives 0 to " + NodeFmtLib.str(miss.met(), names)
                                + ", which differs from the listed " + NodeFmtLib.str(miss.listed(), names)
                                + " only by letter case; list both spellings"));
        return hints;
    }
}
