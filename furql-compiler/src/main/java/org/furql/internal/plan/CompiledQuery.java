package org.furql.internal.plan;

import java.util.List;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.QueryTree;

/**
 * A query that is ready to run.
 *
 * @param form with the parameters in place
 * @param degreeColumn the name of the column that SELECT adds
 * @param warnings about what is legal but likely a slip
 */
public record CompiledQuery(
        QueryTree tree, QueryTree.Form form, Plan.Select plan, Var degreeColumn, List<String> warnings) {}
