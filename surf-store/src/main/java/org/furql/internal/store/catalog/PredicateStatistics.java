package org.furql.internal.store.catalog;

/** A predicate's number of triples, and how many of them share a subject or an object, on average. */
public record PredicateStatistics(long triples, double perSubject, double perObject) {}
