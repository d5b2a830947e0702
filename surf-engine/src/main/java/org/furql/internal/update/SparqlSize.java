package org.furql.internal.update;

import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.path.P_FixedLength;
import org.apache.jena.sparql.path.P_Mod;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.apache.jena.update.Update;

/**
 * Tells plain SPARQL that is too large for Jena, which recurses once for each pattern, each branch of a UNION and
 * each operator of a chain. Its own recursion stops at the limit.
 */
public final class SparqlSize extends ElementVisitorBase {
    private static final int MAX_PARTS = 1000;

    public static final String PROBLEM =
            "a WHERE clause has more than " + MAX_PARTS + " patterns and chained operators";
    public static final String MEND = "List alternatives with VALUES or IN.";

    private double parts;

    private SparqlSize() {}

    public static boolean exceeds(Query query) {
        SparqlSize size = new SparqlSize();
        size.add(query);
        return size.parts > MAX_PARTS;
    }

    static boolean exceeds(Update operation) {
        SparqlSize size = new SparqlSize();
        if (operation instanceof UpdateModify modify) {
            size.add(modify.getWherePattern());
        } else if (operation instanceof UpdateDeleteWhere delete) {
            size.add(delete.getQuads().size());
        }
        return size.parts > MAX_PARTS;
    }

    @Override
    public void visit(ElementPathBlock block) {
        for (TriplePath pattern : block.getPattern()) {
            add(pattern.isTriple() ? 1 : steps(pattern.getPath(), 0));
        }
    }

    @Override
    public void visit(ElementGroup group) {
        add(group.isEmpty() ? 1 : 0);
    }

    @Override
    public void visit(ElementData values) {
        add(1);
    }

    @Override
    public void visit(ElementFilter filter) {
        add(height(filter.getExpr(), 0));
    }

    @Override
    public void visit(ElementBind bind) {
        add(height(bind.getExpr(), 0));
    }

    @Override
    public void visit(ElementSubQuery subquery) {
        add(subquery.getQuery());
    }

    private void add(Query query) {
        if (query.getQueryPattern() != null) {
            add(query.getQueryPattern());
        }
        add(tallest(query.getProject().getExprs().values(), 0));
        add(tallest(query.getGroupBy().getExprs().values(), 0));
        add(tallest(query.getHavingExprs(), 0));
        if (query.hasOrderBy()) {
            add(tallest(
                    query.getOrderBy().stream().map(key -> key.getExpression()).toList(), 0));
        }
    }

    private void add(Element pattern) {
        ElementWalker.walk(pattern, this);
    }

    private void add(double more) {
        parts += more;
    }

    private int height(Expr expression, int above) {
        if (above > MAX_PARTS) {
            return 1;
        }
        Iterable<Expr> operands = List.of();
        if (expression instanceof ExprFunctionOp exists) {
            add(exists.getElement());
        } else if (expression instanceof ExprFunction call) {
            operands = call.getArgs();
        } else if (expression instanceof ExprAggregator call
                && call.getAggregator().getExprList() != null) {
            operands = call.getAggregator().getExprList();
        } else {
            return above == 0 ? 1 : 0;
        }
        return 1 + tallest(operands, above + 1);
    }

    private int tallest(Iterable<Expr> expressions, int above) {
        int most = 0;
        for (Expr expression : expressions) {
            most = Math.max(most, height(expression, above));
        }
        return most;
    }

    /** With its counted repetitions written out. */
    private double steps(Path path, int above) {
        if (above > MAX_PARTS) {
            return 1;
        }
        if (path instanceof P_Path2 pair) {
            return steps(pair.getLeft(), above + 1) + steps(pair.getRight(), above + 1);
        } else if (path instanceof P_Path1 repeated) {
            long copies = path instanceof P_FixedLength fixed
                    ? fixed.getCount()
                    : path instanceof P_Mod range ? Math.max(range.getMin(), range.getMax()) : 1;
            return (double) Math.max(1, copies) * steps(repeated.getSubPath(), above + 1);
        }
        return 1;
    }
}
