package org.furql.internal.bench.cypher;

/** A name that a generated query has bound. */
record Variable(String name, Kind kind) {}
