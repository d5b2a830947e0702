package org.furql.internal.spark.expression;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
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
import org.furql.internal.expression.RowView;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Value;
import org.furql.internal.spark.query.Replica;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** Evaluates conditions and values for the rows of one task, each of which it is given in turn. */
public final class RowEvaluator {
    /** ARQ keeps each row in which BNODE has been called, so its context is renewed after so many. */
    private static final int ROWS_PER_CONTEXT = 4096;

    private final Replica replica;
    private final Map<Var, Integer> positions = new LinkedHashMap<>();
    private final @Nullable String[] cells;
    private final @Nullable Node[] terms;
    private final boolean cypher;
    private KnownGraph graph;
    private FunctionEnv functions;
    private long rows;

    /** The names are those of the variables that a row has a cell for. */
    public RowEvaluator(Replica replica, List<String> names) {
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

    public Grade grade(Condition condition) {
        if (condition instanceof Condition.And and) {
            return Grade.and(replica.logic(), grades(and.operands()));
        } else if (condition instanceof Condition.Or or) {
            return Grade.or(replica.logic(), grades(or.operands()));
        } else if (condition instanceof Condition.Not not) {
            return Grade.not(grade(not.operand()));
        } else if (condition instanceof Condition.Blended blended) {
            return Grade.blend(blended.blend(), grades(blended.operands()));
        } else if (condition instanceof Condition.Exists exists) {
            return lookedUp(Slots.match(replica.numberOf(exists.pattern())));
        } else if (condition instanceof Condition.Truth truth) {
            return lookedUp(Slots.truth(truth.statement()));
        } else if (condition instanceof Condition.IsNode test) {
            Var excluded = Slots.nonNode(test.variable());
            return Grade.of(rowDegree -> cell(excluded) == null && isResource(term(test.variable())) ? 1 : 0);
        } else if (condition instanceof Condition.Is is) {
            return byValue(is.value(), value -> {
                double measure = TermKind.measure(value);
                return Double.isNaN(measure) ? measure : is.term().degree(measure);
            });
        } else if (condition instanceof Condition.Belongs belongs) {
            return byValue(belongs.value(), belongs::degree);
        } else if (condition instanceof Condition.Chosen chosen) {
            return byValue(chosen.degree(), NodeValue::getDouble);
        }
        return byValue(((Condition.Crisp) condition).value(), Arq::truth);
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
            return grade(degreeOf.condition())::asValue;
        } else if (hole instanceof Value.HasMatch exists) {
            Var match = Slots.match(replica.numberOf(exists.pattern()));
            return rowDegree -> NodeValue.booleanReturn(cell(match) != null).asNode();
        } else if (hole instanceof Value.Property) {
            return rowDegree -> term(variable);
        }
        return rowDegree -> NodeValue.makeDouble(rowDegree).asNode();
    }

    private Grade[] grades(List<Condition> conditions) {
        return conditions.stream().map(this::grade).toArray(Grade[]::new);
    }

    private Grade byValue(Value value, ToDoubleFunction<NodeValue> degree) {
        DoubleFunction<Binding> view = view(List.of(value));
        return Grade.of(rowDegree -> {
            NodeValue computed = Arq.value(value, view.apply(rowDegree), functions);
            return computed == null ? Double.NaN : degree.applyAsDouble(computed);
        });
    }

    private Grade lookedUp(Var slot) {
        return Grade.of(rowDegree -> {
            String degree = cell(slot);
            return degree == null ? 0 : Double.parseDouble(degree);
        });
    }

    private @Nullable String cell(Var variable) {
        Integer position = positions.get(variable);
        return position == null ? null : cells[position];
    }

    private static boolean isResource(@Nullable Node term) {
        return term != null && (term.isURI() || term.isBlank()) && !term.equals(Mapping.NOTHING);
    }

    private FunctionEnv newFunctions() {
        Context context = ARQ.getContext().copy();
        context.set(
                ARQConstants.sysCurrentTime,
                NodeFactory.createLiteralDT(replica.recipe().now().toString(), XSDDatatype.XSDdateTime));
        return new FunctionEnvBase(context);
    }
}
