package org.furql.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** Some rows of a selection, in their order, as terms that outlive the transaction. */
public final class Answers {
    private final List<Var> columns;
    private final @Nullable Node[] terms;
    private final double[] degrees;
    private final int size;
    private final Map<Integer, Part> reasons;
    private final UnaryOperator<Node> late;

    /** The terms are by row and then by column. Each is spelled by the late operator when it is read. */
    Answers(
            List<Var> columns,
            @Nullable Node[] terms,
            double[] degrees,
            int size,
            Map<Integer, Part> reasons,
            UnaryOperator<Node> late) {
        this.columns = columns;
        this.terms = terms;
        this.degrees = degrees;
        this.size = size;
        this.reasons = reasons;
        this.late = late;
    }

    public List<Var> columns() {
        return columns;
    }

    public int size() {
        return size;
    }

    /** Null where the column is unbound. */
    public @Nullable Node term(int row, int column) {
        Node term = held(row, column);
        return term == null ? null : late.apply(term);
    }

    /** Where spelling is deferred, this tells apart two nodes that read alike. */
    public @Nullable Node held(int row, int column) {
        return terms[row * columns.size() + column];
    }

    public double degree(int row) {
        return degrees[row];
    }

    public Optional<Part> reason(int row) {
        return Optional.ofNullable(reasons.get(row));
    }

    /** The row as ARQ holds one, to be added to or built. */
    public BindingBuilder binding(int row) {
        BindingBuilder binding = Binding.builder();
        for (int column = 0; column < columns.size(); column++) {
            Node term = term(row, column);
            if (term != null) {
                binding.add(columns.get(column), term);
            }
        }
        return binding;
    }
}
