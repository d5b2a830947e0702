package org.furql.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.furql.internal.evaluate.Run;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Row;
import org.furql.internal.why.Part;
import org.jspecify.annotations.Nullable;

/** A selection's rows, in their order, as terms that outlive the transaction. */
public final class Answers {
    private final List<Var> columns;
    private final @Nullable Node[] terms;
    private final double[] degrees;
    private final Map<Integer, Part> reasons = new HashMap<>();
    private final UnaryOperator<Node> late;

    Answers(List<Var> columns, List<Row> rows, Run run, UnaryOperator<Node> shown, Explained explained) {
        this.columns = columns;
        UnaryOperator<Node> early = explained.deferred() ? UnaryOperator.identity() : shown;
        late = explained.deferred() ? shown : UnaryOperator.identity();
        run.memory().take(rows.size() * (Double.BYTES + (long) Integer.BYTES * columns.size()));
        terms = new Node[Math.multiplyExact(rows.size(), columns.size())];
        degrees = new double[rows.size()];
        int cell = 0;
        for (int i = 0; i < degrees.length; i++) {
            run.checkCancelled();
            Row row = rows.get(i);
            degrees[i] = row.degree();
            if (explained.includes(i)) {
                reasons.put(
                        i,
                        Part.of(
                                Part.Kind.ALL,
                                "the answer",
                                row.degree(),
                                Stream.concat(
                                                row.evidence().parts().stream(),
                                                run.quality().reasons(row.marks()).stream())
                                        .toList()));
            }
            for (int id : row.cells()) {
                terms[cell++] =
                        id == Frame.UNBOUND ? null : early.apply(run.terms().term(id));
            }
        }
    }

    public List<Var> columns() {
        return columns;
    }

    public int size() {
        return degrees.length;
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
