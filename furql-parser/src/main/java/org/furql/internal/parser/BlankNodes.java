package org.furql.internal.parser;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.SourceText;

/** Turns blank nodes into variables, and keeps each label within one basic graph pattern. */
final class BlankNodes {
    private record Labelled(Var variable, int block) {}

    private final SourceText source;
    private final AtomicInteger variables;
    private final Map<String, Labelled> labels = new HashMap<>();
    private int blocks;

    BlankNodes(SourceText source) {
        this(source, new AtomicInteger());
    }

    private BlankNodes(SourceText source, AtomicInteger variables) {
        this.source = source;
        this.variables = variables;
    }

    BlankNodes withOwnLabels() {
        return new BlankNodes(source, variables);
    }

    /** A number for a basic graph pattern that starts. */
    int newBlock() {
        return blocks++;
    }

    Var fresh() {
        return Var.alloc(ARQConstants.allocVarAnonMarker + variables.getAndIncrement());
    }

    Var labelled(Token label, int block) {
        Labelled known = labels.computeIfAbsent(label.image, unused -> new Labelled(fresh(), block));
        if (known.block() != block) {
            throw source.error(
                    label.span(),
                    "the blank node " + label.image + " is already used in another basic graph pattern",
                    "Use a variable to mean the same node in both.");
        }
        return known.variable();
    }
}
