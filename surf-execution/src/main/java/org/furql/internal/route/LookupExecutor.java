package org.furql.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpDisjunction;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterRepeatApply;
import org.apache.jena.sparql.engine.iterator.QueryIterSingleton;
import org.apache.jena.sparql.engine.main.OpExecutor;

/**
 * Jena's executor, but for disjunctions, which in {@link NestedLoops}' algebra are the degree lookups of a match. The
 * first solutions of all lookups make one row, and each further solution makes one more. So parallel reifiers add
 * rows, where a chain of OPTIONALs would multiply them.
 */
final class LookupExecutor extends OpExecutor {
    LookupExecutor(ExecutionContext context) {
        super(context);
    }

    @Override
    protected QueryIterator execute(OpDisjunction lookups, QueryIterator matches) {
        return new QueryIterRepeatApply(matches, execCxt) {
            @Override
            protected QueryIterator nextStage(Binding match) {
                return lookUp(lookups.getElements(), match);
            }
        };
    }

    private QueryIterator lookUp(List<Op> lookups, Binding match) {
        List<Binding> rows = new ArrayList<>();
        Binding firsts = match;
        for (Op lookup : lookups) {
            QueryIterator solutions = exec(lookup, QueryIterSingleton.create(firsts, execCxt));
            try {
                if (solutions.hasNext()) {
                    firsts = solutions.next();
                }
                solutions.forEachRemaining(rows::add);
            } finally {
                solutions.close();
            }
        }
        rows.add(firsts);
        return QueryIterPlainWrapper.create(rows.iterator(), execCxt);
    }
}
