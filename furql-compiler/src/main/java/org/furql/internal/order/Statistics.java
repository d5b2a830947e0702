package org.furql.internal.order;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Counts over one graph. They may be estimates: they decide how fast a query runs, never what it finds. */
public interface Statistics {
    /** How many triples there are, and how many of them share a subject or an object, on average. */
    record Profile(double triples, double perSubject, double perObject) {}

    /** For one predicate, or for the whole graph if given a variable. */
    Profile profile(Node predicate);

    /** The number of triples that have the pattern's constants. */
    double count(Triple pattern);
}
