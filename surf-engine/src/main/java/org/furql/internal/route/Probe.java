package org.furql.internal.route;

import java.util.List;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.evaluate.Matcher;
import org.furql.internal.formula.Mapping;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.row.Floor;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.row.Terms;
import org.furql.internal.score.Logic;
import org.furql.internal.store.scan.GraphRef;

/** Matches one triple of a predicate at a time, outside any plan. */
final class Probe {
    /** What a relationship's role must have for its twin. */
    static final Var TWIN = Var.alloc("twin");

    private static final Var SUBJECT = Var.alloc("subject");
    private static final Var OBJECT = Var.alloc("object");

    private final Terms terms;
    private final Frame frame;
    private final Step step;
    private ObjDoubleConsumer<Node> receiver = (twin, degree) -> {};

    Probe(Matcher matcher, Terms terms, GraphRef graph, Node predicate, Role role) {
        Plan.Match match =
                new Plan.Match(List.of(Edge.of(SUBJECT, predicate, OBJECT).as(role)), List.of());
        this.terms = terms;
        this.frame = new Frame(Set.of(SUBJECT, OBJECT, TWIN), terms, Logic.GOEDEL);
        this.step = matcher.unfiltered(
                match, Scope.root(frame, graph, new Floor()).knowing(Set.of(SUBJECT, OBJECT)), degree -> {
                    int twin = frame.read(frame.slot(TWIN));
                    receiver.accept(twin == Frame.UNBOUND ? Mapping.NOTHING : terms.term(twin), degree);
                    return true;
                });
    }

    /** Hands on the twin and the degree of each row. */
    void run(Triple triple, ObjDoubleConsumer<Node> rows) {
        receiver = rows;
        frame.slots()[frame.slot(SUBJECT)] = terms.id(triple.getSubject());
        frame.slots()[frame.slot(OBJECT)] = terms.id(triple.getObject());
        step.accept(1);
    }
}
