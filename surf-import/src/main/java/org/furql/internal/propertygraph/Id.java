package org.furql.internal.propertygraph;

/** What tells a node from all others: its id as text, within an id space. The empty space is the common one. */
public record Id(String space, String text) {
    /** The id in the common space. */
    public static Id of(String text) {
        return new Id("", text);
    }
}
