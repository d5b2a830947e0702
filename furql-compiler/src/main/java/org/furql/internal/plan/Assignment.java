package org.furql.internal.plan;

import org.apache.jena.sparql.core.Var;

/** {@code value AS ?variable}. An error leaves the variable unbound. */
public record Assignment(Var variable, Value value) {}
