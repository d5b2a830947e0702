package org.furql.internal.lineage;

import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.formula.Mapping;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Role;
import org.furql.internal.quality.Annotations;
import org.furql.internal.quality.QualityMarks;

/**
 * Adds the quality annotations on what one pattern has matched. FUDGE's labels, properties and searches for a node
 * touch that node alone, and a relationship does not touch its twins.
 */
final class MarkEdge implements Operator {
    private final QualityMarks quality;
    private final Role role;
    private final ColumnReader[] parts;
    private final int nothing;
    private final Operator next;

    MarkEdge(Edge edge, OperatorScope scope, Set<Var> variables, Operator next) {
        this.next = next;
        quality = scope.query().quality().orElseThrow();
        role = edge.role();
        Triple triple = edge.triple();
        Node twin = role instanceof Role.Relationship relationship ? relationship.twin() : Mapping.NOTHING;
        parts = Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject(), twin)
                .map(node -> scope.reader(node, variables))
                .toArray(ColumnReader[]::new);
        nothing = scope.query().terms().id(Mapping.NOTHING);
    }

    @Override
    public boolean push(Batch rows) {
        int[][] ids = ColumnReader.all(parts, rows);
        boolean ofSubject = !role.equals(Role.INCOMING);
        boolean ofObject = !role.equals(Role.CRISP);
        for (int first = 0, until; first < rows.size(); first = until) {
            until = first + 1;
            while (until < rows.size() && ids[0][until] == ids[0][first]) {
                until++;
            }
            if (ofSubject) {
                markAll(rows, first, until, quality.onTerm(ids[0][first]));
            }
            if (ofSubject && ofObject) {
                markEdges(rows, first, until, ids);
            }
        }
        for (int row = 0; ofObject && row < rows.size(); row++) {
            mark(rows, row, quality.onTerm(ids[2][row]));
        }
        return next.push(rows);
    }

    private static void markAll(Batch rows, int first, int until, int[] marks) {
        for (int row = first; marks.length > 0 && row < until; row++) {
            mark(rows, row, marks);
        }
    }

    /** For some rows that have the same subject. */
    private void markEdges(Batch rows, int first, int until, int[][] ids) {
        Annotations.Leaving leaving = quality.leaving(ids[0][first]);
        for (int row = first; row < until; row++) {
            mark(
                    rows,
                    row,
                    ids[3][row] == nothing
                            ? quality.onTriple(leaving, ids[1][row], ids[2][row])
                            : quality.onTerm(ids[3][row]));
        }
    }

    private static void mark(Batch rows, int row, int[] marks) {
        if (marks.length > 0) {
            rows.setLineage(row, rows.lineage(row).withMarks(marks));
        }
    }
}
