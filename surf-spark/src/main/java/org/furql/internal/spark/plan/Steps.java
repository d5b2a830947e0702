package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.spark.table.Graphs;
import org.furql.internal.spark.term.TermText;

/** Joins rows with those of a plan. */
final class Steps {
    private final Job job;
    private final Joins joins;
    private final Expressions expressions;

    Steps(Job job) {
        this.job = job;
        this.joins = new Joins(job);
        this.expressions = new Expressions(job, new Lookups(job, this));
    }

    Expressions expressions() {
        return expressions;
    }

    Rows of(Plan plan, Rows rows, Scope scope) {
        if (plan instanceof Plan.Match match) {
            return new Matches(job, expressions).of(match, rows, scope);
        } else if (plan instanceof Plan.Path path) {
            return new Paths(job, path, scope).of(rows);
        } else if (plan instanceof Plan.Join || plan instanceof Plan.Sequence) {
            Rows joined = rows;
            for (Plan part : plan.children()) {
                joined = of(part, joined, scope);
            }
            return joined;
        } else if (plan instanceof Plan.Unwind unwind) {
            return expressions.unwind(unwind, rows, scope);
        } else if (plan instanceof Plan.Union union) {
            return union(union.branches(), job.shared(rows), scope);
        } else if (plan instanceof Plan.InGraph graph) {
            return inGraph(graph, rows, scope);
        } else if (plan instanceof Plan.Grouping grouping) {
            return joins.of(rows, new Groups(job, this, grouping).of(scope), scope.floor());
        } else if (plan instanceof Plan.Table table) {
            return table.equals(Plan.Table.UNIT) ? rows : joins.of(rows, table(table), scope.floor());
        } else if (plan instanceof Plan.Select select) {
            return joins.of(rows, new Selection(job, this, select).of(scope.triples()), scope.floor());
        }
        return overInput(plan, rows, scope);
    }

    /** The rows, each with the degree of the pattern's best match for it in a variable. */
    Rows withBestMatch(Plan pattern, Var best, Rows rows, Scope scope) {
        Seeds seeds = Seeds.of(rows, Variables.mentioned(pattern), scope.substituting(Map.of()), job);
        return seeds.withBest(of(pattern, seeds.rows(), scope.substituting(seeds.keepers())), best);
    }

    /** The plans that do something with the rows of an input, and must see nothing but those. */
    private Rows overInput(Plan plan, Rows rows, Scope scope) {
        Plan input = plan.children().get(0);
        Inputs reads = plan instanceof Plan.Bind bind ? Inputs.of(bind) : Inputs.of(plan.conditions());
        Set<Var> seen = new LinkedHashSet<>(reads.variables());
        plan.children().stream().skip(1).forEach(right -> seen.addAll(Variables.mentioned(right)));
        seen.removeAll(input.certainOutputs());
        Hiding hiding = Hiding.of(rows, seen, scope, job);
        if (!reads.readsDegree() || rows.unit()) {
            return hiding.rejoin(after(plan, of(input, hiding.rows(), scope), scope));
        }
        Var outer = job.fresh();
        Rows fromOne = hiding.rows()
                .with(outer, rows.degree().cast(DataTypes.StringType), true)
                .withDegree(lit(1.0));
        Rows own = hiding.rejoin(after(plan, of(input, fromOne, scope), scope));
        return own.withDegree(job.and(own.term(outer).cast(DataTypes.DoubleType), own.degree()))
                .without(Set.of(outer))
                .atLeast(scope.floor());
    }

    private Rows after(Plan plan, Rows input, Scope scope) {
        if (plan instanceof Plan.Bind bind) {
            return expressions.assign(
                    bind, bind.assignments().stream().map(Assignment::variable).toList(), input, scope);
        } else if (plan instanceof Plan.LeftJoin join) {
            return new OuterJoins(job, this).optional(join, input, scope);
        } else if (plan instanceof Plan.Minus minus) {
            return new OuterJoins(job, this).minus(minus, input, scope);
        }
        return expressions.filter(plan, input, scope);
    }

    /** Where branches are in an order, as those of Cypher's UNION are, each comes before the next. */
    private Rows union(List<Plan> branches, Rows rows, Scope scope) {
        List<Rows> bags =
                branches.stream().map(branch -> of(branch, rows, scope)).toList();
        if (rows.placed() || bags.stream().noneMatch(Rows::placed)) {
            return Rows.union(bags);
        }
        return Rows.union(IntStream.range(0, bags.size())
                .mapToObj(i -> bags.get(i)
                        .withPlace(concat(array(lit((long) i)), bags.get(i).placeOrNone())))
                .toList());
    }

    private Rows inGraph(Plan.InGraph graph, Rows rows, Scope scope) {
        Graphs graphs = job.graphs();
        if (!graph.name().isVariable()) {
            Rows witnessed = joins.of(rows, Rows.of(graphs.witness(graph.name()), Map.of(), lit(1.0)), scope.floor());
            return of(graph.input(), witnessed, scope.in(graphs.graph(graph.name()), Optional.empty()));
        }
        Var name = Var.alloc(graph.name());
        // A triple pattern finds the graphs by itself. Anything else may match in one that has nothing to offer.
        if (graph.input() instanceof Plan.Match) {
            return of(graph.input(), rows, scope.in(graphs.named(), Optional.of(name)));
        }
        Var current = job.fresh();
        Rows named = joins.of(rows, Rows.of(graphs.names(), Map.of(name, col("g")), lit(1.0)), scope.floor());
        return of(graph.input(), named.bind(current, name), scope.in(graphs.named(), Optional.of(current)))
                .without(Set.of(current));
    }

    private Rows table(Plan.Table table) {
        StructType schema = new StructType();
        Map<Var, Column> terms = new LinkedHashMap<>();
        for (Var variable : table.variables()) {
            schema = schema.add(Rows.name(variable), DataTypes.StringType);
            terms.put(variable, col(Rows.name(variable)));
        }
        List<Row> rows = table.rows().stream()
                .map(row -> RowFactory.create(table.variables().stream()
                        .map(row::get)
                        .map(TermText::orNull)
                        .toArray()))
                .toList();
        return Rows.select(
                job.cluster().spark().createDataFrame(rows, schema),
                terms,
                table.certainOutputs(),
                lit(1.0),
                Optional.empty());
    }
}
