package org.furql.internal.spark.expression;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.util.Context;
import org.furql.internal.expression.Arq;
import org.furql.internal.expression.EqualityHash;
import org.furql.internal.expression.RowView;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.formula.TermValues;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Value;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.term.TermText;
import org.jspecify.annotations.Nullable;

/** Evaluates conditions and values for the rows of one task, each of which it is given in turn. */
public final class RowEvaluator {
    /** ARQ keeps each row in which BNODE has been called, so its context is renewed after so many. */
    private static final int ROWS_PER_CONTEXT = 4096;

    private final ReplicatedPlan replica;
    private final Map<Var, Integer> positions = new LinkedHashMap<>();
    private final @Nullable String[] cells;
    private final @Nullable Node[] terms;
    private final boolean cypher;
    private KnownGraph graph;
    private FunctionEnv functions;
    private long rows;

    /** The names are those of the variables that a row has a cell for. */
    public RowEvaluator(ReplicatedPlan replica, List<String> names) {
        this.replica = replica;
        names.forEach(name -> positions.put(Var.alloc(name), positions.size()));
        cells = new String[names.size()];
        terms = new Node[names.size()];
        cypher = replica.query().fudge().isPresent();
        graph = new KnownGraph(replica, null);
        functions = newFunctions();
    }

    /** Makes these cells, from the first on, the current row. */
    public void read(IntFunction<@Nullable String> row) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] = row.apply(i);
            terms[i] = null;
        }
        if (++rows % ROWS_PER_CONTEXT == 0) {
            functions = newFunctions();
        }
        if (cypher) {
            graph = new KnownGraph(replica, cell(Slots.FACTS));
            functions.getContext().set(PropertyGraph.IN_CONTEXT, graph);
        }
    }

    public PropertyGraph graph() {
        return graph;
    }

    public FunctionEnv functions() {
        return functions;
    }

    public @Nullable Node term(Var variable) {
        Integer position = positions.get(variable);
        if (position == null) {
            return null;
        }
        String cell = cells[position];
        if (cell != null && terms[position] == null) {
            terms[position] = TermText.read(cell, this::graph);
        }
        return terms[position];
    }

    /** Lets later values of this row see a new term for a variable that it has a cell for. */
    public void assign(Var variable, Node term) {
        terms[requireNonNull(positions.get(variable))] = term;
    }

    public RowGrader grader(Condition condition) {
        return condition.accept(new RowConditionCompiler(this, replica));
    }

    /** Gives, for a row's degree, the {@link EqualityHash} of a value in the current row. */
    public DoubleToIntFunction hashes(Value value, boolean byCyphersRules) {
        DoubleFunction<Binding> view = view(List.of(value));
        return rowDegree -> {
            try {
                NodeValue computed = Arq.value(value, view.apply(rowDegree), functions);
                if (computed == null) {
                    return EqualityHash.OF_ERROR;
                }
                return byCyphersRules
                        ? EqualityHash.ofCyphers(TermValues.value(computed.asNode(), this::graph), other -> 0)
                        : EqualityHash.of(computed);
            } catch (CypherError mayNeverBeReached) {
                // The filter after the join tells it, for a row that gets so far.
                return EqualityHash.ANY;
            }
        };
    }

    /** Gives, for a row's degree, a view of the current row in which all these values can be evaluated. */
    public DoubleFunction<Binding> view(List<Value> values) {
        Map<Var, DoubleFunction<@Nullable Node>> holes = new HashMap<>();
        values.forEach(value -> value.holes().forEach((variable, hole) -> {
            if (value.expr().getVarsMentioned().contains(variable)) {
                holes.put(variable, fill(variable, hole));
            }
        }));
        return rowDegree -> new RowView(positions.keySet()) {
            @Override
            protected @Nullable Node get1(Var variable) {
                DoubleFunction<@Nullable Node> hole = holes.get(variable);
                return hole != null ? hole.apply(rowDegree) : term(variable);
            }
        };
    }

    private DoubleFunction<@Nullable Node> fill(Var variable, Value.Hole hole) {
        if (hole instanceof Value.DegreeOf degreeOf) {
            return grader(degreeOf.condition())::asValue;
        } else if (hole instanceof Value.HasMatch exists) {
            Var match = Slots.match(replica.numberOf(exists.pattern()));
            return rowDegree -> NodeValue.booleanReturn(cell(match) != null).asNode();
        } else if (hole instanceof Value.Property) {
            return rowDegree -> term(variable);
        }
        return rowDegree -> NodeValue.makeDouble(rowDegree).asNode();
    }

    @Nullable
    String cell(Var variable) {
        Integer position = positions.get(variable);
        return position == null ? null : cells[position];
    }

    private FunctionEnv newFunctions() {
        Context context = ARQ.getContext().copy();
        context.set(
                ARQConstants.sysCurrentTime,
                NodeFactory.createLiteralDT(replica.recipe().now().toString(), XSDDatatype.XSDdateTime));
        return new FunctionEnvBase(context);
    }
}
