package org.furql.internal.server;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;

import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.expr.ExprVisitorBase;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.Refusal;

/**
 * Refuses SPARQL that has SERVICE where that is off. ARQ refuses each call too, but inside a FILTER it takes the
 * refusal for false, and answers.
 */
final class ServiceCheck extends OpVisitorBase {
    private ServiceCheck() {}

    static void apply(Op pattern, Limits limits) {
        if (!limits.allowsService()) {
            Walker.walk(pattern, new ServiceCheck(), new ExprVisitorBase());
        }
    }

    @Override
    public void visit(OpService service) {
        throw new Refusal(SC_BAD_REQUEST, "SERVICE is off on this server");
    }
}
