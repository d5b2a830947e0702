package org.furql.internal.route;

import static java.util.Objects.requireNonNull;

import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpConditional;
import org.apache.jena.sparql.algebra.op.OpDisjunction;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.furql.internal.flat.DegreeLookups;

/**
 * Compiles a flat pattern to ARQ algebra that runs it as written, each element for each solution of those before it.
 * That is sound because a flat pattern's filters and OPTIONALs read only variables that are bound by then.
 */
final class NestedLoops {
    private NestedLoops() {}

    static Op of(Element pattern) {
        if (pattern instanceof ElementUnion union) {
            return union.getElements().stream()
                    .map(NestedLoops::of)
                    .reduce(OpUnion::new)
                    .orElseThrow();
        }
        if (pattern instanceof ElementPathBlock block) {
            BasicPattern triples = new BasicPattern();
            block.getPattern().forEach(path -> triples.add(path.asTriple()));
            return new OpBGP(triples);
        }
        Op op = null;
        for (Element element : ((ElementGroup) pattern).getElements()) {
            op = op == null ? of(element) : append(op, element);
        }
        return requireNonNull(op);
    }

    private static Op append(Op before, Element element) {
        if (element instanceof ElementFilter filter) {
            return OpFilter.filterDirect(filter.getExpr(), before);
        } else if (element instanceof DegreeLookups degrees) {
            return appendLookups(before, degrees);
        } else if (element instanceof ElementOptional optional) {
            return new OpConditional(before, of(optional.getOptionalElement()));
        } else if (element instanceof ElementBind bind) {
            return OpExtend.create(before, bind.getVar(), bind.getExpr());
        }
        return OpSequence.create(before, of(element));
    }

    /** All the lookups of a match become one disjunction, for {@link LookupExecutor}. */
    private static Op appendLookups(Op before, DegreeLookups degrees) {
        if (before instanceof OpSequence sequence && sequence.get(sequence.size() - 1) instanceof OpDisjunction open) {
            degrees.lookups().forEach(lookup -> open.add(of(lookup)));
            return before;
        }
        return appendLookups(OpSequence.create(before, OpDisjunction.create()), degrees);
    }
}
