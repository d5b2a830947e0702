package org.furql.internal.engine;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.jspecify.annotations.Nullable;

/** A selection's rows, in their order, as terms that outlive the transaction. */
public record Answers(List<Var> columns, List<Solution> rows) {
    /** A term for each column, or null where it is unbound, and the degree. */
    public record Solution(@Nullable Node[] terms, double degree) {}

    /** The row as ARQ holds one, to be added to or built. */
    public BindingBuilder binding(Solution row) {
        BindingBuilder binding = Binding.builder();
        for (int i = 0; i < columns.size(); i++) {
            Node term = row.terms()[i];
            if (term != null) {
                binding.add(columns.get(i), term);
            }
        }
        return binding;
    }
}
