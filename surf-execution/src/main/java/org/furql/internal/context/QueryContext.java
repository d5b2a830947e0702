package org.furql.internal.context;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.quality.QualityMarks;
import org.furql.internal.route.CypherView;
import org.furql.internal.route.GraphAccess;
import org.furql.internal.route.GraphNodes;
import org.furql.internal.route.IndexAccess;
import org.furql.internal.route.SparqlAccess;
import org.furql.internal.score.Logic;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.why.Captions;

/**
 * What the operators of one thread share.
 *
 * @param index empty on the SPARQL route
 * @param captions for the reasons, if any are asked for
 * @param functions ARQ's context, for functions and SERVICE, with the signal that cancels the query
 */
public record QueryContext(
        SharedState shared,
        Logic logic,
        Terms terms,
        Graphs graphs,
        Optional<IndexAccess> index,
        SparqlAccess sparql,
        GraphNodes nodes,
        CypherView view,
        SearchLimits limits,
        Optional<Captions> captions,
        Optional<QualityMarks> quality,
        ExecutionContext functions,
        MemoryLimit.Share memory,
        HelperThreads helpers) {

    public GraphAccess access() {
        return index.isPresent() ? index.get() : sparql;
    }

    public boolean hasLineage() {
        return captions.isPresent() || quality.isPresent();
    }

    /** The id under which a variable holds a term. If it is to match triples, the term is spelled as they are. */
    public int idFor(Var variable, Node value) {
        return shared.variables().isMatched(variable) ? terms.storedId(value) : terms.id(value);
    }

    /** Gives the id under which a variable holds the term that any id stands for. */
    public IntUnaryOperator idsFor(Var variable) {
        if (shared.variables().isMatched(variable)) {
            return id -> id == Batch.UNBOUND || (terms.kind(id) == TermKind.RESOURCE && !terms.isLoose(id))
                    ? id
                    : terms.storedId(terms.term(id));
        }
        return shared.variables().isCompared(variable) ? terms::canonical : IntUnaryOperator.identity();
    }

    /** Whether something of this size is to move to a file. Lineage cannot. */
    public boolean shouldSpill(long bytes) {
        return bytes > shared.spillSpace().threshold() && !hasLineage();
    }

    /** Ends the query if it has been cancelled. */
    public void checkCancelled() {
        if (limits.cancelled().get()) {
            throw new QueryCancelledException();
        }
    }
}
