package org.furql.internal.store.catalog;

/** A predicate's number of triples, and how many of them share a subject or an object, on average. */
public record Spread(long triples, double perSubject, double perObject) {}
