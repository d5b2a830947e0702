package org.furql.internal.store.write;

import org.apache.jena.graph.Node;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.column.TermTable;
import org.jspecify.annotations.Nullable;

/**
 * A term on its way into a write. It remembers its id there, so a reader that gives the same instance for each mention
 * spares the write the look-ups. An instance serves one write.
 */
public final class ParsedTerm {
    private final Node node;
    private int id = TermTable.ABSENT;
    private int storedId = TermTable.ABSENT;
    private @Nullable Boolean standardDegree;

    public ParsedTerm(Node node) {
        this.node = node;
    }

    public Node node() {
        return node;
    }

    int id(TermTable terms) {
        if (id == TermTable.ABSENT) {
            id = terms.intern(node);
        }
        return id;
    }

    /** The id of the term as the dataset holds it in an object's place. */
    int storedId(Changes changes) {
        if (storedId == TermTable.ABSENT) {
            Node stored = changes.stored(node);
            storedId =
                    stored.equals(node) ? id(changes.terms()) : changes.terms().intern(stored);
        }
        return storedId;
    }

    /** Whether it is a number from 0 to 1. */
    boolean isStandardDegree() {
        if (standardDegree == null) {
            standardDegree = !Double.isNaN(DegreeRule.STANDARD.degreeOf(DegreeRule.number(node)));
        }
        return standardDegree;
    }
}
