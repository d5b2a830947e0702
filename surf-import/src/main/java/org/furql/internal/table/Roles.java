package org.furql.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.furql.internal.propertygraph.EncodedNames;
import org.furql.internal.table.TablePattern.Part;

/**
 * What the columns of a table are for. A single column that the table lacks is -1.
 *
 * @param labels those of nodes
 * @param sources several make a composite id, as several of the ids and of the targets do
 * @param label that of edges
 * @param denial the column in which a row may say that it is no edge
 */
record Roles(
        Header header,
        List<Integer> ids,
        List<Integer> labels,
        List<Integer> sources,
        List<Integer> targets,
        List<Property> properties,
        int label,
        int direction,
        int denial) {
    /** The column of a table of edges that is named as SSSOM's or KGX's for a negation, whatever it is renamed to. */
    static int negation(Layout layout) {
        Header own = Header.of(layout.headings());
        return layout.header().listsEdges() ? Math.max(own.column("predicate_modifier"), own.column("negated")) : -1;
    }

    /** Whether a cell of that column says that its row does not hold. */
    static boolean negates(String cell) {
        return Stream.of("true", "1", "yes", "not", "sssom:NegatedPredicate").anyMatch(cell::equalsIgnoreCase);
    }

    /** The first of the sources. */
    int source() {
        return sources.isEmpty() ? -1 : sources.get(0);
    }

    int target() {
        return targets.isEmpty() ? -1 : targets.get(0);
    }

    List<Integer> ends() {
        return Stream.concat(sources.stream(), targets.stream()).toList();
    }

    boolean hasEncodedNames() {
        return header.column("_id:" + EncodedNames.MARK) >= 0;
    }

    /** Whether a row without a source is a node, as in APOC's tables. */
    boolean mixesNodesAndEdges() {
        return source() >= 0 && header.dialect() == Header.Dialect.APOC && !ids.isEmpty();
    }

    boolean isEdge(Row row) {
        return source() >= 0 && !(mixesNodesAndEdges() && row.cell(source()).isEmpty());
    }

    /** The label that a pattern gives the nodes of this column. */
    Optional<String> labelOfNodes(int column) {
        return header.pattern()
                .map(pattern -> header.fields().get(column).space())
                .filter(space -> !space.isEmpty());
    }

    /** The label that a pattern gives the edges that have none of their own. */
    Optional<String> labelOfEdges() {
        return header.pattern().map(pattern -> pattern.edge().label()).filter(name -> !name.isEmpty());
    }

    /** The label of an edge that has this cell in the column of labels. */
    Optional<String> labelOfEdge(String cell) {
        return cell.isEmpty() ? labelOfEdges() : Optional.of(cell);
    }

    /** Whether an edge is, that has this cell in the column of directions. */
    boolean isUndirected(String cell) {
        return (!cell.isEmpty() && !cell.equalsIgnoreCase("directed"))
                || header.pattern().filter(TablePattern::undirected).isPresent();
    }

    /** Whether it lists edges, and neither a column nor a pattern says what they are. */
    boolean leavesLabelsOpen() {
        return source() >= 0 && label < 0 && header.pattern().isEmpty();
    }

    /** The pattern for its edges under one label. */
    TablePattern patternWith(String edgeLabel) {
        return new TablePattern(
                new Part(header.names().get(source()), ""),
                new Part("", edgeLabel),
                new Part(header.names().get(target()), ""),
                false);
    }
}
