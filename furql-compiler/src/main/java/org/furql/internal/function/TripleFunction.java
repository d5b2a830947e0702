package org.furql.internal.function;

import org.apache.jena.sparql.expr.E_TripleFn;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;

/** SPARQL's {@code TRIPLE}. ARQ's takes any subject, where RDF allows only an IRI or a blank node. */
public final class TripleFunction extends E_TripleFn {
    public TripleFunction(Expr subject, Expr predicate, Expr object) {
        super(subject, predicate, object);
    }

    @Override
    public NodeValue eval(NodeValue subject, NodeValue predicate, NodeValue object) {
        if (!subject.isIRI() && !subject.isBlank()) {
            throw new ExprEvalException("not a subject: " + subject);
        }
        return super.eval(subject, predicate, object);
    }

    @Override
    public Expr copy(Expr subject, Expr predicate, Expr object) {
        return new TripleFunction(subject, predicate, object);
    }
}
