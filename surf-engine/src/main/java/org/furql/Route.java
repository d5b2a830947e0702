package org.furql;

/** How a query's patterns are matched. Every route gives the same answers. */
public enum Route {
    /** Whichever is likely to be quicker. The default. */
    AUTO,
    /** On the degree index, unless that would outgrow its memory budget. */
    INDEX,
    /** As flat SPARQL that Jena runs. */
    SPARQL
}
