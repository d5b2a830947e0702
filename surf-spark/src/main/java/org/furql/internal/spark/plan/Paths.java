package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.col;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.furql.internal.physical.PathSearch;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.spark.path.DistributedSearch;
import org.furql.internal.spark.path.SearchContext;
import org.furql.internal.spark.term.TermText;

/** Joins rows with the pairs that a path links. It searches from the terms that the rows have for one end. */
record Paths(Job job, PathSearch search, Scope scope) {
    private Plan.Path path() {
        return search.path();
    }

    Rows of(Rows given) {
        Set<Var> ends = Variables.among(path().subject(), path().object());
        boolean constant = path().subject().isConcrete() || path().object().isConcrete();
        if (constant) {
            return from(given, !path().subject().isConcrete());
        } else if (Collections.disjoint(ends, given.variables())) {
            boolean mayBeEmpty = DistributedSearch.mayBeEmpty(path().form());
            return join(given, false, mayBeEmpty ? Optional.of(context().places()) : Optional.empty());
        }
        Rows rows = job.shared(given);
        List<Var> certain = ends.stream().filter(rows.certain()::contains).toList();
        if (certain.isEmpty()) {
            Var end =
                    ends.stream().filter(rows.variables()::contains).findFirst().orElseThrow();
            return Rows.union(List.of(of(rows.whereBound(end)), of(rows.whereUnbound(end))));
        }
        Var start = certain.get(search.fromObject() ? certain.size() - 1 : 0);
        return from(startingInGraph(rows, start), !start.equals(path().subject()));
    }

    private Rows from(Rows rows, boolean reversed) {
        return join(rows, reversed, Optional.of(origins(rows, reversed ? path().object() : path().subject())));
    }

    private Rows join(Rows rows, boolean reversed, Optional<Dataset<Row>> origins) {
        Scan pairs = new Scan(new DistributedSearch(path(), reversed, scope.threshold(), context())
                        .from(origins, job.replica(), job.shipper(), job.cluster()))
                .match(path().subject(), col("subject"))
                .match(path().object(), col("object"));
        scope.graph().ifPresent(graph -> pairs.match(graph, col("graph")));
        path().name().ifPresent(name -> pairs.match(name, col("walk")));
        return new Joins(job).of(rows, pairs.rows(col("degree")), scope.threshold());
    }

    private Dataset<Row> origins(Rows rows, Node start) {
        if (start.isConcrete() && scope.graph().isEmpty()) {
            return job.unit().data().select(TermText.constant(start));
        }
        return rows.data().select(place(rows, start)).distinct();
    }

    private Column place(Rows rows, Node node) {
        Column term = node.isVariable() ? rows.term(Var.alloc(node)) : TermText.constant(node);
        return scope.graph()
                .map(graph -> SearchContext.place(rows.term(graph), term))
                .orElse(term);
    }

    /** In SPARQL the empty path links a constant to itself, but between two variables only the graph's nodes. */
    private Rows startingInGraph(Rows rows, Var start) {
        Collection<Var> keepers = search.substituted().values();
        if (!path().rules().graded()
                || !DistributedSearch.mayBeEmpty(path().form())
                || !Collections.disjoint(keepers, rows.certain())) {
            return rows;
        }
        Column passes = keepers.stream()
                .map(keeper -> rows.term(keeper).isNotNull())
                .reduce(col("known").isNotNull(), Column::or);
        return job.shared(rows.over(rows.data()
                .join(context().places().toDF("known"), place(rows, start).equalTo(col("known")), "left")
                .where(passes)
                .drop("known")));
    }

    private SearchContext context() {
        return new SearchContext(scope.triples(), scope.graph().isPresent(), job.graphs());
    }
}
