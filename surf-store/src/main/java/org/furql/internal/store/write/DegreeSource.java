package org.furql.internal.store.write;

import java.util.List;
import org.apache.jena.graph.Node;
import org.furql.internal.store.DegreeRule;

/** Tells a write where its degrees stand. A property's name may come to mean more IRIs as files declare prefixes. */
public interface DegreeSource {
    /** {@code fz:degree}, from 0 to 1. */
    DegreeSource STANDARD = new DegreeSource() {
        @Override
        public boolean holdsDegrees(Node property) {
            return false;
        }

        @Override
        public boolean rescalesStandardDegrees() {
            return false;
        }

        @Override
        public List<DegreeRule> rulesFor(Node predicate) {
            return List.of(DegreeRule.STANDARD);
        }
    };

    /** Whether the property is one besides {@code fz:degree} that some rule reads. */
    boolean holdsDegrees(Node property);

    /** Whether the property shows that its subject may stand for a statement, in another way than a reifier does. */
    default boolean marksStatements(Node property) {
        return false;
    }

    /** Whether some rule maps {@code fz:degree} itself from another scale. */
    boolean rescalesStandardDegrees();

    /** The rules for the triples of a predicate; for {@link Node#ANY}, the general ones. */
    List<DegreeRule> rulesFor(Node predicate);
}
