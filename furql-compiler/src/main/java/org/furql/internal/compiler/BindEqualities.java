package org.furql.internal.compiler;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Plan;

/**
 * Gives a variable the IRI that a filter compares it with, so that the pattern starts there and need not be scanned.
 *
 * <pre>?a :trusts ?b FILTER(?a = :ann)  →  VALUES ?a { :ann } ?a :trusts ?b FILTER(?a = :ann)</pre>
 *
 * Literals are left alone, since different terms can be equal, and so is a variable that some row may lack.
 */
final class BindEqualities {
    private BindEqualities() {}

    /** The plan is a group that has these filters applied. */
    static Plan of(Plan plan, List<Condition> filters) {
        Map<Var, Node> fixed = new LinkedHashMap<>();
        filters.stream().flatMap(Condition::conjuncts).forEach(filter -> {
            if (filter instanceof Condition.Crisp crisp
                    && crisp.value().expr() instanceof ExprFunction2 test
                    && (test instanceof E_Equals || test instanceof E_SameTerm)) {
                fix(test.getArg1(), test.getArg2(), fixed);
                fix(test.getArg2(), test.getArg1(), fixed);
            }
        });
        if (!fixed.isEmpty()) {
            fixed.keySet().retainAll(plan.certainOutputs());
        }
        return fixed.isEmpty()
                ? plan
                : MergeJoins.of(List.of(new Plan.Table(List.copyOf(fixed.keySet()), List.of(fixed)), plan));
    }

    private static void fix(Expr variable, Expr value, Map<Var, Node> fixed) {
        if (variable.isVariable() && value.isConstant() && value.getConstant().isIRI()) {
            fixed.put(variable.asVar(), value.getConstant().asNode());
        }
    }
}
