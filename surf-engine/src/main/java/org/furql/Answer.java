package org.furql;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.engine.Answers;
import org.jspecify.annotations.Nullable;

/** One row of a SELECT query, with its degree. */
public final class Answer {
    private final List<String> variables;
    private final Answers answers;
    private final int row;

    Answer(List<String> variables, Answers answers, int row) {
        this.answers = answers;
        this.variables = variables;
        this.row = row;
    }

    /** The selected variables, without their question marks. The degree is not among them. */
    public List<String> variables() {
        return variables;
    }

    /**
     * The variable's value, or null where it is unbound, as in Jena's own solutions.
     *
     * @throws IllegalArgumentException if the query does not select the variable
     */
    public @Nullable Node get(String variable) {
        int column = variables.indexOf(variables.contains(variable) ? variable : Var.canonical(variable));
        if (column < 0) {
            throw new IllegalArgumentException("the query selects " + variables + ", and not '" + variable + "'");
        }
        return answers.term(row, column);
    }

    /** Above 0, and at most 1. */
    public double degree() {
        return answers.degree(row);
    }

    /** What the degree is made of, if {@link SurfQuery#why} asked for that. */
    public Optional<Reason> why() {
        return answers.reason(row).map(part -> new Reason(part, false));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Answer answer
                && variables.equals(answer.variables)
                && values().equals(answer.values())
                && degree() == answer.degree();
    }

    @Override
    public int hashCode() {
        return 31 * values().hashCode() + Double.hashCode(degree());
    }

    @Override
    public String toString() {
        return variables.stream().map(name -> name + "=" + get(name) + ", ").collect(Collectors.joining("", "{", ""))
                + "degree=" + degree() + "}";
    }

    private List<Optional<Node>> values() {
        return variables.stream().map(name -> Optional.ofNullable(get(name))).toList();
    }
}
