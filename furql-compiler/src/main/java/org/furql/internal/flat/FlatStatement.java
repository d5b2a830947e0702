package org.furql.internal.flat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.syntax.ElementGroup;

/**
 * A quantified statement as one SPARQL pattern, {@code B OPTIONAL { A }}.
 *
 * @param witness a variable that is bound exactly where A has matched
 */
public record FlatStatement(ElementGroup element, FlatPattern b, FlatPattern a, Var witness) {
    /** The variables that scoring needs. */
    public List<Var> columns() {
        return Stream.of(b.columns(), a.columns(), List.of(witness))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
